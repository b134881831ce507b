import { walkBlock } from "@bridgelang/core/internal";
import type { BoundBlock, Declaration, Field, Shape, SourceLocation } from "@bridgelang/core/internal";
import * as T from "../text/tokens.js";
import { nestingOf, type Spot } from "./cursor.js";
import { destinationOf, follow, shapeAt } from "./destinations.js";
import type { FileView } from "./file-view.js";
import { holds } from "./snapshot.js";

/** Keys, each with what is known of it. */
export type Members = ReadonlyMap<string, Field | undefined>;

/** The keys that may follow `path` on a handle: those that it is known to have, and those that the block uses there. */
export function membersOf(
  view: FileView,
  block: BoundBlock,
  handle: Declaration,
  path: string[],
  use: "read" | "write",
): Members {
  const isRead = use === "read" || handle.kind === "const";
  const shape = isRead
    ? follow(view.shapesOf(block).named(handle), path)
    : shapeAt(view, block, { owner: handle, path });
  const usedPaths = isRead ? pathsRead(block, handle) : handle.wires.map((wire) => wire.path);
  const members = new Map<string, Field | undefined>(shape.fields);
  for (const keys of usedPaths) {
    const key = keys[path.length];
    if (typeof key === "string" && !members.has(key) && path.every((each, n) => keys[n] === each))
      members.set(key, undefined);
  }
  return members;
}

function pathsRead(block: BoundBlock, handle: Declaration): unknown[][] {
  const paths: unknown[][] = [];
  // A const has no keys but its own.
  if (handle.kind === "const") return paths;
  walkBlock(block, (node) => {
    if (node.kind === "reference" && block.resolved.get(node.name) === handle)
      paths.push(node.path.map(({ key }) => key));
  });
  return paths;
}

/** How many steps of the path in `loc` come after the spot's token. */
function stepsAfter({ view, token }: Spot, loc: SourceLocation): number {
  let [steps, depth] = [0, 0];
  for (let next = view.snapshot.tokenAfter(token); next && holds(loc, next); next = view.snapshot.tokenAfter(next)) {
    if (depth === 0 && (T.is(next, T.AnyStep) || T.is(next, T.IndexStart))) steps++;
    depth += nestingOf(next);
  }
  return steps;
}

/** If the token is a key in a path, a target, an entry or an argument: the value that it is a key of. */
export function holderOf(spot: Spot): Shape | undefined {
  const { view, block, nodes, token } = spot;
  const node = nodes.at(-1)!;
  const isStep = T.is(token, T.AnyStep) || token.tokenType === T.RelativeStep;
  if (node.kind === "reference" || node.kind === "path") {
    return isStep
      ? view.shapesOf(block).of({ ...node, path: node.path.slice(0, -1 - stepsAfter(spot, node.loc)) })
      : undefined;
  }
  let keys: SourceLocation | undefined;
  if ((node.kind === "wire" || node.kind === "block") && isStep) keys = node.target.loc;
  else if (node.kind === "argument") keys = node.name.loc;
  else if (node.kind === "entry" && T.is(token, T.Word)) keys = T.span(token);
  const destination = destinationOf(block, nodes);
  if (!keys || !holds(keys, token) || !destination) return undefined;
  return shapeAt(view, block, { ...destination, path: destination.path.slice(0, -1 - stepsAfter(spot, keys)) });
}
