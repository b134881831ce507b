// Guesses at what the next tokens begin. They steer messages and recovery.
import type { TokenStream } from "../text/token-stream.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";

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

export function atOnError(stream: TokenStream): boolean {
  return stream.next.image.toLowerCase() === "on" && stream.peek(2).image.toLowerCase() === "error";
}

export function atStatement(stream: TokenStream): boolean {
  const { tokenType, startsLine } = stream.next;
  if (tokenType === T.With || tokenType === T.Alias || tokenType === T.Force || tokenType === T.Spread) return true;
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
