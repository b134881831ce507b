import { didYouMean, findTool, listToolNames, type Name } from "@bridgelang/core/internal";
import { methodFix } from "../habits.js";
import type { LintRule } from "./rule.js";

export const knownStdTools: LintRule = ({ document, tools, warn }) => {
  let known: string[] | undefined;
  for (const block of document.blocks) {
    const uses: { name: Name; version?: string }[] = block.nodes
      .filter((node) => node.kind === "tool" && !node.block)
      .map((node) => node.statement!);
    if (block.instruction.kind === "tool" && !block.base) uses.push({ name: block.instruction.from });
    for (const { name, version } of uses) {
      const fn = name.text;
      if (!/^std\./i.test(fn) || findTool(tools, { fn, version }) || findTool(tools, { fn })) continue;
      known ??= listToolNames(tools).filter((candidate) => candidate.startsWith("std."));
      const instead = methodFix(fn, !block.isStrict);
      const advice = didYouMean(fn, known) || (instead ? ` ${instead}` : "");
      warn(block, name.loc, "unknown-std-tool", `The standard library has no "${fn}".${advice}`);
    }
  }
};
