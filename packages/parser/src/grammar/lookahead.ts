// Guesses at what the next tokens begin. They steer messages and recovery.
import type { TokenStream } from "../text/token-stream.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";

const STATEMENT_KEYWORDS = [T.With, T.Alias, T.Force, T.Require];
const BEFORE_ITEM = [T.Comma, T.OpenBracket, T.OpenBrace];

/** The token after the target that starts at the next token, if one does. */
function afterTarget(stream: TokenStream): Token | undefined {
  const first = stream.next;
  if (!T.is(first, T.Head) && first.tokenType !== T.RelativeStep && first.tokenType !== T.RelativeIndex)
    return undefined;
  for (let distance = first.tokenType === T.RelativeIndex ? 4 : 2; ;) {
    const token = stream.peek(distance);
    if (token.tokenType === T.Step) distance += 1;
    else if (token.tokenType === T.Index && stream.peek(distance + 2).tokenType === T.CloseBracket) distance += 3;
    else return token;
  }
}

export function atWire(stream: TokenStream): boolean {
  const type = afterTarget(stream)?.tokenType;
  return type === T.Arrow || type === T.Equals;
}

/** Whether a wire or a path block starts here. */
export const atTarget = (stream: TokenStream): boolean =>
  atWire(stream) || afterTarget(stream)?.tokenType === T.OpenBrace;

export function atArgumentName(stream: TokenStream): boolean {
  if (!T.is(stream.next, T.Word)) return false;
  let distance = 2;
  while (stream.peek(distance).tokenType === T.Step) distance++;
  return stream.peek(distance).tokenType === T.Colon;
}

export function atOnError(stream: TokenStream): boolean {
  return stream.next.image.toLowerCase() === "on" && stream.peek(2).image.toLowerCase() === "error";
}

export function atStatement(stream: TokenStream): boolean {
  const { tokenType, startsLine } = stream.next;
  // In a list, an object or a call, a keyword can be a key, and "..." has no arrow.
  if (STATEMENT_KEYWORDS.includes(tokenType)) return !atArgumentName(stream);
  if (tokenType === T.Spread)
    return stream.peek(2).tokenType === T.Arrow || !BEFORE_ITEM.includes(stream.previous.tokenType);
  return atWire(stream) || atOnError(stream) || (startsLine && afterTarget(stream)?.tokenType === T.OpenBrace);
}

export function atBlock(stream: TokenStream): boolean {
  const type = stream.next.tokenType;
  if (type !== T.Bridge && type !== T.Tool && type !== T.Define && type !== T.Const) return false;
  const name = stream.peek(2);
  const after = stream.peek(3).tokenType;
  if (!T.is(name, T.Word)) return false;
  if (type === T.Const) return after === T.Equals;
  return name.tokenType === T.Name || after === T.Step;
}
