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

/** Edits between two names, a swap of neighbours counting as one. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, n) => n);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = swapped ? older[j - 2]! + 1 : previous[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(replaced, previous[j]! + 1, row[j - 1]! + 1);
    }
    older = previous;
    previous = row;
  }
  return previous[b.length]!;
}

/** The candidate that `name` is most likely a misspelling of. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > 100) return undefined;
  let nearest: string | undefined;
  let bound = Math.min(name.length, Math.floor(name.length / 3) + 2);
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= bound) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < bound) [nearest, bound] = [candidate, distance];
  }
  return nearest;
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? "" : ` Did you mean "${nearest}"?`;
}
