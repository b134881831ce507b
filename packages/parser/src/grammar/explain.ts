// Turns "this token is not what the grammar expected" into a message that names the likely cause.
import { nearestName } from "@bridgelang/core/internal";
import { FOREIGN_KEYWORDS, FOREIGN_OPERATORS } from "../habits.js";
import { type Complaint, quote, type SyntaxProblem } from "../problem.js";
import { INNER_QUOTE } from "../text/strings.js";
import type { TokenStream } from "../text/token-stream.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { EXPECTED, type Mismatch } from "./expected.js";
import { formOf, hintFor, PLAIN_BRACE, unfinishedHint } from "./hints.js";
import { atBlock, atStatement } from "./lookahead.js";
import { foreignSyntax, newerHint } from "./mistakes.js";
import { newerWord } from "./newer-syntax.js";

const withHint = (message: string, hint: string | undefined): string => (hint ? `${message} ${hint}` : message);

export function reservedWord(word: string, role: string): Complaint {
  return {
    code: "reserved-word",
    message: `"${word}" is a reserved word and cannot name ${role}. Choose another name.`,
  };
}

export function explain(mismatch: Mismatch): SyntaxProblem {
  const { stream, expected, first, inPlaceholder } = mismatch;
  const { next, previous } = stream;
  const braceHint = inPlaceholder ? PLAIN_BRACE : undefined;
  const newer = mismatch.isLegacy && expected !== EXPECTED.block ? newerWord(mismatch) : undefined;
  if (newer) return newer;
  const foreign = expected === EXPECTED.block ? undefined : foreignSyntax(mismatch);
  if (foreign) return { code: "unexpected-token", message: foreign.message, loc: T.span(foreign.at) };
  const known = expected === EXPECTED.block ? explainBlock(stream) : explainStatement(mismatch);
  if (next.complaint && known?.code !== "unexpected-token") {
    return { code: next.complaint.code, message: withHint(next.complaint.message, braceHint), loc: T.span(next) };
  }
  if (known) return known;

  const code = "unexpected-token";
  const leftOff = next.startsLine && (next.tokenType === T.CloseBrace || atStatement(stream) || atBlock(stream));
  if (next !== first && (next.tokenType === T.End || leftOff) && stream.position > 0) {
    const message = `Expected ${expected} after ${quote(previous.image)}.`;
    return {
      code,
      message: withHint(message, braceHint ?? newerHint(mismatch) ?? unfinishedHint(mismatch)),
      loc: T.span(previous),
    };
  }
  const message = `Expected ${expected}, but found ${describe(next)}.`;
  return { code, message: withHint(message, braceHint ?? hintFor(mismatch)), loc: T.span(next) };
}

function describe({ tokenType, image }: Token): string {
  if (tokenType === T.End) return "nothing";
  return tokenType === T.Text ? `the string ${quote(image)}` : quote(image);
}

function explainBlock(stream: TokenStream): SyntaxProblem | undefined {
  const { next } = stream;
  const loc = T.span(next);
  if (next.tokenType === T.CloseBrace)
    return { code: "unexpected-token", message: 'This "}" closes nothing. Remove it.', loc };
  if (next.tokenType === T.Version) {
    return { code: "unexpected-token", message: "A file has one version line, above all its blocks.", loc };
  }
  if (next.tokenType !== T.Name) return undefined;
  let name = next.image;
  let distance = 2;
  while (stream.peek(distance).tokenType === T.Step) name += stream.peek(distance++).image;
  const after = stream.peek(distance).tokenType;
  const dotted = distance > 2;
  let keyword: string | undefined;
  if (after === T.From) keyword = "tool";
  else if (after === T.Equals && !dotted) keyword = "const";
  else if (after === T.OpenBrace || after === T.With) keyword = dotted ? "bridge" : "define";
  if (keyword) {
    const message = `A block starts with its keyword: bridge, tool, define or const. Write ${quote(`${keyword} ${name}`)}.`;
    return { code: "missing-keyword", message, loc };
  }
  const nearest = nearestName(name.toLowerCase(), ["bridge", "tool", "define", "const"]);
  return nearest ? misspeltKeyword(next, nearest) : undefined;
}

function misspeltKeyword(token: Token, nearest: string): SyntaxProblem {
  const message = `${quote(token.image)} is not a keyword. Did you mean "${nearest}"?`;
  return { code: "missing-keyword", message, loc: T.span(token) };
}

function explainStatement(mismatch: Mismatch): SyntaxProblem | undefined {
  const { stream, expected, first, earlier } = mismatch;
  const { next, previous } = stream;
  if (next.image === ">" && next.tight && previous.image.endsWith("-")) {
    const message = '"->" is not an arrow here. A wire points at its target: "target <- source".';
    return { code: "wrong-operator", message, loc: { ...T.span(next), startColumn: previous.endColumn } };
  }
  const foreign = expected === EXPECTED.wiring && previous === first && FOREIGN_KEYWORDS.get(first.image);
  if (foreign && (first.startsLine || !earlier) && !next.startsLine && next.tokenType !== T.Colon) {
    return {
      code: "unexpected-token",
      message: `There is no "${first.image}" statement. ${foreign}`,
      loc: T.span(first),
    };
  }
  if (expected === EXPECTED.wiring && previous === first && T.is(next, T.Word) && !next.startsLine) {
    const nearest =
      first.image.length > 2 && nearestName(first.image.toLowerCase(), ["with", "alias", "force", "require"]);
    if (nearest) return misspeltKeyword(first, nearest);
  }
  const isStrayWord = first.tokenType === T.Name && previous === first && earlier && !first.startsLine;
  if (expected === EXPECTED.wiring && isStrayWord) return strayWord(mismatch);
  const wantsName = expected === EXPECTED.statement || expected === EXPECTED.value;
  if (wantsName && T.isKeyword(next) && !T.is(next, T.Head)) {
    const after = stream.peek(2).tokenType;
    const usedAsName =
      after === T.Step || (expected === EXPECTED.statement && (after === T.Arrow || after === T.Equals));
    if (usedAsName) return { ...reservedWord(next.image, "a handle, alias or iterator"), loc: T.span(next) };
  }
  return undefined;
}

/** A word after a whole statement could start another on the same line, but is far likelier a part of the first. */
function strayWord({ first, before, earlier }: Mismatch): SyntaxProblem {
  const isAfterWith = earlier!.tokenType === T.With;
  if (isAfterWith && nearestName(first.image.toLowerCase(), ["memoize"])) return misspeltKeyword(first, "memoize");
  const instead = FOREIGN_OPERATORS.get(first.image.toLowerCase()) ?? "If it is text, put all of it in double quotes.";
  let hint = isAfterWith ? formOf(earlier) : `It is not an operator. ${instead}`;
  if (first.tight && before.tokenType === T.Text) hint = INNER_QUOTE;
  const message = withHint(`Unexpected ${quote(first.image)} after the end of a statement.`, hint);
  return { code: "unexpected-token", message, loc: T.span(first) };
}
