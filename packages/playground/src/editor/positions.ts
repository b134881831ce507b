import type { Position, Range, SourceLocation } from "@bridgelang/core";
import { toRange } from "@bridgelang/core/internal";
import type { Text } from "@codemirror/state";

export interface Span {
  from: number;
  to: number;
}

function offsetOf(doc: Text, { line, character }: Position): number {
  if (line >= doc.lines) return doc.length;
  const { from, to } = doc.line(line + 1);
  return Math.min(from + character, to);
}

export function spanOf(doc: Text, { start, end }: Range): Span {
  return { from: offsetOf(doc, start), to: offsetOf(doc, end) };
}

export function spanAt(doc: Text, loc: SourceLocation): Span {
  return spanOf(doc, toRange(loc));
}

export function positionOf(doc: Text, offset: number): Position {
  const { number, from } = doc.lineAt(offset);
  return { line: number - 1, character: offset - from };
}
