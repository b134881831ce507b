import { type BridgeDocument, isStatement, type Name, walk } from "@bridgelang/core/internal";
import { startKey } from "../text/positions.js";

/** What tokens alone do not tell, by the `startKey` of the token it concerns. */
export interface Landmarks {
  /** For each top-level block, whether a blank line must stand above it. */
  blocks: Map<number, boolean>;
  statements: Set<number>;
  literals: Set<number>;
  /** Objects that are not JSON. Any other brace outside a literal opens a body. */
  objects: Set<number>;
  /** Entries and named arguments, whose first ":" is no pipe. */
  keys: Set<number>;
  /** Literals, keys and names. One may be spelt like a keyword without being one. */
  verbatim: Set<number>;
}

export function findLandmarks({ instructions }: BridgeDocument): Landmarks {
  const landmarks: Landmarks = {
    blocks: new Map(),
    statements: new Set(),
    literals: new Set(),
    objects: new Set(),
    keys: new Set(),
    verbatim: new Set(),
  };
  const keepSpelling = (name: Name | undefined): void => {
    if (name && name.text !== name.text.toLowerCase()) landmarks.verbatim.add(startKey(name.loc));
  };
  let followsBody = true;
  for (const block of instructions) {
    const body = block.kind === "const" ? [] : block.body;
    landmarks.blocks.set(startKey(block.loc), followsBody || body.length > 0);
    followsBody = body.length > 0;
    landmarks.verbatim.add(startKey(block.loc.name));
    if (block.kind === "tool") keepSpelling(block.from);
    if (block.kind === "bridge") keepSpelling(block.passthrough);
    walk(body, undefined, (node) => {
      const start = startKey(node.loc);
      const isKeyed = node.kind === "entry" || node.kind === "argument";
      if (isStatement(node)) landmarks.statements.add(start);
      if (node.kind === "with") keepSpelling(node.name);
      if (node.kind === "literal") landmarks.literals.add(start);
      if (node.kind === "object") landmarks.objects.add(start);
      if (isKeyed) landmarks.keys.add(start);
      if (isKeyed || node.kind === "literal") landmarks.verbatim.add(start);
    });
  }
  return landmarks;
}
