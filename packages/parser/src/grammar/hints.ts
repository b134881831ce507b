// The fix to suggest after "Expected this, but found that".
import { LANGUAGE_VERSION } from "@bridgelang/core/internal";
import type { TokenType } from "chevrotain";
import { FOREIGN_BLOCKS, MAPPING, mappingFix } from "../habits.js";
import { quote } from "../problem.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { EXPECTED, type Mismatch } from "./expected.js";
import { atBlock, atStatement } from "./lookahead.js";
import { newerHint, REQUIRE, strayCallHint } from "./mistakes.js";

const COMPARE = 'To compare, write "==".';
const WIRE = 'Write "<-" to wire a source, or "=" to set a constant.';
const SPREAD = 'A spread stands in a block: "target { ... <- source }".';
const NO_SPACE = "A path holds no white space.";
export const NEEDS_ALIAS = "In 1.5 only a name can start a path: give the value an alias.";
export const FROM_WIRES =
  'To build an object from wires, write "target { .key <- source }", with no arrow before the brace.';
export const PLAIN_BRACE = 'In a string, "{" starts a placeholder; write "\\{" for a plain brace.';

const FORMS = new Map<TokenType, string>([
  [T.Version, `The line is written "version ${LANGUAGE_VERSION}".`],
  [T.Bridge, 'A bridge is written "bridge Query.user { ... }" or "bridge Query.user with name".'],
  [T.Tool, 'A tool block is written "tool api from std.httpCall { ... }".'],
  [T.Define, 'A define is written "define name { ... }".'],
  [T.Const, 'A const is written "const name = JSON", outside any block.'],
  [T.With, 'A handle is declared as "with name" or "with name as handle", one for each "with".'],
  [T.Alias, 'An alias is written "alias name <- source".'],
  [T.Force, 'Write "force name" or "force name catch null". In 1.6, "when condition" may follow.'],
  [T.Require, REQUIRE],
  [T.Spread, 'A spread is written "... <- source".'],
]);

/** How the statement or block that starts with `first` is written. */
export const formOf = (first: Token | undefined): string | undefined => first && FORMS.get(first.tokenType);

/** For a token that does not fit. */
export function hintFor(mismatch: Mismatch): string | undefined {
  return newerHint(mismatch) ?? foundHint(mismatch) ?? unfinishedHint(mismatch);
}

/** For a line that ends too early, where the next token has no bearing on the mistake. */
export function unfinishedHint(mismatch: Mismatch): string | undefined {
  const { expected, first, stream } = mismatch;
  const { previous } = stream;
  if (expected === EXPECTED.key) return jsonHint(mismatch);
  if (expected === EXPECTED.wiring) return detachedStepHint(mismatch);
  if (previous.tokenType === T.EmptyBrackets && expected === T.As.LABEL) return MAPPING;
  if (expected === T.OpenBrace.LABEL && first.tokenType !== T.Define) return MAPPING;
  if (expected === T.Colon.LABEL && previous.tokenType !== T.Text) return 'A ternary is written "condition ? a : b".';
  if (expected === T.Text.LABEL) {
    return T.is(previous, T.Raise)
      ? `The message is one string, which may hold placeholders: ${previous.image} "No user {i.id}".`
      : 'A target has fixed keys only, as in o["any key"]. To build an array, map one: "list[] as item { ... }".';
  }
  if (expected === EXPECTED.onError) return `Write "on error = JSON" or "on error <- source".`;
  const isInValue = [EXPECTED.value, EXPECTED.json, T.Colon.LABEL].includes(expected) || /[)\]}]/.test(expected);
  return isInValue ? undefined : formOf(first);
}

function foundHint(mismatch: Mismatch): string | undefined {
  const { stream, expected, first } = mismatch;
  const { next } = stream;
  switch (expected) {
    case EXPECTED.statement:
      return strayTokenHint(mismatch);
    case EXPECTED.block:
      if (atStatement(stream)) return "A statement belongs between a block's braces.";
      return next.startsLine ? (FOREIGN_BLOCKS.get(next.image) ?? commentHint(next)) : formOf(mismatch.earlier);
    case EXPECTED.key:
    case EXPECTED.json:
      return jsonHint(mismatch);
    case EXPECTED.wiring:
      return wiringHint(mismatch);
    case EXPECTED.value:
      return valueHint(mismatch) ?? operatorHint(mismatch);
    case EXPECTED.constant:
      return 'To compute a value, write "<-" instead of "=".';
    case T.Numeral.LABEL:
      return 'To negate a value, write "<- -x", or in a pipe with parentheses: "tool:(-x)".';
    case T.CloseParen.LABEL:
    case T.CloseBracket.LABEL:
    case T.Colon.LABEL:
      return operatorHint(mismatch);
    default:
      return first.tokenType === T.Bridge && next.tokenType === T.OpenParen
        ? 'Arguments are not declared: read them from "input".'
        : undefined;
  }
}

function jsonHint({ stream, first, isLegacy }: Mismatch): string | undefined {
  const { next, previous } = stream;
  const closes = next.tokenType === T.CloseBrace || next.tokenType === T.CloseBracket;
  if (previous.tokenType === T.Comma && closes) return "JSON allows no trailing comma.";
  if (atStatement(stream)) return FROM_WIRES;
  if (!T.is(next, T.Word)) return undefined;
  if (!isLegacy && first.tokenType !== T.Const)
    return 'After "=" there is only JSON, with its keys in double quotes. For sources, write "<-".';
  if (previous.tokenType !== T.Colon && stream.peek(2).tokenType === T.Step) {
    return `JSON holds only constants. ${MAPPING}`;
  }
  const isMember = previous.tokenType === T.Colon && stream.peek(2).tokenType === T.Step;
  return `JSON holds only constants, and its keys and strings are in double quotes.${isMember ? ` ${FROM_WIRES}` : ""}`;
}

function wiringHint(mismatch: Mismatch): string | undefined {
  const { stream, first } = mismatch;
  const { next, previous } = stream;
  if (previous === first && declaresVariable(first)) return 'To name a value here, write "alias name <- source".';
  if (next.tokenType === T.OptionalStep || next.tokenType === T.OptionalIndex) return 'A target cannot hold "?.".';
  if (next.tokenType === T.EmptyBrackets) return `The brackets go after the source. ${MAPPING}`;
  if (next.tokenType === T.Spread) return SPREAD;
  if (next.tokenType === T.FatArrow) return 'A wire points at its target: "target <- source".';
  return detachedStepHint(mismatch) ?? WIRE;
}

/** Whether the word opens a declaration in JavaScript. */
export const declaresVariable = ({ image }: Token): boolean => ["let", "var", "const"].includes(image);

function valueHint({ stream: { next, previous } }: Mismatch): string | undefined {
  const pair = next.tight ? previous.image + next.image : "";
  if (next.tokenType === T.RelativeStep) return 'A source starts with a name, as in "item.id".';
  if (pair === "<>") return 'For "not equal", write "!=".';
  if (pair === "?:") return 'For a fallback, write "||" or "??".';
  if (pair === "[*") return MAPPING;
  if (previous.tokenType === T.Index && next.tokenType === T.CloseBracket)
    return `Write "[]" with no space. ${MAPPING}`;
  if (next.tokenType === T.Spread) return SPREAD;
  if (previous.tokenType === T.Arrow && next.image === "/") return 'Write "= /path", or put the text in double quotes.';
  if (T.is(next, T.Infix)) return 'An operator needs a value on each side. The arithmetic ones are "+ - * / %".';
  return undefined;
}

function operatorHint(mismatch: Mismatch): string | undefined {
  const { next } = mismatch.stream;
  if (next.tokenType === T.Equals || next.tokenType === T.Arrow) return strayTokenHint(mismatch);
  const isFallback = T.is(next, T.Fallback) || next.tokenType === T.Catch;
  return isFallback && mismatch.expected === T.Colon.LABEL
    ? "A fallback inside a ternary needs parentheses."
    : undefined;
}

/** For a token that is left over after a whole statement. */
function strayTokenHint(mismatch: Mismatch): string | undefined {
  const { stream, earlier, isLegacy } = mismatch;
  const { next, previous } = stream;
  const isPlainStatement = earlier?.tokenType === T.With || earlier?.tokenType === T.Force;
  if (next.tokenType === T.As && earlier?.tokenType === T.With) return '"as" comes before "memoize".';
  if (next.tokenType === T.OpenBrace && earlier?.tokenType === T.With) {
    return 'A "with" has no body. Wire the handle in a statement of its own: "handle { .key <- source }".';
  }
  if (next.tokenType === T.From && earlier?.tokenType === T.With)
    return `${FORMS.get(T.Tool)} It stands at the top level.`;
  if (atBlock(stream)) return "Blocks do not nest. Move this one to the top level.";
  if (isPlainStatement && !next.startsLine) return formOf(earlier);
  switch (next.tokenType) {
    case T.Arrow:
      return stream.peek(2).tight
        ? '"<-" is always the arrow; to compare with a negative value, write "a < -1".'
        : WIRE;
    case T.Equals:
      return stream.peek(2).image === "<" ? 'For "at most", write "<=".' : COMPARE;
    case T.Comma:
      return previous.tokenType === T.Numeral && stream.peek(2).tokenType !== T.Name && stream.peek(2).tight
        ? "A number has a dot before its fraction, and no other separator."
        : "Statements need nothing between them.";
    case T.Catch:
      return 'A source has one "catch"; for more, use parentheses: "(a catch b) catch c".';
    case T.OpenParen:
      return strayCallHint(mismatch);
    case T.Text:
      if (next.startsLine) return `A target starts with a handle or a dot: .[${quote(next.image)}].`;
      return previous.image === '""' || (previous.tokenType === T.Name && next.tight)
        ? "A string has one double quote at each end, and nothing before it."
        : 'To join text, write one template: "{i.first} {i.last}".';
    case T.Not:
      return '"not" comes before what it negates, as in "not (a == b)".';
    case T.OpenBracket:
      return isLegacy && previous.tokenType === T.CloseParen ? NEEDS_ALIAS : NO_SPACE;
    case T.CloseParen:
    case T.CloseBracket:
      return "It closes nothing. Remove it.";
    case T.Colon:
      return 'A pipe starts with a handle, as in "tool:value"; in the first branch of a ternary it needs parentheses.';
    case T.As:
      return mappingFix(isLegacy);
    case T.At:
      return 'Put text that holds "@" in double quotes.';
    case T.Throw:
    case T.Panic:
    case T.Continue:
    case T.Break:
      return `It is a value, and needs a wire: ".key <- item.key ?? ${next.image}${T.is(next, T.Raise) ? ' "why"' : ""}".`;
    default:
      return next.startsLine ? commentHint(next) : undefined;
  }
}

const commentHint = ({ image }: Token): string | undefined =>
  ["-", "<", "%", "*"].includes(image) ? 'A comment starts with "#".' : undefined;

function detachedStepHint({ first, stream, isLegacy }: Mismatch): string | undefined {
  if (stream.next.tokenType === T.RelativeStep && !stream.next.startsLine) return NO_SPACE;
  if (first.tokenType !== T.RelativeStep || first.startsLine) return undefined;
  return first.tight && isLegacy
    ? NEEDS_ALIAS
    : `A path holds no white space, so ${quote(first.image)} starts a new wire.`;
}
