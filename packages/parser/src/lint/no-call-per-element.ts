import {
  type BoundBlock,
  type Declaration,
  findTool,
  postOrder,
  toolReferenceOf,
  walkBlock,
} from "@bridgelang/core/internal";
import { isPureTool } from "@bridgelang/stdlib/internal";
import { type CallKey, HTTP_CALL, mayBatch, shapesOf } from "./http-calls.js";
import type { LintContext, LintRule } from "./rule.js";

/** A tool that is called anew each time, by the name after `with`. */
interface RepeatedCall {
  name: string;
  isHttp: boolean;
}

type FindRepeatedCall = (node: Declaration, block: BoundBlock, key?: CallKey) => RepeatedCall | undefined;

/** A tool whose metadata is not at hand may well batch, so it gets no warning. */
export const noCallPerElement: LintRule = (context) => {
  const repeatedCall = findRepeatedCalls(context);
  for (const block of context.document.blocks) {
    const check = (node: Declaration, key: CallKey = node, loc = node.loc!): void => {
      const tool = repeatedCall(node, block, key);
      if (tool === undefined) return;
      const through = tool.name === node.statement!.name.text ? "" : `, through "${node.name}",`;
      const fix = tool.isHttp ? "Set http.batch if the service takes several keys at once" : "Make it a batch tool";
      const message = `"${tool.name}" is called${through} once for each element. ${fix}, or give it a "with" line with "memoize" if inputs repeat.`;
      context.warn(block, loc, "call-per-element", message);
    };
    for (const node of block.nodes) if (node.scope.depth > 0 && node.isRead) check(node);
    walkBlock(block, (node, scope) => {
      if ((node.kind !== "pipe" && node.kind !== "call") || scope.depth === 0) return;
      const name = node.kind === "pipe" ? node.handle : node.callee;
      const handle = block.resolved.get(name);
      if (handle?.kind === "tool" || handle?.kind === "define") check(handle, node, name.loc);
    });
  }
};

/** For a handle, the first tool that each use of it calls anew: its own, or one inside its define or tool block. */
function findRepeatedCalls({ document, tools }: LintContext): FindRepeatedCall {
  const inside = new Map<BoundBlock | undefined, RepeatedCall | undefined>();
  const repeatedCall: FindRepeatedCall = (node, block, key = node) => {
    if (node.kind === "tool" && !node.statement!.memoize) {
      const reference = toolReferenceOf(node, block);
      const tool = findTool(tools, reference);
      const isHttp = reference.fn === HTTP_CALL || tool?.bridge?.merge !== undefined;
      const isBatched = tool?.bridge?.batch || (isHttp && mayBatch(shapesOf(document, block).callOf(key)!));
      if (tool && !tool.bridge?.sync && !isPureTool(tool) && !isBatched)
        return { name: node.statement!.name.text, isHttp };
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
