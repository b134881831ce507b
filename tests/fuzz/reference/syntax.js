// What a node holds, found by looking at its fields.

const SINGLE = "left right operand condition otherwise when whenTrue whenFalse message base key value".split(" ");
const MANY = ["parts", "items", "entries", "arguments", "body"];

function childrenOf(node) {
  if (node.kind === "literal") return [];
  if (node.kind === "mapping") return [node.list, node.where, node.value, ...(node.body ?? [])].filter(Boolean);
  const keys = (node.path ?? []).map(({ key }) => key);
  const all = [...SINGLE.map((field) => node[field]), ...MANY.flatMap((field) => node[field] ?? []), ...keys];
  return all.filter((each) => each?.kind);
}

const known = new WeakMap();

export function inside(node) {
  if (!known.has(node)) known.set(node, childrenOf(node));
  return known.get(node);
}

/** The scope in which `child` of `node` stands, for looking names up. */
export function scopeOf(child, node, scope) {
  if (node.kind === "mapping" && child !== node.list) return scope.element(node);
  return node.kind === "catchAs" && child === node.right ? scope.handler(node, { node }) : scope;
}

/** `node` and all that is inside it, each with its scope. */
export function everyNode(node, scope) {
  const below = inside(node).flatMap((child) => everyNode(child, scopeOf(child, node, scope)));
  return [{ node, scope }, ...below];
}

/** The expressions whose value it may give as its own. */
export function armsOf(node) {
  if (node.kind === "ternary") return [node.whenTrue, node.whenFalse].flatMap(armsOf);
  return node.kind === "fallback" || node.kind === "catchAs" ? [node.left, node.right].flatMap(armsOf) : [node];
}

export const mayBeObject = (node) => armsOf(node).some(({ kind }) => kind === "object");

/** Whether it holds a `continue` or `break` that reaches out of the `loops` mappings entered so far. */
export function canDrop(node, loops = 0) {
  if (node.kind === "continue" || node.kind === "break") return node.levels > loops;
  return inside(node).some((child) => canDrop(child, loops + Number(node.kind === "mapping" && child !== node.list)));
}
