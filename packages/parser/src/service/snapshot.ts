import type { Position, SourceLocation } from "@bridgelang/core";
import { type Analysis, analyze, analyzeUnread } from "../analyze.js";
import type { TokenRecord } from "../grammar/session.js";
import { decodeSource } from "../text/decode.js";
import { compareStarts, splitLines, startKey } from "../text/positions.js";
import type { Token } from "../text/tokens.js";

export const endKey = ({ endLine, endColumn }: SourceLocation): number =>
  startKey({ startLine: endLine, startColumn: endColumn });
export const positionKey = ({ line, character }: Position): number =>
  startKey({ startLine: line + 1, startColumn: character + 1 });

export const holds = (loc: SourceLocation, token: Token): boolean =>
  startKey(loc) <= startKey(token) && startKey(token) <= endKey(loc);

/** A cursor touches what it is in, or just after. */
export function touches(loc: SourceLocation, position: Position): boolean {
  return startKey(loc) <= positionKey(position) && positionKey(position) <= endKey(loc) + 1;
}

/** The index of the last of some sorted items that starts before `key`, or -1. */
export function lastBefore<Item>(items: readonly Item[], keyOf: (item: Item) => number, key: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyOf(items[middle]!) < key) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** One version of a file's text, with all that it tells by itself. */
export class Snapshot {
  readonly record: TokenRecord = { tokens: [], comments: [], placeholderTokens: [] };
  readonly analysis: Analysis;
  readonly lines: string[];
  /** In source order. The tokens in a string's placeholders follow the string. */
  readonly tokens: Token[];

  constructor(
    readonly text: string,
    readonly filename?: string,
  ) {
    const decoded = decodeSource(text);
    // The text is analysed with its byte-order mark, since the editor's columns count one that it sends.
    this.analysis =
      typeof decoded === "string" ? analyze(text, filename, this.record) : analyzeUnread(decoded, filename);
    this.lines = splitLines(text);
    this.tokens = [...this.record.tokens, ...this.record.placeholderTokens].sort(compareStarts);
  }

  /** The index of the last token that starts before `key`, or -1. */
  indexBefore(key: number): number {
    return lastBefore(this.tokens, startKey, key);
  }

  tokenBefore(position: Position): Token | undefined {
    return this.tokens[this.indexBefore(positionKey(position))];
  }

  /** The token `distance` after the one that starts at `start`. */
  tokenAfter(start: SourceLocation | Token, distance = 1): Token | undefined {
    return this.tokens[this.indexBefore(startKey(start)) + 1 + distance];
  }
}
