import { BridgeError, callGraphOf, operationIn, type BoundBlock, type SourceLocation } from "@bridgelang/core/internal";
import type { LintContext, LintRule } from "../rule.js";
import { checksHoldWrites } from "./checks-hold-writes.js";
import { Effects } from "./effects.js";
import { writesAreForced } from "./writes-are-forced.js";

/** No field has this name, so it requests nothing, as a client does who selects only `__typename`. */
const NO_FIELDS = [""];

const hasForce = ({ scope, bodies }: BoundBlock): boolean =>
  [scope, ...bodies.values()].some(({ forces }) => forces.length > 0);

/** The two rules about writes. They share each operation's call graph. */
export const safeWrites: LintRule = ({ document, tools, warn }) => {
  if (!document.blocks.some((block) => hasForce(block) || block.name.startsWith("Mutation."))) return;
  const reported = new Set<SourceLocation>();
  // A define's force is met once for each use.
  const warnOnce: LintContext["warn"] = (block, loc, code, message) => {
    if (!reported.has(loc)) warn(block, loc, code, message);
    reported.add(loc);
  };

  for (const name of document.bridges.keys()) {
    try {
      const operation = operationIn(document, name);
      const isMutation = name.startsWith("Mutation.");
      if (operation.tools.length === 0 || !(isMutation || operation.blocks.some(hasForce))) continue;
      const effectsOf = (requestedFields?: string[]): Effects =>
        new Effects(callGraphOf(operation, { tools, requestedFields }), isMutation);
      const effects = effectsOf();
      checksHoldWrites(effects, warnOnce);
      if (isMutation) writesAreForced(effects, effectsOf(NO_FIELDS), warnOnce);
    } catch (error) {
      // An operation that cannot be planned makes no call, and has an error of its own.
      if (!(error instanceof BridgeError)) throw error;
    }
  }
};
