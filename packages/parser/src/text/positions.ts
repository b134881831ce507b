import type { SourceLocation } from "@bridgelang/core";

type Start = Pick<SourceLocation, "startLine" | "startColumn">;

export const FILE_START: SourceLocation = { startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 };

export const splitLines = (text: string): string[] => text.split(/\r\n?|\n/);

/** The text under a location that is on one line. */
export function textAt(lines: string[], loc: SourceLocation): string {
  return lines[loc.startLine - 1]?.slice(loc.startColumn - 1, loc.endColumn) ?? "";
}

export function compareStarts(a: Start, b: Start): number {
  return a.startLine - b.startLine || a.startColumn - b.startColumn;
}

/** One number for where something starts, to look it up by. */
export const startKey = ({ startLine, startColumn }: Start): number => startLine * 2 ** 26 + startColumn;
