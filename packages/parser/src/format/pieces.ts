// The formatter moves tokens and never rewrites them, so it cannot lose a parenthesis or a literal's spelling.
import { startKey } from "../text/positions.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import type { Landmarks } from "./landmarks.js";

/** What a pair of brackets holds, or the file. */
export interface Group {
  kind: "file" | "body" | "object" | "list" | "arguments" | "parentheses";
  isJson: boolean;
  /** The author broke a line directly inside it. */
  isBroken: boolean;
  /** Ternaries in it that still wait for their ":". */
  openTernaries: number;
  /** So does the key of an entry or an argument. */
  hasOpenKey: boolean;
}

type Role =
  "block" | "spacedBlock" | "statement" | "operator" | "sign" | "spread" | "pipe" | "open" | "close" | "other";

/** A token with its part in the layout. */
export interface Piece {
  token: Token;
  text: string;
  role: Role;
  /** The group it stands in; for a closing bracket, the one it closes. */
  group: Group;
}

const BEFORE_OPERAND = [T.Arrow, T.Equals, T.Alias, T.Require, T.Not, T.Comma, T.Colon, T.Minus, T.Spread];
/** What stands between two parts of a source or a statement, where the author may break the line. */
const JOINERS = [T.Question, T.Catch, T.Infix, T.Fallback, T.Where, T.FatArrow, T.Else, T.When, T.After];

const newGroup = (kind: Group["kind"], isJson: boolean): Group => ({
  kind,
  isJson,
  isBroken: false,
  openTernaries: 0,
  hasOpenKey: false,
});

export function toPieces(tokens: Token[], landmarks: Landmarks): Piece[] {
  const groups = [newGroup("file", false)];
  let previous: Piece | undefined;
  return tokens.map((token) => {
    const group = groups.at(-1)!;
    const key = startKey(token);
    if (landmarks.keys.has(key)) group.hasOpenKey = true;
    const opened = groupOpenedBy(token, group, previous?.token, landmarks);
    const role = opened && token.tokenType !== T.RelativeIndex ? "open" : roleOf(token, group, previous, landmarks);
    if (token.startsLine) group.isBroken = true;
    if (opened) groups.push(opened);
    if (role === "close") groups.pop();
    const isOnError =
      previous?.role === "statement" && previous.token.tokenType === T.Name && token.tokenType === T.Name;
    if (isOnError) previous!.text = "on";
    const isKeyword = isOnError || (T.isKeyword(token) && !landmarks.verbatim.has(key));
    return (previous = { token, text: isKeyword ? token.image.toLowerCase() : token.image, role, group });
  });
}

/** Whether commas stand between what it holds. */
export const hasItems = ({ kind }: Group): boolean => kind === "object" || kind === "list" || kind === "arguments";

export const opensArguments = (token: Token, before: Token | undefined): boolean =>
  token.tokenType === T.OpenParen && before !== undefined && (T.is(before, T.Head) || before.tokenType === T.Step);

function groupOpenedBy(token: Token, outer: Group, before: Token | undefined, landmarks: Landmarks): Group | undefined {
  const type = token.tokenType;
  const key = startKey(token);
  const isJson = outer.isJson || landmarks.literals.has(key) || before?.tokenType === T.Equals;
  if (type === T.OpenBrace) return newGroup(isJson || landmarks.objects.has(key) ? "object" : "body", isJson);
  if (type === T.OpenBracket) return newGroup("list", isJson);
  if (opensArguments(token, before)) return newGroup("arguments", false);
  const isParenthesis = type === T.OpenParen || type === T.RelativeIndex || T.is(token, T.IndexStart);
  return isParenthesis ? newGroup("parentheses", false) : undefined;
}

function roleOf(token: Token, group: Group, previous: Piece | undefined, landmarks: Landmarks): Role {
  const type = token.tokenType;
  const key = startKey(token);
  if (landmarks.blocks.has(key)) return landmarks.blocks.get(key) ? "spacedBlock" : "block";
  if (landmarks.statements.has(key)) return "statement";
  if (type === T.CloseBrace || type === T.CloseBracket || type === T.CloseParen) return "close";
  if (type === T.Minus) return expectsOperand(previous!) ? "sign" : "operator";
  if (type === T.Spread) return "spread";
  if (type === T.Colon) return roleOfColon(group);
  if (type === T.Question) group.openTernaries++;
  const startsNotIn = type === T.Not && !expectsOperand(previous!);
  const joins = startsNotIn || JOINERS.some((joiner) => T.is(token, joiner));
  return joins && !landmarks.verbatim.has(key) ? "operator" : "other";
}

function roleOfColon(group: Group): Role {
  if (group.isJson || group.hasOpenKey) {
    group.hasOpenKey = false;
    return "other";
  }
  if (group.openTernaries === 0) return "pipe";
  group.openTernaries--;
  return "operator";
}

export function expectsOperand({ role, token }: Piece): boolean {
  return role === "operator" || role === "open" || BEFORE_OPERAND.includes(token.tokenType);
}
