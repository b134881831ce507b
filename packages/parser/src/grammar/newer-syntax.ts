// Recognises a construct of 1.6 where a 1.5 file fails to parse, so that the message can name the version.
import type { Complaint, SyntaxProblem } from "../problem.js";
import type { TokenStream } from "../text/token-stream.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { EXPECTED, type Mismatch } from "./expected.js";
import { atTarget } from "./lookahead.js";

/** `instead` is how 1.5 says it, for an author who cannot move the file up. */
export function needsNewerVersion(construct: string, instead?: string): Complaint {
  const message = `${construct} needs version 1.6 of the language: start the file with "version 1.6".`;
  return { code: "needs-newer-version", message: instead ? `${message} ${instead}` : message };
}

/** Whether the token is a word that 1.6 reserves, which in 1.5 is a name like any other. */
export const spells = (token: Token, keyword: T.NewerKeyword): boolean =>
  token.tokenType === T.Name && token.image.toLowerCase() === keyword;

/** `require`, `when`, `after`, `in` and `not in`. Each was read as the start of a wire, or not at all. */
export function newerWord({ stream, expected, first, earlier }: Mismatch): SyntaxProblem | undefined {
  const { next, previous } = stream;
  const at = (construct: string, start: Token, end = start): SyntaxProblem => ({
    ...needsNewerVersion(construct),
    loc: T.span(start, end),
  });
  if (expected === EXPECTED.wiring && previous === first) {
    if (spells(first, "require")) return at('"require"', first);
    if (spells(first, "when") && earlier?.tokenType === T.Force) return at('"when"', first);
    if (spells(first, "after") && earlier?.tokenType === T.With) return at('"after"', first);
    return spells(first, "in") && earlier ? at('The operator "in"', first) : undefined;
  }
  if (next.tokenType === T.Not && spells(stream.peek(2), "in")) return at('"not in"', next, stream.peek(2));
  return spells(next, "in") && !atTarget(stream) && expected !== EXPECTED.key
    ? at('The operator "in"', next)
    : undefined;
}

const STEP_STARTS = [T.AnyStep, T.IndexStart, T.RelativeStep, T.OpenBracket];

/** Whether a step touches the bracket before it. A target may do so too: `(a).b <- 1` ends one wire and starts another. */
export function atStepAfterBracket(stream: TokenStream): boolean {
  const { next } = stream;
  return next.tight && (next.image === "?." || STEP_STARTS.some((type) => T.is(next, type))) && !atTarget(stream);
}

const VALUE_STARTS = [T.Word, T.OpenParen, T.OpenBracket, T.Minus];
const VALUE_TAILS = [T.Infix, T.Fallback, T.Question, T.Catch, T.Not, T.EmptyBrackets];

/** Whether what JSON has no place for would go on as a list or an object of 1.6. */
export function goesOnAsSource(stream: TokenStream, expected: string): boolean {
  const { next, previous } = stream;
  const isAnyOf = (types: typeof VALUE_STARTS): boolean => types.some((type) => T.is(next, type));
  if (expected === T.Numeral.LABEL) return true;
  if (expected !== EXPECTED.json && expected !== EXPECTED.key)
    return isAnyOf(VALUE_TAILS) || atStepAfterBracket(stream);
  if (next.tokenType === T.Spread) return stream.peek(2).tokenType !== T.Arrow;
  if (previous.tokenType === T.Comma && isAnyOf([T.CloseBrace, T.CloseBracket])) return true;
  return isAnyOf(VALUE_STARTS) && !atTarget(stream);
}
