import * as T from "../text/tokens.js";
import { expectsOperand, hasItems, opensArguments, type Piece } from "./pieces.js";

/** Whether `piece` starts a line. A comment above it makes it start one regardless. */
export function breaksBefore(previous: Piece, piece: Piece): boolean {
  const { role, group, token } = piece;
  if (role === "block" || role === "spacedBlock" || role === "statement") return true;
  if (role === "close" && previous.role === "open") return false;
  if (role === "close" && group.kind === "body") return true;
  if (role === "close" || previous.role === "open") return hasItems(group) ? group.isBroken : token.startsLine;
  if (previous.token.tokenType === T.Comma) return group.kind === "object" ? group.isBroken : token.startsLine;
  // The author chooses where a long source wraps.
  return (
    token.startsLine && (role === "operator" || previous.role === "operator" || previous.token.tokenType === T.Arrow)
  );
}

/** Whether a space stands between two pieces on one line. */
export function spaceBetween(previous: Piece, piece: Piece): boolean {
  const { role, group, token } = piece;
  const [before, type] = [previous.token.tokenType, token.tokenType];
  if (role === "close" || previous.role === "open") {
    return group.kind === "object" && !(role === "close" && previous.role === "open");
  }
  // "- 1" negates a number and "-1" is one. Both give the same value, but not the same document.
  if (previous.role === "sign") return type === T.Numeral && !token.tight;
  if (role === "pipe" || previous.role === "pipe" || before === T.RelativeIndex) return false;
  if (previous.role === "spread" || opensArguments(token, previous.token)) return false;
  if (type === T.Comma || type === T.At || before === T.At) return false;
  if (type === T.Colon) return role === "operator";
  if (type === T.EmptyBrackets) return expectsOperand(previous);
  return !T.is(token, T.AnyStep) && !T.is(token, T.IndexStart);
}
