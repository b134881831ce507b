// The formatter moves tokens and never rewrites them, so it cannot lose a parenthesis or a literal's spelling.
import { startKey } from "../text/positions.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import type { Landmarks } from "./landmarks.js";

/** What a pair of brackets holds, or the file. */
export interface Group {
  kind: "file" | "body" | "object" | "array" | "parentheses";
  /** The author broke a line directly inside it. */
  isBroken: boolean;
  /** Ternaries in it that still wait for their ":". */
  openTernaries: number;
}

type Role = "block" | "spacedBlock" | "statement" | "operator" | "sign" | "pipe" | "open" | "close" | "other";

/** A token with its part in the layout. */
export interface Piece {
  token: Token;
  text: string;
  role: Role;
  /** The group it stands in; for a closing bracket, the one it closes. */
  group: Group;
}

const BEFORE_OPERAND = [T.Arrow, T.Equals, T.Alias, T.Not, T.Comma, T.Colon, T.Minus];

export function toPieces(tokens: Token[], landmarks: Landmarks): Piece[] {
  const groups: Group[] = [{ kind: "file", isBroken: true, openTernaries: 0 }];
  let previous: Piece | undefined;
  return tokens.map((token) => {
    const group = groups.at(-1)!;
    const isVerbatim = landmarks.verbatim.has(startKey(token));
    const opened = groupOpenedBy(token, isVerbatim || isJson(group) || previous?.token.tokenType === T.Equals);
    const role = opened && token.tokenType !== T.RelativeIndex ? "open" : roleOf(token, group, previous, landmarks);
    if (token.startsLine) group.isBroken = true;
    if (opened) groups.push({ kind: opened, isBroken: false, openTernaries: 0 });
    if (role === "close") groups.pop();
    const isOnError =
      previous?.role === "statement" && previous.token.tokenType === T.Name && token.tokenType === T.Name;
    if (isOnError) previous!.text = "on";
    const text = isOnError || (T.isKeyword(token) && !isVerbatim) ? token.image.toLowerCase() : token.image;
    return (previous = { token, text, role, group });
  });
}

export const isJson = ({ kind }: Group): boolean => kind === "object" || kind === "array";

function groupOpenedBy(token: Token, isLiteral: boolean): Group["kind"] | undefined {
  const type = token.tokenType;
  if (type === T.OpenBrace) return isLiteral ? "object" : "body";
  if (type === T.OpenBracket) return "array";
  return type === T.OpenParen || type === T.RelativeIndex || T.is(token, T.IndexStart) ? "parentheses" : undefined;
}

function roleOf(token: Token, group: Group, previous: Piece | undefined, landmarks: Landmarks): Role {
  const type = token.tokenType;
  const key = startKey(token);
  if (landmarks.blocks.has(key)) return landmarks.blocks.get(key) ? "spacedBlock" : "block";
  if (landmarks.statements.has(key)) return "statement";
  if (type === T.CloseBrace || type === T.CloseBracket || type === T.CloseParen) return "close";
  if (type === T.Minus) return expectsOperand(previous!) ? "sign" : "operator";
  if (type === T.Question) group.openTernaries++;
  if (type === T.Colon && group.kind !== "object") {
    if (group.openTernaries === 0) return "pipe";
    group.openTernaries--;
    return "operator";
  }
  const isOperator = type === T.Question || type === T.Catch || T.is(token, T.Infix) || T.is(token, T.Fallback);
  return isOperator && !landmarks.verbatim.has(key) ? "operator" : "other";
}

export function expectsOperand({ role, token }: Piece): boolean {
  return role === "operator" || role === "open" || BEFORE_OPERAND.includes(token.tokenType);
}
