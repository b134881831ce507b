import { bindOperation } from "./bind/operation.js";
import type { BranchKind } from "./bind/types.js";
import type { BridgeDocument, SourceLocation } from "./document.js";

export interface TraversalEntry {
  /** Unique within the manifest: block, target and kind, with a count when those repeat. */
  id: string;
  bitIndex: number;
  kind: BranchKind;
  target: string;
  loc: SourceLocation;
  /** The file that `loc` is in, when it has a name. */
  filename?: string;
}

/** Every branch of an operation, in the order of its bit in `executionTraceId`. */
export function buildTraversalManifest(document: BridgeDocument, operation: string): TraversalEntry[] {
  const counts = new Map<string, number>();
  const manifest: TraversalEntry[] = [];
  for (const { instruction, name, file, branches } of bindOperation(document, operation).blocks) {
    for (const { kind, target, loc } of branches) {
      const stem = `${instruction.kind} ${name}/${target}/${kind}`;
      const count = (counts.get(stem) ?? 0) + 1;
      counts.set(stem, count);
      const id = count > 1 ? `${stem}#${count}` : stem;
      const entry: TraversalEntry = { id, bitIndex: manifest.length, kind, target, loc: { ...loc } };
      if (file.filename !== undefined) entry.filename = file.filename;
      manifest.push(entry);
    }
  }
  return manifest;
}

/** The entries whose branch was taken. */
export function decodeExecutionTrace(manifest: TraversalEntry[], executionTraceId: bigint): TraversalEntry[] {
  const digits = BigInt(executionTraceId).toString(2);
  return manifest.filter(({ bitIndex }) => digits[digits.length - 1 - bitIndex] === "1");
}
