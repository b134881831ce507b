import type { BoundBlock, BoundDocument, Declaration, JsonValue } from "@bridgelang/core/internal";
import { isName } from "../text/characters.js";
import { walkBlock } from "../walk.js";

type Path = unknown[];

/**
 * The keys that may follow `path` on a handle. Bridge has no types, so apart from consts and defines these
 * are the keys that the file already uses there.
 */
export function membersOf(
  document: BoundDocument,
  block: BoundBlock,
  handle: Declaration,
  path: string[],
  use: "read" | "write",
): string[] {
  if (handle.kind === "const") return constKeys(document, path).filter(isName);
  const paths = use === "read" ? readPaths(block, handle) : writtenPaths(block, handle);
  const keys = paths
    .filter((known) => path.every((key, index) => known[index] === key))
    .map((known) => known[path.length]);
  return [...new Set(keys)].filter((key): key is string => typeof key === "string" && isName(key));
}

function constKeys({ consts }: BoundDocument, [name, ...steps]: string[]): string[] {
  if (name === undefined) return [...consts.keys()];
  const fieldsOf = (value: JsonValue | undefined): Record<string, JsonValue> =>
    value && typeof value === "object" && !Array.isArray(value) ? value : {};
  return Object.keys(fieldsOf(steps.reduce((value, key) => fieldsOf(value)[key], consts.get(name)?.value)));
}

function readPaths(block: BoundBlock, handle: Declaration): Path[] {
  const fields = handle.kind === "define" ? handle.block!.scope.wires.map(({ path }) => path) : [];
  return [...fields, ...pathsRead(block, (declaration) => declaration === handle)];
}

function writtenPaths(block: BoundBlock, handle: Declaration): Path[] {
  const own = (handle.kind === "output" ? block.scope.wires : handle.wires).map(({ path }) => path);
  if (handle.kind === "define") return [...pathsRead(handle.block!, ({ kind }) => kind === "input"), ...own];
  const ancestry = new Set(handle.block && [handle.block]);
  for (const { base } of ancestry) if (base) ancestry.add(base);
  return [...[...ancestry].flatMap(({ scope }) => scope.wires.map(({ path }) => path)), ...own];
}

function pathsRead(block: BoundBlock, isWanted: (declaration: Declaration) => boolean): Path[] {
  const paths: Path[] = [];
  walkBlock(block, (node) => {
    if (node.kind !== "reference") return;
    const declaration = block.resolved.get(node.name);
    if (declaration && isWanted(declaration)) paths.push(node.path.map(({ key }) => key));
  });
  return paths;
}
