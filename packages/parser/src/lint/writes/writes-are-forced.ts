import { getOrCreate, nestingOf, type Call } from "@bridgelang/core/internal";
import type { LintContext } from "../rule.js";
import { lastOf, type Effects } from "./effects.js";

/** Forcing the node itself would drop the condition that it is read under. */
const isUnconditional = ({ paths }: Call): boolean =>
  paths.some((path) => path.every(({ kind }) => kind === "require" || kind === "guards" || kind === "succeeds"));

/** `least` is the same mutation with no field selected. */
export function writesAreForced(all: Effects, least: Effects, warn: LintContext["warn"]): void {
  const ids = new Map<object, number>();
  const idOf = ({ origin }: Call): string =>
    nestingOf(origin)
      .map(({ key }) => getOrCreate(ids, key, () => ids.size))
      .join();
  const alwaysMade = new Set(least.graph.calls.map(idOf));
  const hasSureWrite =
    least.writes.length > 0 ||
    least.presumedWrites.some(({ consumers }) => consumers.some(({ kind }) => kind === "field"));
  const writes = hasSureWrite ? all.writes : [...all.writes, ...all.presumedWrites];

  for (const call of lastOf(writes.filter((write) => !alwaysMade.has(idOf(write))))) {
    const { key, declaration, block } = nestingOf(call.origin)[0]!;
    const { name } = declaration;
    const through = call.origin.user ? `, through "${name}",` : "";
    const canBeForced = key === declaration && call.scope.depth === 0 && isUnconditional(call);
    const fix = canBeForced ? `Add "force ${name}".` : "Name the value that needs it with an alias, and force that.";
    const isPost = call.tool.fn === "std.httpCall" && all.effectOf(call) === "posts";
    const message =
      `"${call.origin.declaration.name}" is called${through} only if the client selects a field that needs it, ` +
      `so the mutation can succeed without writing. ${fix}${isPost ? " If this POST only reads, set http.idempotent = true." : ""}`;
    warn(block, key.loc!, "write-not-forced", message);
  }
}
