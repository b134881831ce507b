import type { SourceFile, SourceLocation } from "./document.js";

const FRAME_WIDTH = 160;

/** The `-->` line and, when the source is known, the line before and the line at `loc` with carets under it. */
export function renderFrame({ source, filename }: SourceFile, loc: SourceLocation): string {
  const heading = `  --> ${filename ?? "<source>"}:${loc.startLine}:${loc.startColumn}`;
  const lines = source?.replace(/^\uFEFF/, "").split(/\r\n?|\n/, loc.startLine) ?? [];
  const line = lines[loc.startLine - 1];
  if (line === undefined) return heading;

  // A whole file can stand on one line, so show only a window of it.
  const from = loc.startColumn > FRAME_WIDTH - 40 ? loc.startColumn - 41 : 0;
  const to = from + FRAME_WIDTH;
  const row = (number: number | string, text: string): string =>
    `${String(number).padStart(String(loc.startLine).length)} | ${text}`.trimEnd();
  const end = Math.min(to, loc.endLine === loc.startLine ? loc.endColumn : line.length);
  const indent = line.slice(from, loc.startColumn - 1).replace(/[^\t]/g, " ");
  return [
    heading,
    row("", ""),
    ...(loc.startLine > 1 ? [row(loc.startLine - 1, lines[loc.startLine - 2]!.slice(from, to))] : []),
    row(loc.startLine, line.slice(from, to)),
    row("", indent + "^".repeat(Math.max(1, end - loc.startColumn + 1))),
  ].join("\n");
}
