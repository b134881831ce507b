// Turns "this token is not what the grammar expected" into a message that names the likely cause.
import { nearestName } from "@bridgelang/core/internal";
import { type Complaint, quote, type SyntaxProblem } from "../problem.js";
import type { TokenStream } from "../text/token-stream.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { atBlock, atStatement } from "./lookahead.js";

export const EXPECTED = {
  block: "a block: bridge, tool, define or const",
  statement: "a statement",
  wiring: '"<-", "=" or "{"',
  value: "a value",
  json: "a JSON value",
  constant: "a constant",
  key: "a key in double quotes",
  placeholderEnd: "the end of the placeholder",
} as const;

export interface Mismatch {
  stream: TokenStream;
  expected: string;
  /** The first token of the statement or block being read. */
  first: Token;
  /** The first token of the statement before it. */
  earlier?: Token;
  inPlaceholder: boolean;
}

export function reservedWord(word: string, role: string): Complaint {
  return {
    code: "reserved-word",
    message: `"${word}" is a reserved word and cannot name ${role}. Choose another name.`,
  };
}

export function explain(mismatch: Mismatch): SyntaxProblem {
  const { stream, expected, first, inPlaceholder } = mismatch;
  const { next, previous } = stream;
  const braceHint = inPlaceholder ? ' In a string, "{" starts a placeholder; write "\\{" for a plain brace.' : "";
  if (next.complaint)
    return { code: next.complaint.code, message: next.complaint.message + braceHint, loc: T.span(next) };
  const known = expected === EXPECTED.block ? explainBlock(stream) : explainStatement(mismatch);
  if (known) return known;

  const code = "unexpected-token";
  const leftOff = next.startsLine && (next.tokenType === T.CloseBrace || atStatement(stream) || atBlock(stream));
  if (next !== first && (next.tokenType === T.End || leftOff) && stream.position > 0) {
    const hint = braceHint || (expected === EXPECTED.key ? hintFor(mismatch) : detachedStepHint(mismatch));
    return { code, message: `Expected ${expected} after ${quote(previous.image)}.${hint}`, loc: T.span(previous) };
  }
  const found = next.tokenType === T.End ? "nothing" : quote(next.image);
  const hint = braceHint || hintFor(mismatch) || detachedStepHint(mismatch);
  return { code, message: `Expected ${expected}, but found ${found}.${hint}`, loc: T.span(next) };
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

function explainStatement({ stream, expected, first }: Mismatch): SyntaxProblem | undefined {
  const { next, previous } = stream;
  if (next.image === ">" && next.tight && previous.image.endsWith("-")) {
    const message = '"->" is not an arrow here. A wire points at its target: "target <- source".';
    return { code: "wrong-operator", message, loc: { ...T.span(next), startColumn: previous.endColumn } };
  }
  if (expected === EXPECTED.wiring && previous === first && T.is(next, T.Word) && !next.startsLine) {
    const nearest = first.image.length > 2 && nearestName(first.image.toLowerCase(), ["with", "alias", "force"]);
    if (nearest) return misspeltKeyword(first, nearest);
  }
  const wantsName = expected === EXPECTED.statement || expected === EXPECTED.value;
  if (wantsName && T.isKeyword(next) && !T.is(next, T.Head)) {
    const after = stream.peek(2).tokenType;
    const usedAsName =
      after === T.Step || (expected === EXPECTED.statement && (after === T.Arrow || after === T.Equals));
    if (usedAsName) return { ...reservedWord(next.image, "a handle, alias or iterator"), loc: T.span(next) };
  }
  return undefined;
}

function hintFor({ stream, expected, first, earlier }: Mismatch): string {
  const { next, previous } = stream;
  const type = next.tokenType;
  if (expected === EXPECTED.statement) return strayTokenHint(stream, earlier);
  if (expected === EXPECTED.block) return atStatement(stream) ? " A statement belongs between a block's braces." : "";
  if (expected === EXPECTED.key || expected === EXPECTED.json) {
    if (previous.tokenType === T.Comma && (type === T.CloseBrace || type === T.CloseBracket))
      return " JSON allows no trailing comma.";
    if (atStatement(stream))
      return ' To build an object from wires, write "target { .key <- source }", with no arrow before the brace.';
    return T.is(next, T.Word) ? " JSON holds only constants, and its keys and strings are in double quotes." : "";
  }
  if (expected === T.Numeral.LABEL)
    return ' To negate a value, write "<- -x", or in a pipe with parentheses: "tool:(-x)".';
  if (first.tokenType === T.Alias && type === T.Equals) return ' An alias is written "alias name <- source".';
  if (first.tokenType === T.Bridge && type === T.Step) return ' An operation has two parts, as in "Query.user".';
  if (expected === EXPECTED.wiring && (type === T.OptionalStep || type === T.OptionalIndex))
    return ' A target cannot hold "?.".';
  if (expected === EXPECTED.wiring && type === T.Colon)
    return ' Write "<-" to wire a source, or "=" to set a constant.';
  if (expected === EXPECTED.value && type === T.RelativeStep) return ' A source starts with a name, as in "item.id".';
  if (expected === EXPECTED.constant) return ' To compute a value, write "<-" instead of "=".';
  if (type === T.Equals && first.tokenType !== T.Const) return ' To compare, write "==".';
  if (type === T.Arrow) return strayTokenHint(stream);
  return T.is(next, T.Fallback) || type === T.Catch ? " A fallback inside a ternary needs parentheses." : "";
}

/** For a token that is left over after a whole statement. */
function strayTokenHint(stream: TokenStream, earlier?: Token): string {
  const { next, previous } = stream;
  switch (next.tokenType) {
    case T.Arrow:
      return stream.peek(2).tight ? ' "<-" is always the arrow; to compare with a negative value, write "a < -1".' : "";
    case T.Equals:
      return ' To compare, write "==".';
    case T.Comma:
      return " Statements need nothing between them.";
    case T.Catch:
      return ' A source has one "catch"; for more, use parentheses: "(a catch b) catch c".';
    case T.OpenParen:
      return ' A tool is called with a pipe, as in "tool:value", or by wiring its handle.';
    case T.OpenBracket:
      return previous.tokenType === T.CloseParen
        ? " Only a name can start a path: give the value an alias."
        : " A path holds no white space.";
    case T.Colon:
      return ' A pipe starts with a handle, as in "tool:value"; in the first branch of a ternary it needs parentheses.';
    case T.As:
      return earlier?.tokenType === T.With
        ? ' "as" comes before "memoize".'
        : ' To map an array, write "list[] as item { ... }".';
    default:
      return "";
  }
}

function detachedStepHint({ expected, first, stream }: Mismatch): string {
  if (expected !== EXPECTED.wiring) return "";
  if (stream.next.tokenType === T.RelativeStep && !stream.next.startsLine) return " A path holds no white space.";
  if (first.tokenType !== T.RelativeStep || first.startsLine) return "";
  return first.tight
    ? " Only a name can start a path: give the value an alias."
    : ` A path holds no white space, so ${quote(first.image)} starts a new wire.`;
}
