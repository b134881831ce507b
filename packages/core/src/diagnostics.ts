import type { SourceLocation } from "./document.js";

export interface Position {
  line: number;
  character: number;
}

/** As in the Language Server Protocol: zero-based, the end excluded. */
export interface Range {
  start: Position;
  end: Position;
}

export interface BridgeDiagnostic {
  code: string;
  message: string;
  severity: "error" | "warning";
  range: Range;
  /** The file that `range` is in, when it has a name. */
  filename?: string;
}

export function toRange(loc: SourceLocation): Range {
  return {
    start: { line: loc.startLine - 1, character: loc.startColumn - 1 },
    end: { line: loc.endLine - 1, character: loc.endColumn },
  };
}
