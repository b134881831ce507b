import type { Position, SourceLocation } from "@bridgelang/core";
import { type BoundBlock, type BoundScope, getOrCreate } from "@bridgelang/core/internal";
import { type Analysis, analyze, analyzeUnread } from "../analyze.js";
import type { TokenRecord } from "../grammar/session.js";
import { decodeSource } from "../text/decode.js";
import { compareStarts, splitLines, startKey } from "../text/positions.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";

const endKey = ({ endLine, endColumn }: SourceLocation): number =>
  startKey({ startLine: endLine, startColumn: endColumn });
export const positionKey = ({ line, character }: Position): number =>
  startKey({ startLine: line + 1, startColumn: character + 1 });

/** A cursor touches what it is in, or just after. */
export function touches(loc: SourceLocation, position: Position): boolean {
  return startKey(loc) <= positionKey(position) && positionKey(position) <= endKey(loc) + 1;
}

/** The index of the last of some sorted items that starts before `key`, or -1. */
function lastBefore<Item>(items: Item[], keyOf: (item: Item) => number, key: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyOf(items[middle]!) < key) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

interface BodyIndex {
  /** Each array body by where its iterator stands, in source order. */
  starts: [key: number, scope: BoundScope][];
  extents: Map<BoundScope, SourceLocation>;
}

function indexBodies({ bodies }: BoundBlock): BodyIndex {
  const starts: BodyIndex["starts"] = [...bodies].map(([{ iterator }, scope]) => [startKey(iterator.loc), scope]);
  return {
    starts: starts.sort(([a], [b]) => a - b),
    extents: new Map([...bodies].map(([{ loc }, scope]) => [scope, loc])),
  };
}

/** One version of the text, with all that is known about it. */
export class Snapshot {
  readonly record: TokenRecord = { tokens: [], comments: [], placeholderTokens: [] };
  readonly analysis: Analysis;
  readonly lines: string[];
  /** In source order. The tokens in a string's placeholders follow the string. */
  readonly tokens: Token[];
  private readonly bodies = new Map<BoundBlock, BodyIndex>();

  constructor(readonly text: string) {
    const decoded = decodeSource(text);
    // The text is analysed with its byte-order mark, since the editor's columns count one that it sends.
    this.analysis = typeof decoded === "string" ? analyze(text, undefined, this.record) : analyzeUnread(decoded);
    this.lines = splitLines(text);
    this.tokens = [...this.record.tokens, ...this.record.placeholderTokens].sort(compareStarts);
  }

  /** The index of the last token that starts before `key`, or -1. */
  indexBefore(key: number): number {
    return lastBefore(this.tokens, startKey, key);
  }

  /** The token `distance` after the one that starts at `loc`. */
  tokenAfter(loc: SourceLocation, distance = 1): Token | undefined {
    return this.tokens[this.indexBefore(startKey(loc)) + 1 + distance];
  }

  /** The block and the innermost scope that text typed right after `token` would be in. */
  scopeAfter(token: Token): { block: BoundBlock; scope: BoundScope } | undefined {
    const { blocks } = this.analysis.bound;
    const key = startKey(token);
    // A body that is never closed ends at its last token, and goes on after it.
    const isBeforeEnd = (loc: SourceLocation): boolean =>
      key < endKey(loc) + (token.tokenType === T.CloseBrace ? 0 : 1);
    const block = blocks[lastBefore(blocks, ({ instruction }) => startKey(instruction.loc), key)];
    if (!block || !isBeforeEnd(block.instruction.loc) || !this.opensBodyBy(block, key)) return undefined;
    // The last body to have opened is the one around the token, or lies inside it.
    const { starts, extents } = getOrCreate(this.bodies, block, () => indexBodies(block));
    let scope = starts[lastBefore(starts, ([start]) => start, key)]?.[1] ?? block.scope;
    while (scope.outer && !isBeforeEnd(extents.get(scope)!)) scope = scope.outer;
    return { block, scope };
  }

  private opensBodyBy({ instruction }: BoundBlock, key: number): boolean {
    const header = instruction.kind === "tool" ? instruction.from.loc : instruction.loc.name;
    const opener = this.tokens[this.indexBefore(endKey(header) + 1) + 1];
    return opener?.tokenType === T.OpenBrace && startKey(opener) <= key;
  }
}
