// Ids that the worker and the page both derive from the source, so that a report fits the circuit.

import type { SourceLocation } from "@bridgelang/core";
import type { Declaration } from "@bridgelang/core/internal";

export function placeId({ startLine, startColumn, endLine, endColumn }: SourceLocation): string {
  return `${startLine}:${startColumn}-${endLine}:${endColumn}`;
}

export function nodeId(declaration: Declaration): string {
  return placeId(declaration.loc!);
}

export function branchId({ kind, loc }: { kind: string; loc: SourceLocation }): string {
  return `${kind} ${placeId(loc)}`;
}

export function contains(outer: SourceLocation, { startLine, startColumn }: SourceLocation): boolean {
  const isAfterStart = (startLine - outer.startLine || startColumn - outer.startColumn) >= 0;
  return isAfterStart && (startLine - outer.endLine || startColumn - outer.endColumn) <= 0;
}
