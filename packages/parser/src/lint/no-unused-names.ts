import { declarationsOf, isValueName } from "../scopes.js";
import type { LintRule } from "./rule.js";

export const noUnusedNames: LintRule = ({ document, warn }) => {
  for (const block of document.blocks) {
    const mentioned = new Set(block.resolved.values());
    for (const declaration of declarationsOf(block)) {
      const { kind, name, loc, isRead, wires } = declaration;
      if (kind === "alias") {
        // A filter drops elements whether or not it is read.
        if (isRead || wires.some((wire) => wire.isFilter)) continue;
        const message = `The alias "${name}" is never read, so it is never evaluated. Remove it, or add "force ${name}".`;
        warn(block, loc!, "unused-alias", message);
      } else if (!isValueName(kind) && !mentioned.has(declaration)) {
        warn(block, loc!, "unused-handle", `The handle "${name}" is never used. Remove its "with" line.`);
      }
    }
  }
};
