import type { LintRule } from "./rule.js";

export const noUnreadTools: LintRule = ({ document, warn }) => {
  for (const block of document.blocks) {
    for (const { name, loc, wires, isRead, pipes } of block.nodes) {
      if (wires.length === 0 || isRead || pipes > 0) continue;
      const message = `"${name}" is wired but never read, so it is never called. Read its result, or add "force ${name}".`;
      warn(block, loc!, "unread-tool", message);
    }
  }
};
