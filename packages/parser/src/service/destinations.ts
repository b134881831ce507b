// Where a value goes, and what is taken there.
import { findTool, inputAsRead, NEVER, objectOf, toolReferenceOf, unionOf, UNKNOWN } from "@bridgelang/core/internal";
import type { BoundBlock, CallExpression, Declaration, Shape, SyntaxNode, ToolCall } from "@bridgelang/core/internal";
import { summaryOf } from "@bridgelang/stdlib/internal";
import type { FileView } from "./file-view.js";

export interface Destination {
  /** A handle, the output, or one call. */
  owner: Declaration | CallExpression;
  path: string[];
}

/** A handle with no wires, which stands for a tool block in its own body. */
function handleOfToolBlock(block: BoundBlock): Declaration {
  const { name, scope } = block;
  const loc = block.instruction.loc.name;
  const statement = { kind: "with" as const, name: { text: name, loc }, loc };
  return { kind: "tool", name, scope, statement, block, wires: [], isRead: true, pipes: 0 };
}

const within = (outer: Destination | undefined, keys: string[]): Destination | undefined =>
  outer && { owner: outer.owner, path: [...outer.path, ...keys] };

/** What stands in these goes where they go. */
const TRANSPARENT: SyntaxNode["kind"][] = [
  "object",
  "spread",
  "spreadItem",
  "ternary",
  "fallback",
  "catchAs",
  "literal",
  "template",
];

/** Where the value of the last of `nodes` goes. Each of them lies in the one before. */
export function destinationOf(block: BoundBlock, nodes: SyntaxNode[]): Destination | undefined {
  let found: Destination | undefined;
  if (block.instruction.kind === "tool") found = { owner: handleOfToolBlock(block), path: [] };
  for (const [index, node] of nodes.entries()) {
    const parent = nodes[index - 1];
    if (node.kind === "wire" || node.kind === "block") {
      const { handle, path } = node.target;
      const owner = handle && block.resolved.get(handle);
      found = handle ? owner && { owner, path } : within(found, path);
    } else if (node.kind === "argument" && parent?.kind === "call") {
      found = { owner: parent, path: node.name.text.split(".") };
    } else if (node.kind === "entry") {
      found = typeof node.key === "string" ? within(found, [node.key]) : undefined;
    } else if (!TRANSPARENT.includes(node.kind)) {
      found = undefined;
    }
  }
  return found;
}

export const handleOf = (block: BoundBlock, owner: Destination["owner"]): Declaration | undefined =>
  owner.kind === "call" ? block.resolved.get(owner.callee) : owner;

export function callOf(view: FileView, block: BoundBlock, owner: Destination["owner"]): ToolCall | undefined {
  return handleOf(block, owner)?.kind === "tool" ? view.shapesOf(block).callOf(owner) : undefined;
}

/** An object of the inputs that a define reads, or that a tool's metadata and description name. */
export function declaredInputOf(view: FileView, block: BoundBlock, owner: Destination["owner"]): Shape {
  const handle = handleOf(block, owner);
  if (handle?.kind === "define") return inputAsRead(view.shapesOf(handle.block!));
  const call = callOf(view, block, owner);
  if (!call) return NEVER;
  const { tools = {}, described } = view.setting;
  const lines = new Map(Object.entries(summaryOf(call.fn)?.inputs ?? {}));
  const names: unknown = findTool(tools, toolReferenceOf(call.handle, block))?.bridge?.inputs;
  const fields = (Array.isArray(names) ? names.map(String) : [...lines.keys()]).map(
    (name) => [name, { shape: UNKNOWN, description: lines.get(name) }] as const,
  );
  return unionOf([described?.inputOf(call) ?? NEVER, objectOf(new Map(fields))]);
}

/** What is declared at a destination, and what is already wired there. */
export function shapeAt(view: FileView, block: BoundBlock, { owner, path }: Destination): Shape {
  const wired = owner.kind === "output" ? view.shapesOf(block).output : (callOf(view, block, owner)?.input ?? NEVER);
  return follow(unionOf([declaredInputOf(view, block, owner), wired]), path);
}

export const follow = (shape: Shape, path: string[]): Shape => path.reduce((holder, key) => holder.at(key), shape);
