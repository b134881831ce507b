import {
  type BoundBlock,
  type Declaration,
  findTool,
  postOrder,
  toolReferenceOf,
  walkBlock,
} from "@bridgelang/core/internal";
import type { LintContext, LintRule } from "./rule.js";

/** A tool whose metadata is not at hand may well batch, so it gets no warning. */
export const noCallPerElement: LintRule = (context) => {
  const repeatedCall = findRepeatedCalls(context);
  for (const block of context.document.blocks) {
    const check = (node: Declaration, loc = node.loc!): void => {
      const tool = repeatedCall(node, block);
      if (tool === undefined) return;
      const through = tool === node.statement!.name.text ? "" : `, through "${node.name}",`;
      const message = `"${tool}" is called${through} once for each element. Make it a batch tool, or give it a "with" line with "memoize" if inputs repeat.`;
      context.warn(block, loc, "call-per-element", message);
    };
    for (const node of block.nodes) if (node.scope.depth > 0 && node.isRead) check(node);
    walkBlock(block, (node, scope) => {
      if ((node.kind !== "pipe" && node.kind !== "call") || scope.depth === 0) return;
      const name = node.kind === "pipe" ? node.handle : node.callee;
      const handle = block.resolved.get(name);
      if (handle?.kind === "tool" || handle?.kind === "define") check(handle, name.loc);
    });
  }
};

/** For a handle, the first tool that each use of it calls anew: its own, or one inside its define or tool block. */
function findRepeatedCalls({
  document,
  tools,
}: LintContext): (node: Declaration, block: BoundBlock) => string | undefined {
  const inside = new Map<BoundBlock | undefined, string | undefined>();
  const repeatedCall = (node: Declaration, block: BoundBlock): string | undefined => {
    if (node.kind === "tool" && !node.statement!.memoize) {
      const tool = findTool(tools, toolReferenceOf(node, block));
      if (tool && !tool.bridge?.sync && !tool.bridge?.batch) return node.statement!.name.text;
    }
    return inside.get(node.block);
  };
  const usedBy = (block: BoundBlock): BoundBlock[] =>
    [block.base, ...block.nodes.map((node) => node.block)].filter((used) => used !== undefined);
  for (const block of postOrder(document.blocks, usedBy)) {
    if (block.instruction.kind === "bridge") continue;
    // A call in one of the block's own loops has its warning there.
    const called = block.nodes.filter((node) => node.scope.depth === 0 && (node.isRead || node.pipes > 0));
    inside.set(block, called.map((node) => repeatedCall(node, block)).find(Boolean) ?? inside.get(block.base));
  }
  return repeatedCall;
}
