// The statement under the cursor seldom parses while it is typed. A name and a few closing marks mostly make it whole,
// and then its scopes and shapes are known like those of any other.
import type { Position } from "@bridgelang/core";
import type { SyntaxNode } from "@bridgelang/core/internal";
import { nameEnd } from "../text/characters.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { FileView, type Place } from "./file-view.js";
import { holds, positionKey, Snapshot } from "./snapshot.js";

/** A token of a statement that parses. */
export interface Spot extends Place {
  view: FileView;
  token: Token;
  /** From the outermost in; never empty. */
  nodes: SyntaxNode[];
}

/** Stands for the name that has not been begun. */
export const FILLER = "__";
/** What may be missing after a name: nothing, the rest of an entry or argument, of a wire, or of a ternary. */
const ENDINGS = ["", ": 0,", " = 0", " : 0"];
const BEFORE_SOURCE = [T.Arrow, T.Equals, T.Require, T.When];
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** How a token changes the depth of brackets. */
export function nestingOf(token: Token): -1 | 0 | 1 {
  if ([T.CloseParen, T.CloseBracket, T.CloseBrace].includes(token.tokenType)) return -1;
  const opens = [T.OpenParen, T.OpenBracket, T.OpenBrace, T.IndexStart, T.RelativeIndex].some((type) =>
    T.is(token, type),
  );
  return opens ? 1 : 0;
}

/** What would close the brackets that the source under the cursor has left open. */
function missingClosers(snapshot: Snapshot, position: Position): string {
  let closers = "";
  let depth = 0;
  for (let index = snapshot.indexBefore(positionKey(position)); index >= 0; index--) {
    const token = snapshot.tokens[index]!;
    if (depth === 0 && BEFORE_SOURCE.includes(token.tokenType)) return closers;
    depth -= nestingOf(token);
    if (depth < 0) [closers, depth] = [closers + CLOSERS[token.image.at(-1)!]!, 0];
  }
  return "";
}

export function spotOf(view: FileView, token: Token | undefined): Spot | undefined {
  const place = token && view.placeAfter(token);
  const nodes = place ? view.nodesAround(place.block, token) : [];
  const innermost = nodes.at(-1);
  // A body holds the tokens of its broken statements too.
  if (!token || !place || !innermost || innermost.kind === "mapping") return undefined;
  return innermost.kind === "block" && !holds(innermost.target.loc, token)
    ? undefined
    : { ...place, view, token, nodes };
}

/** The token before the cursor, once `filler` is typed there and the statement is finished. */
export function finishAt(view: FileView, position: Position, filler: typeof FILLER | ""): Spot | undefined {
  const { snapshot, setting } = view;
  const { line, character } = position;
  const text = snapshot.lines[line];
  if (text === undefined) return undefined;
  if (filler && nameEnd(text, character) > character)
    return spotOf(view, snapshot.tokenBefore({ line, character: character + 1 }));
  const closers = missingClosers(snapshot, position);
  for (const ending of new Set([...ENDINGS, ...ENDINGS.map((each) => each + closers)])) {
    const added = filler + ending;
    const lines = snapshot.lines.map((each, n) =>
      n === line ? text.slice(0, character) + added + text.slice(character) : each,
    );
    const finished = added ? new FileView(new Snapshot(lines.join("\n"), snapshot.filename), setting) : view;
    const spot = spotOf(finished, finished.snapshot.tokenBefore({ line, character: character + filler.length }));
    if (spot) return spot;
  }
  return undefined;
}
