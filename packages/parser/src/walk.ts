import type { BoundBlock, BoundScope, Expression, OnErrorStatement, Statement } from "@bridgelang/core/internal";

export type AnyStatement = Statement | OnErrorStatement;
export type SyntaxNode = AnyStatement | Expression;

const STATEMENT_KINDS = new Set(["with", "alias", "force", "spread", "wire", "block", "onError"]);

export const isStatement = (node: SyntaxNode): node is AnyStatement => STATEMENT_KINDS.has(node.kind);

/** In source order. */
function childrenOf(node: SyntaxNode): readonly SyntaxNode[] {
  switch (node.kind) {
    case "alias":
    case "spread":
    case "wire":
    case "onError":
    case "pipe":
      return [node.value];
    case "block":
      return node.body;
    case "template":
      return node.parts.filter((part) => typeof part !== "string");
    case "reference":
      return node.path.map(({ key }) => key).filter((key) => typeof key === "object");
    case "unary":
      return [node.operand];
    case "binary":
    case "fallback":
      return [node.left, node.right];
    case "ternary":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "mapping":
      return [node.list, ...node.body];
    case "throw":
    case "panic":
      return [node.message];
    default:
      return [];
  }
}

/**
 * Visits nodes in source order, parents first, without recursion. What `visit` returns for a node is the
 * `state` of its children.
 */
export function walk<State>(
  roots: readonly SyntaxNode[],
  state: State,
  visit: (node: SyntaxNode, state: State, parent: SyntaxNode | undefined) => State,
): void {
  const stack = roots.map((node): [SyntaxNode, State, SyntaxNode?] => [node, state]).reverse();
  for (let entry = stack.pop(); entry; entry = stack.pop()) {
    const [node, outer, parent] = entry;
    const inner = visit(node, outer, parent);
    const children = childrenOf(node);
    for (let index = children.length - 1; index >= 0; index--) stack.push([children[index]!, inner, node]);
  }
}

/** Visits every node of a block with the scope that its names are looked up in. */
export function walkBlock(block: BoundBlock, visit: (node: SyntaxNode, scope: BoundScope) => void): void {
  walk(block.instruction.body, block.scope, (node, outer, parent) => {
    const scope = parent?.kind === "mapping" && node !== parent.list ? block.bodies.get(parent)! : outer;
    visit(node, scope);
    return scope;
  });
}
