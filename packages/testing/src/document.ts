import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { isUint8Array } from "node:util/types";
import type { BridgeDocument } from "@bridgelang/core";
import { assertReadable, isStrictVersion, versionOfBlock } from "@bridgelang/core/internal";
import { parseBridge, serializeBridge } from "@bridgelang/parser";
import type { RegressionTest } from "./types.js";
import { isPlainObject } from "./values.js";

export function loadDocument(bridge: RegressionTest["bridge"]): BridgeDocument {
  if (typeof bridge === "string" || isUint8Array(bridge)) return parseBridge(bridge);
  if (bridge instanceof URL)
    return parseBridge(readFileSync(bridge), { filename: relative("", fileURLToPath(bridge)) });
  assertReadable(bridge);
  return bridge;
}

export function operationsOf({ instructions }: BridgeDocument): string[] {
  return instructions.flatMap((block) => (block.kind === "bridge" ? `${block.type}.${block.field}` : []));
}

function withoutPlaces(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(withoutPlaces);
  if (!isPlainObject(node)) return node;
  // Their value is the user's JSON, where `loc` is a key like any other.
  const holdsJson = node.kind === "literal" || node.kind === "const";
  const kept = Object.entries(node).filter(([key]) => key !== "loc" && key !== "file");
  return Object.fromEntries(kept.map(([key, inner]) => [key, holdsJson ? inner : withoutPlaces(inner)]));
}

/** One text cannot hold blocks of both versions, so a merged document that has both is printed as two. */
export function assertRoundTrip(document: BridgeDocument): void {
  for (const isStrict of [false, true]) {
    const instructions = document.instructions.filter(
      (block) => isStrictVersion(versionOfBlock(document, block)) === isStrict,
    );
    if (instructions.length === document.instructions.length) return assertPrintsBack(document, document.version);
    if (instructions[0]) assertPrintsBack({ ...document, instructions }, versionOfBlock(document, instructions[0]));
  }
}

function assertPrintsBack(document: BridgeDocument, version: string): void {
  const again = parseBridge(serializeBridge(document), { filename: "<serialized>" });
  const meaningOf = ({ version, instructions }: BridgeDocument): unknown => withoutPlaces({ version, instructions });
  assert.deepEqual(meaningOf(again), meaningOf({ ...document, version }));
}
