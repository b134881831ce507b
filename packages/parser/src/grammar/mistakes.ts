// Likely mistakes around calls, mappings, objects and conditions, each known by the tokens where parsing stopped.
import { findTool } from "@bridgelang/core/internal";
import type { TokenType } from "chevrotain";
import { CUT_CONDITION, FILTER, FOREIGN_KEYWORDS, mappingFix, methodFix, PIPE } from "../habits.js";
import { endsInPlaceholder, INNER_QUOTE } from "../text/strings.js";
import type { TokenStream } from "../text/token-stream.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { EXPECTED, type Mismatch } from "./expected.js";
import { atStatement } from "./lookahead.js";

export const REQUIRE = 'A check is written: require condition else throw "why".';
const CATCH_AS = 'To name the failure, write "source catch e => fallback", with no parentheses or braces.';
const POSITION = 'To name the position too, write "list[] as (item, n)"; one name takes no parentheses.';
const ENTRY = 'An entry is written "key: value".';
const BODY_OR_OBJECT =
  'A body holds wires, as in "{ .key <- source }"; an object, "{ key: source }", follows "<-" or "=>".';

const isAnyOf = (token: Token, ...types: TokenType[]): boolean => types.some((type) => T.is(token, type));
const isArrow = (token: Token): boolean => token.tokenType === T.FatArrow || token.image === "->";

/** Whether what is left of a JavaScript function's parameters comes next, as in `, b) =>`. */
function atFunction(stream: TokenStream): boolean {
  if (stream.next.image === "function" || stream.previous.image === "function") return true;
  let distance = 1;
  while (distance < 12 && isAnyOf(stream.peek(distance), T.Name, T.Comma, T.OpenParen, T.CloseParen)) distance++;
  return stream.peek(distance).tokenType === T.FatArrow;
}

/** For a mistake that has nothing to do with what the grammar expected: the whole message, and where it lies. */
export function foreignSyntax(mismatch: Mismatch): { message: string; at: Token } | undefined {
  const { stream, expected, first, before, earlier, afterCatch, callee, isLegacy } = mismatch;
  const { next, previous } = stream;
  if (
    previous.tokenType === T.Text &&
    !next.startsLine &&
    next.tokenType !== T.End &&
    endsInPlaceholder(previous.image)
  ) {
    return { message: `The string before this ends inside its placeholder. ${INNER_QUOTE}`, at: next };
  }
  const habit = earlier && !first.startsLine && before.tokenType === T.Name && FOREIGN_KEYWORDS.get(before.image);
  if (habit && before !== earlier) return { message: `There is no "${before.image}" expression. ${habit}`, at: before };
  if (mismatch.hasCutCondition && isAnyOf(next, T.FatArrow, T.OpenBrace)) {
    return { message: `Unexpected "${next.image}". ${CUT_CONDITION}`, at: next };
  }
  const followsName =
    previous === afterCatch || (afterCatch?.tokenType === T.OpenParen && previous.tokenType === T.CloseParen);
  if (
    next === afterCatch
      ? isArrow(next)
      : followsName && !next.startsLine && (isArrow(next) || next.tokenType === T.OpenBrace)
  ) {
    return { message: `Unexpected "${next.image}" after "catch". ${CATCH_AS}`, at: next };
  }
  if (expected === EXPECTED.mappingTail && next.image === "->")
    return { message: 'A mapping\'s arrow is "=>".', at: next };
  const isInHeader = [EXPECTED.mappingTail, EXPECTED.wiring, T.As.LABEL, T.Comma.LABEL].includes(expected);
  if (isInHeader || (next === first && next.startsLine) || !atFunction(stream)) return undefined;
  return {
    message: `There are no functions. ${(callee && methodFix(callee, isLegacy)) || mappingFix(isLegacy)}`,
    at: next,
  };
}

/** The fix for a mistake in one of the constructs of 1.6. */
export function newerHint(mismatch: Mismatch): string | undefined {
  if (mismatch.isLegacy) return undefined;
  return callHint(mismatch) ?? mappingHint(mismatch) ?? collectionHint(mismatch) ?? conditionHint(mismatch);
}

/** For a "(" after a value that cannot be called. */
export function strayCallHint({ stream: { next, previous }, isLegacy }: Mismatch): string {
  if (!next.tight && !isLegacy) return 'A call has no space before its "(".';
  const method = T.is(previous, T.AnyStep) ? methodFix(`value.${T.stepName(previous)}`, isLegacy) : undefined;
  return `Values have no methods. ${method ?? (isLegacy ? PIPE : 'A tool takes the value as its argument: "tool(value)".')}`;
}

function callHint({ stream, expected, callee }: Mismatch): string | undefined {
  const { next, previous } = stream;
  if (callee === undefined) return undefined;
  if (expected === EXPECTED.value && next.tokenType === T.Spread && previous.tokenType === T.OpenParen) {
    return "Arguments cannot be spread. Name each one.";
  }
  if (next.tokenType === T.Equals || (expected === EXPECTED.argument && stream.peek(2).tokenType === T.Equals)) {
    return 'An argument is written "name: value". To compare, write "==".';
  }
  if (expected !== EXPECTED.argument) return undefined;
  const tool = findTool({}, { fn: callee.startsWith("std.") ? callee : `std.${callee}` });
  const names = tool?.bridge?.inputs?.filter((name) => name !== "in") ?? [];
  const fix =
    names.length > 0 ? `${callee} takes ${names.join(", ")}, as in "${names[0]}: value".` : 'Write "name: value".';
  return `Only the first argument may have no name. ${(!tool && methodFix(callee, false)) || fix}`;
}

function mappingHint({ stream, expected, first }: Mismatch): string | undefined {
  const { next, previous } = stream;
  const filters = next.tokenType === T.Where || next.tokenType === T.When || next.image === "if";
  if (expected === EXPECTED.mappingTail)
    return filters ? FILTER : next.tokenType === T.Comma ? POSITION : mappingFix(false);
  if (expected === T.Comma.LABEL && next.tokenType === T.CloseParen) return POSITION;
  if (next.tokenType === T.Where && previous.tokenType === T.EmptyBrackets) return FILTER;
  if (next.image === "for" && !next.startsLine) return mappingFix(false);
  if (next === first && next.tokenType === T.FatArrow) return mappingFix(false);
  return expected === EXPECTED.wiring && next.tokenType === T.Colon && previous === first ? BODY_OR_OBJECT : undefined;
}

function collectionHint({ stream, expected }: Mismatch): string | undefined {
  const { next, previous } = stream;
  if (expected === EXPECTED.entry) {
    return atStatement(stream) ? BODY_OR_OBJECT : 'A key is a name, a string in double quotes, or "[source]".';
  }
  if (expected === EXPECTED.entryColon) {
    const key = previous.tokenType === T.Name ? previous.image : "key";
    if (isAnyOf(next, T.Comma, T.CloseBrace)) return `There is no short form: write "${key}: ${key}".`;
    return next.tokenType === T.Step ? `${ENTRY} A key is one name: nest objects, or put it in double quotes.` : ENTRY;
  }
  if (previous.tokenType === T.Spread && next.tokenType === T.Arrow)
    return 'In a list or an object, a spread is "...source".';
  if (expected.startsWith('"," or') && isAnyOf(next, T.Word, T.Text, T.Numeral, T.Spread) && !atStatement(stream)) {
    return "A comma stands between two items, also at the end of a line.";
  }
  if (expected === EXPECTED.value && next.image === "/" && previous.tokenType === T.Colon) {
    return "Put a path or a pattern in double quotes.";
  }
  return undefined;
}

function conditionHint(mismatch: Mismatch): string | undefined {
  const { stream, expected, first } = mismatch;
  const { next } = stream;
  if (next.tokenType === T.Equals) return undefined;
  if (expected === T.Else.LABEL || expected === EXPECTED.control) return REQUIRE;
  if (expected === T.CloseParen.LABEL && next.tokenType === T.Comma) {
    return first.tokenType === T.Require && atMessage(stream) ? REQUIRE : 'A list is written "[a, b]".';
  }
  if (expected === EXPECTED.thrown)
    return 'Write throw "No user {i.id}", or throw { message: "Gone", code: "GONE", status: 410 }.';
  return expected === EXPECTED.statement ? strayClauseHint(mismatch) : undefined;
}

const atMessage = (stream: TokenStream): boolean => stream.peek(2).tokenType === T.Text;

/** For a clause after a statement that does not take it, or not there. */
function strayClauseHint({ stream: { next }, earlier }: Mismatch): string | undefined {
  const statement = earlier?.tokenType;
  const type = next.tokenType;
  if (isAnyOf(next, T.Raise, T.LoopControl) && next.startsLine) {
    return `It is a value. To stop on a condition, write: require condition else ${next.image}${T.is(next, T.Raise) ? ' "why"' : ""}.`;
  }
  if (type === T.After) return '"after" belongs to a "with": "with tool as handle after other, another".';
  if (statement === T.With && isAnyOf(next, T.As, T.Memoize, T.And)) {
    return 'The order is "with tool as handle memoize after other, another".';
  }
  if (type === T.When || (type === T.Where && statement === T.Force)) {
    return 'Only a force takes "when": "force name when condition". For a value, write "condition ? a : null".';
  }
  if (type === T.Where) return `"where" comes directly after a mapping's name. ${FILTER}`;
  if (type === T.Else) return `"else" belongs to "require". ${FOREIGN_KEYWORDS.get("else")}`;
  if (type === T.OpenParen && statement === T.Force)
    return 'To force a call, name it: "alias done <- tool(…)" and "force done".';
  return undefined;
}
