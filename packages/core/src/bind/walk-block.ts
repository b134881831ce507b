import { walk, type SyntaxNode } from "../syntax.js";
import type { BoundBlock, BoundScope } from "./types.js";

function scopeOpenedFor(block: BoundBlock, node: SyntaxNode, parent: SyntaxNode | undefined): BoundScope | undefined {
  if (parent?.kind === "mapping" && node !== parent.list) return block.bodies.get(parent);
  return parent?.kind === "catchAs" && node === parent.right ? block.handlers.get(parent) : undefined;
}

/** Visits every node of a block with the scope that its names are looked up in. */
export function walkBlock(
  block: BoundBlock,
  visit: (node: SyntaxNode, scope: BoundScope, parent: SyntaxNode | undefined) => void,
): void {
  walk(block.instruction.body, block.scope, (node, outer, parent) => {
    const scope = scopeOpenedFor(block, node, parent) ?? outer;
    visit(node, scope, parent);
    return scope;
  });
}
