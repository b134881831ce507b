import { findTool } from "@bridgelang/core/internal";
import type { LintRule } from "./rule.js";

/** Any name that `with` does not know is the host's function, so these would fail only when they are read. */
export const noValueAsTool: LintRule = ({ document, tools, warn }) => {
  for (const block of document.blocks) {
    for (const { kind, name, block: used, statement } of block.nodes) {
      const { text, loc } = statement!.name;
      if (kind !== "tool" || used || findTool(tools, { fn: text })) continue;
      const isConst = document.consts.has(text);
      if (!isConst && !/^(input|context|const)\./.test(text)) continue;
      const alias = `alias ${name} <- ${isConst ? "const." : ""}${text}`;
      warn(
        block,
        loc,
        "value-as-tool",
        `"with ${text}" looks for a tool of that name. For the value, write "${alias}".`,
      );
    }
  }
};
