import type { SourceLocation } from "@bridgelang/core";
import { toRange } from "@bridgelang/core/internal";
import { compareStarts, startKey } from "../text/positions.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import type { Snapshot } from "./snapshot.js";
import { keyLocation, type Meaning, type SymbolIndex } from "./symbols.js";
import type { BridgeToken } from "./types.js";

type Kind = BridgeToken["kind"];
type Mark = { loc: SourceLocation; kind: Kind };

const OPERATORS = [T.Arrow, T.FatArrow, T.Equals, T.Spread, T.Question, T.Colon, T.Infix, T.Fallback, T.EmptyBrackets];

/** Classified ranges in source order, none overlapping. Brackets, commas and dots have no class. */
export function highlight(snapshot: Snapshot, index: SymbolIndex): BridgeToken[] {
  const names = new Map<number, Mark>();
  for (const { loc, meaning } of index.all()) {
    const kind = kindOfMeaning(meaning);
    if (kind && loc.startLine === loc.endLine) names.set(startKey(loc), { loc, kind });
  }
  const marks: Mark[] = snapshot.record.comments.map((comment) => ({ loc: T.span(comment), kind: "comment" }));
  const inPlaceholders = new Set(snapshot.record.placeholderTokens);
  const { tokens } = snapshot;
  tokens.forEach((token, at) => {
    const isStep = T.is(token, T.AnyStep) || token.tokenType === T.RelativeStep;
    const loc = isStep ? keyLocation(token) : T.span(token);
    const isKey = isStep || (index.keys.has(startKey(token)) && T.is(token, T.Word));
    const kind = isKey ? "property" : kindOfToken(token, tokens[at - 1], tokens[at + 1]);
    const name = names.get(startKey(loc));
    if (name) marks.push(name);
    else if (kind) marks.push({ loc, kind });
    // In a placeholder, brackets and dots must still cut a hole in the string around them.
    if (!inPlaceholders.has(token) || (kind && !isStep)) return;
    const punctuation = isStep ? { ...loc, startColumn: token.startColumn, endColumn: loc.startColumn - 1 } : loc;
    marks.push({ loc: punctuation, kind: "operator" });
  });
  return flatten(marks.sort((a, b) => compareStarts(a.loc, b.loc))).map(({ loc, kind }) => ({
    kind,
    range: toRange(loc),
  }));
}

function kindOfMeaning(meaning: Meaning): Kind | undefined {
  if (meaning.kind === "local") return undefined;
  if (meaning.kind === "const") return "constant";
  return meaning.kind === "block" && meaning.of.instruction.kind === "bridge" ? "type" : "function";
}

function kindOfToken(token: Token, previous: Token | undefined, next: Token | undefined): Kind | undefined {
  const type = token.tokenType;
  if (type === T.Text || type === T.UrlPath || token.complaint?.code.endsWith("-string")) return "string";
  if (type === T.Numeral || type === T.VersionNumber) return "number";
  if (T.is(token, T.JsonWord)) return "constant";
  if (!T.is(token, T.Word)) return OPERATORS.some((operator) => T.is(token, operator)) ? "operator" : undefined;
  if (previous?.tokenType === T.Equals) return "string";
  const isOnError = [`${previous?.image} ${token.image}`, `${token.image} ${next?.image}`].some((pair) =>
    /^on error$/i.test(pair),
  );
  return type !== T.Name || isOnError ? "keyword" : "variable";
}

/** A string is split around the marks inside it. Any other mark hides those inside it. */
function flatten(marks: Mark[]): Mark[] {
  const flat: Mark[] = [];
  const open: Mark[] = [];
  let column = 0;
  const emitUpTo = (endColumn: number, { loc, kind }: Mark): void => {
    if (endColumn >= column) flat.push({ kind, loc: { ...loc, startColumn: column, endColumn } });
    column = Math.max(column, endColumn + 1);
  };
  const closeBefore = (loc?: SourceLocation): void => {
    for (let last = open.at(-1); last; last = open.at(-1)) {
      if (last.loc.startLine === loc?.startLine && last.loc.endColumn >= loc.startColumn) return;
      emitUpTo(last.loc.endColumn, open.pop()!);
    }
  };
  for (const mark of marks) {
    closeBefore(mark.loc);
    const outer = open.at(-1);
    if (outer && outer.kind !== "string") continue;
    if (outer) emitUpTo(mark.loc.startColumn - 1, outer);
    column = mark.loc.startColumn;
    open.push(mark);
  }
  closeBefore();
  return flat;
}
