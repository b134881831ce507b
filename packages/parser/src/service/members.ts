import { BlockShapes, inputAsRead, NEVER, walkBlock } from "@bridgelang/core/internal";
import type { BoundBlock, BoundDocument, Declaration, Shape } from "@bridgelang/core/internal";
import { isName } from "../text/characters.js";

/** The keys that may follow `path` on a handle: those that it is known to have, and those that the block uses there. */
export function membersOf(
  document: BoundDocument,
  block: BoundBlock,
  handle: Declaration,
  path: string[],
  use: "read" | "write",
): string[] {
  const isRead = use === "read" || handle.kind === "const";
  const shape = isRead ? new BlockShapes(document, block).named(handle) : writtenTo(document, block, handle);
  const known = path.reduce((holder, key) => holder.at(key), shape).fields.keys();
  const usedPaths = isRead ? pathsRead(block, handle) : handle.wires.map((wire) => wire.path);
  const used = usedPaths.filter((keys) => path.every((key, n) => keys[n] === key)).map((keys) => keys[path.length]);
  return [...new Set([...known, ...used])].filter((key): key is string => typeof key === "string" && isName(key));
}

function writtenTo(document: BoundDocument, block: BoundBlock, handle: Declaration): Shape {
  if (handle.kind === "define") return inputAsRead(new BlockShapes(document, handle.block!));
  const shapes = new BlockShapes(document, block);
  return handle.kind === "output" ? shapes.output : (shapes.callOf(handle)?.input ?? NEVER);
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
