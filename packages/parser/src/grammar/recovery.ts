// Finds where to go on after a syntax problem, so that one mistake gives one message.
import { FOREIGN_KEYWORDS } from "../habits.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { declaresVariable } from "./hints.js";
import { atBlock, atStatement } from "./lookahead.js";
import type { Session } from "./session.js";

/** Skips the rest of the statement that began with `first`, when `braces` braces were open. */
export function skipStatement(session: Session, first: Token, braces: number): void {
  const stream = session.file;
  // The braces still open at the problem are JSON's, and may never close. One just opened may be a body's.
  let jsonBraces = stream.braces - (stream.previous.tokenType === T.OpenBrace && stream.braces > braces ? 1 : 0);
  const declares = first.tokenType === T.With || (stream.previous === first && first.tokenType === T.Name);
  if (
    stream.previous === first &&
    declaresVariable(first) &&
    !stream.next.startsLine &&
    stream.next.tokenType === T.Name
  ) {
    session.doubtfulNames.add(stream.next.image);
    stream.advance();
  }
  if (stream.next === first) stream.advance();
  for (;;) {
    const { next, previous } = stream;
    noteSkipped(session, previous, next, declares);
    if (next.tokenType === T.End || (next.startsLine && atBlock(stream))) break;
    jsonBraces = Math.min(jsonBraces, stream.braces);
    if (stream.braces <= braces) {
      if (next.tokenType === T.CloseBrace || resumesAt(session)) break;
    } else if (stream.braces === jsonBraces && next.startsLine) {
      if (next.tokenType === T.CloseBrace ? next.startColumn < first.startColumn : atStatement(stream)) break;
    }
    stream.advance();
  }
  if (stream.next.tokenType === T.End && stream.braces > braces) session.bracesExplained = true;
  stream.braces = braces;
}

/** Whether a broken statement is rather the rest of the one before it, as in `x => x.id` or `new Date`. */
export function cutsShort(first: Token, before: Token): boolean {
  if (first.startsLine) return false;
  return ["=>", "->", "(", "{"].includes(first.image) || FOREIGN_KEYWORDS.has(before.image);
}

/** Whether a statement starts here. A new line that opens with a name is taken for one, even a broken one. */
function resumesAt({ file: stream }: Session): boolean {
  const { next, previous } = stream;
  if (previous.tokenType === T.As || previous.tokenType === T.Alias) return next.startsLine && atStatement(stream);
  if (!next.startsLine) return !next.tight && endsValue(previous) && atStatement(stream);
  if (atStatement(stream)) return true;
  const isPath = next.tokenType === T.RelativeStep || (T.is(next, T.Head) && stream.peek(2).tokenType === T.Step);
  return isPath && endsValue(previous);
}

const BEFORE_VALUE = [
  [T.Infix, T.Fallback, T.Question, T.Colon, T.Comma, T.Catch, T.Not],
  [T.OpenParen, T.OpenBracket, T.Index, T.FatArrow, T.Where, T.When, T.Require],
].flat();

const endsValue = (token: Token): boolean => !BEFORE_VALUE.some((type) => T.is(token, type));

function noteSkipped(session: Session, previous: Token, next: Token, declares: boolean): void {
  if (next.complaint?.code === "unclosed-string" && /[{}]/.test(next.image)) session.bracesExplained = true;
  if (previous.complaint?.code === "unclosed-string" && /[{}]/.test(previous.image)) session.bracesExplained = true;
  if (previous.tokenType === T.As && next.tokenType === T.Name) session.doubtfulNames.add(next.image);
  if (!declares) return;
  if (previous.tokenType === T.Name) session.doubtfulNames.add(previous.image);
  else if (previous.tokenType === T.Step) session.doubtfulNames.add(T.stepName(previous));
}

/** Skips to the next top-level block, or to a line after the broken one's body. */
export function skipBlock({ file: stream }: Session, first: Token): void {
  if (stream.next === first) stream.advance();
  while (stream.next.tokenType !== T.End && !atBlock(stream)) {
    const { next, previous } = stream;
    const afterBody = stream.braces === 0 && previous.tokenType === T.CloseBrace;
    if (afterBody && next.startsLine && next.tokenType === T.Name && first.tokenType === T.Name) break;
    stream.advance();
  }
  stream.braces = 0;
}
