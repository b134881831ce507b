// The one account of what each node of the syntax holds. Every traversal goes through it.

import type {
  Argument,
  Expression,
  Instruction,
  Name,
  ObjectEntry,
  OnErrorStatement,
  PathSegment,
} from "./document.js";
import type { SpreadItem, Statement } from "./document.js";

export type AnyStatement = Statement | OnErrorStatement;
export type SyntaxNode = AnyStatement | Expression | ObjectEntry | SpreadItem | Argument;
export type NodeOf<Kind extends SyntaxNode["kind"]> = SyntaxNode & { kind: Kind };

const none = (): SyntaxNode[] => [];
const value = (node: { value: Expression }): SyntaxNode[] => [node.value];
const sides = ({ left, right }: { left: Expression; right: Expression }): SyntaxNode[] => [left, right];
const present = (...nodes: (SyntaxNode | undefined)[]): SyntaxNode[] => nodes.filter((node) => node !== undefined);
const keysOf = (path: PathSegment[]): SyntaxNode[] =>
  path.map(({ key }) => key).filter((key) => typeof key === "object");

const CHILDREN: { [Kind in SyntaxNode["kind"]]: (node: NodeOf<Kind>) => readonly SyntaxNode[] } = {
  with: none,
  alias: value,
  force: ({ when }) => present(when),
  require: ({ condition, otherwise }) => [condition, otherwise],
  spread: value,
  wire: value,
  block: ({ body }) => body,
  onError: value,
  literal: none,
  template: ({ parts }) => parts.filter((part) => typeof part !== "string"),
  reference: ({ path }) => keysOf(path),
  path: ({ base, path }) => [base, ...keysOf(path)],
  list: ({ items }) => items,
  object: ({ entries }) => entries,
  entry: (entry) => (typeof entry.key === "string" ? [entry.value] : [entry.key, entry.value]),
  spreadItem: value,
  pipe: value,
  call: (call) => [...present(call.value), ...call.arguments],
  argument: value,
  unary: ({ operand }) => [operand],
  binary: sides,
  fallback: sides,
  catchAs: sides,
  ternary: ({ condition, whenTrue, whenFalse }) => [condition, whenTrue, whenFalse],
  mapping: (mapping) => [...present(mapping.list, mapping.where, mapping.value), ...(mapping.body ?? [])],
  throw: ({ message }) => [message],
  panic: ({ message }) => [message],
  throwObject: value,
  rethrow: none,
  continue: none,
  break: none,
};

const STATEMENT_KINDS: Record<AnyStatement["kind"], true> = {
  with: true,
  alias: true,
  force: true,
  require: true,
  spread: true,
  wire: true,
  block: true,
  onError: true,
};

export const isStatement = (node: SyntaxNode): node is AnyStatement => Object.hasOwn(STATEMENT_KINDS, node.kind);

/** The nodes directly inside one, in source order. */
export function childrenOf(node: SyntaxNode): readonly SyntaxNode[] {
  return (CHILDREN[node.kind] as (node: SyntaxNode) => readonly SyntaxNode[])(node);
}

/**
 * Visits nodes in source order, parents first, without recursion. What `visit` returns for a node is the `state` of
 * its children.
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

/** `root` and every node inside it, in source order. */
export function descendantsOf(root: SyntaxNode): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  walk([root], undefined, (node) => void found.push(node));
  return found;
}

/** The expressions whose value `root` may give as its own: the arms of its ternaries and fallbacks, or else itself. */
export function alternativesOf(root: Expression): Expression[] {
  const found: Expression[] = [];
  for (let stack = [root], node = stack.pop(); node; node = stack.pop()) {
    if (node.kind === "ternary") stack.push(node.whenFalse, node.whenTrue);
    else if (node.kind === "fallback" || node.kind === "catchAs") stack.push(node.right, node.left);
    else found.push(node);
  }
  return found;
}

/** The name that a node reads or calls. */
export function nameUsedBy(node: SyntaxNode): Name | undefined {
  if (node.kind === "pipe") return node.handle;
  if (node.kind === "call") return node.callee;
  return node.kind === "reference" || node.kind === "rethrow" ? node.name : undefined;
}

/** `Type.field` for a bridge, else the block's name. */
export function nameOf(instruction: Instruction): string {
  return instruction.kind === "bridge" ? `${instruction.type}.${instruction.field}` : instruction.name;
}
