import type { Position, Range } from "@bridgelang/core";
import { type Declaration, LANGUAGE_VERSION, toRange } from "@bridgelang/core/internal";
import { lookUp } from "../scopes.js";
import { isName } from "../text/characters.js";
import { startKey } from "../text/positions.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { constantChoices } from "./constant-choices.js";
import { FILLER, finishAt, type Spot } from "./cursor.js";
import { declaredInputOf } from "./destinations.js";
import type { FileView, Place } from "./file-view.js";
import { holderOf, type Members, membersOf } from "./members.js";
import { callAround } from "./signature.js";
import { lastBefore, type Snapshot } from "./snapshot.js";
import { keyLocation } from "./symbols.js";
import type { BridgeCompletion } from "./types.js";
import * as words from "./word-choices.js";
import type { Choice } from "./word-choices.js";

const PATH_CHARACTER = /[\p{L}\p{M}\p{Nd}_.\ud800-\udfff-]/u;
const BEFORE_NEW_NAME = [T.As, T.Bridge, T.Tool, T.Define, T.Version, T.At];
const BEFORE_VALUE = [
  [T.Arrow, T.Infix, T.Prefix, T.Fallback, T.Catch, T.Question, T.Colon, T.OpenParen, T.IndexStart, T.Alias],
  [T.FatArrow, T.Where, T.When, T.Require, T.OpenBracket, T.Comma, T.Spread],
].flat();

/** What is known of the text before the cursor. */
interface Typing {
  view: FileView;
  place: Place;
  /** The path that is being typed, perhaps empty. */
  typed: string;
  before: Token;
  /** The first token on the line of `before`. */
  lineStart: Token;
  startsLine: boolean;
  wantsValue: boolean;
  spot: Spot | undefined;
}

export function completionsAt(view: FileView, position: Position): BridgeCompletion[] {
  const { snapshot } = view;
  const text = snapshot.lines[position.line]?.slice(0, Math.max(0, position.character));
  if (text === undefined) return [];
  const { line } = position;
  const end = { line, character: text.length };
  const typed = typedPath(text);
  const start = text.length - typed.length;
  const surroundings = surroundingsAt(snapshot, line, text, start);
  if (surroundings === "comment") return [];
  const written = snapshot.tokenBefore(end);
  const isInUrlPath =
    written?.tokenType === T.UrlPath && written.startLine === line + 1 && written.endColumn >= text.length;
  if (surroundings === "text" || isInUrlPath) return constantsIn(finishAt(view, end, ""));

  const replacing = (prefix: string, choices: Choice[]): BridgeCompletion[] =>
    placed(choices, { start: { line, character: text.length - prefix.length }, end });
  const before = snapshot.tokenBefore({ line, character: start });
  if (!before) return replacing(typed, [{ label: `version ${LANGUAGE_VERSION}`, kind: "keyword" }]);
  const place = view.placeAfter(before);
  if (before.tokenType === T.From) return replacing(typed, words.toolChoices(view));
  if (before.tokenType === T.With) return replacing(typed, words.handleChoices(view, place));
  if (BEFORE_NEW_NAME.includes(before.tokenType)) return [];
  const startsLine = before.startLine <= line;
  if (!place)
    return startsLine && !typed.includes(".") ? replacing(typed, words.keywords("bridge tool define const")) : [];

  const last = typed.slice(typed.lastIndexOf(".") + 1);
  const spot = finishAt(view, end, last ? "" : FILLER);
  const typing: Typing = {
    view: spot?.view ?? view,
    place: spot ?? place,
    typed,
    before,
    lineStart: snapshot.record.tokens.find(({ startLine }) => startLine === before.startLine)!,
    startsLine,
    wantsValue: surroundings === "placeholder" || BEFORE_VALUE.some((type) => T.is(before, type)),
    spot,
  };
  if (last === typed) return replacing(typed, wordChoices(typing));
  const members = membersAt(typing);
  if (members) return replacing(last, memberChoices(members, last));
  const callees = typing.wantsValue ? words.calleeChoices(typing.view, typing.place, typed) : [];
  const prefix = typed.slice(0, typed.length - last.length);
  return replacing(
    typed,
    callees.filter(({ label }) => label.startsWith(prefix)),
  );
}

const placed = (choices: Choice[], range: Range): BridgeCompletion[] => choices.map((choice) => ({ ...choice, range }));

/** The path that ends at the end of `text`, perhaps unfinished or empty. */
function typedPath(text: string): string {
  let start = text.length;
  while (start > 0 && (PATH_CHARACTER.test(text[start - 1]!) || text.startsWith("?.", start - 1))) start--;
  if (text.startsWith("...", start)) start += "...".length;
  // A name does not start with a hyphen: that is a minus, or the arrow's tail.
  while (text[start] === "-") start++;
  return text.slice(start);
}

function surroundingsAt(
  { record }: Snapshot,
  line: number,
  text: string,
  start: number,
): "code" | "placeholder" | "text" | "comment" {
  const startsEarlier = (token: Token): boolean => token.startLine === line + 1 && token.startColumn <= start;
  if (record.comments.some(startsEarlier)) return "comment";
  const index = record.tokens.findLastIndex(startsEarlier);
  const token = record.tokens[index];
  const isInside =
    token?.tokenType === T.Text ? text.length < token.endColumn : token?.complaint?.code === "unclosed-string";
  if (!token || !isInside) return "code";
  const content = text.slice(token.startColumn).replace(/\\./g, "");
  const isTemplate = record.tokens[index - 1]?.tokenType !== T.Equals;
  return isTemplate && content.lastIndexOf("{") > content.lastIndexOf("}") ? "placeholder" : "text";
}

/** In a string they replace its content, and in place of a bare path they come with their quotes. */
function constantsIn(spot: Spot | undefined): BridgeCompletion[] {
  if (spot?.token.tokenType === T.Text) return placed(constantChoices(spot, false), toRange(keyLocation(spot.token)));
  return spot?.token.tokenType === T.UrlPath ? placed(constantChoices(spot, true), toRange(T.span(spot.token))) : [];
}

function wordChoices(typing: Typing): Choice[] {
  const { view, place, typed, before, lineStart, spot } = typing;
  const type = before.tokenType;
  const node = spot?.nodes.at(-1);
  if (type === T.Force || endsAfterList(view.snapshot, before)) return words.forcibleChoices(place);
  if (type === T.Else) return words.controlChoices(place);
  if (type === T.Throw) return words.failureChoices(place);
  if (spot && (node?.kind === "entry" || node?.kind === "argument")) return keyChoices(spot, typed);
  const constants = spot ? constantChoices(spot, true) : [];
  if (type === T.Equals) return [...constants, ...words.keywords("true false null")];
  const opensArguments = spot && type === T.OpenParen && spot.nodes.at(-2)?.kind === "call";
  if (typing.wantsValue)
    return [...constants, ...(opensArguments ? keyChoices(spot, typed) : []), ...words.valueChoices(view, place)];
  return typing.startsLine || type === T.OpenBrace
    ? words.statementChoices(place)
    : words.clauseChoices(place, lineStart);
}

function endsAfterList({ tokens }: Snapshot, token: Token): boolean {
  let index = lastBefore(tokens, startKey, startKey(token) + 1);
  while (index > 1 && tokens[index]!.tokenType === T.Comma) index -= 2;
  return tokens[index]!.tokenType === T.After;
}

/** The keys of an entry, or the names of an argument, that are not given yet. */
function keyChoices(spot: Spot, typed: string): Choice[] {
  const parent = spot.nodes.at(-2);
  const call = parent?.kind === "call" ? callAround(spot) : undefined;
  const fields = new Map((call ? declaredInputOf(spot.view, spot.block, call) : holderOf(spot))?.fields);
  if (call) fields.delete("in");
  for (const { name } of call?.arguments ?? []) if (name.text !== typed) fields.delete(name.text);
  if (parent?.kind === "object") {
    for (const entry of parent.entries)
      if (entry.kind === "entry" && entry.key !== typed) fields.delete(entry.key as string);
  }
  return memberChoices({ members: fields }, typed);
}

interface Found {
  members: Members;
  areConsts?: boolean;
}

function membersAt({ view, place, typed, wantsValue, spot }: Typing): Found | undefined {
  const [head, ...steps] = typed.replaceAll("?.", ".").split(".").slice(0, -1);
  const isArgumentName = spot?.nodes.at(-1)?.kind === "argument";
  if (!head || isArgumentName) return { members: (spot && holderOf(spot))?.fields ?? new Map() };
  const handle = lookUp(place.scope, head) ?? (head === "const" ? ({ kind: "const" } as Declaration) : undefined);
  if (!handle) return undefined;
  const members = membersOf(view, place.block, handle, steps, wantsValue ? "read" : "write");
  return { members, areConsts: handle.kind === "const" && steps.length === 0 };
}

function memberChoices({ members, areConsts }: Found, typed: string): Choice[] {
  return [...members].flatMap(([label, field]): Choice | [] => {
    // What is being typed is already in the file, but is no suggestion unless something else knows it too.
    const isOnlyTyped = label === FILLER || (label === typed && !areConsts && !field?.description);
    if (isOnlyTyped || !isName(label)) return [];
    return {
      label,
      kind: areConsts ? "constant" : "property",
      ...(field?.description && { documentation: field.description }),
      ...(field?.isDeprecated && { isDeprecated: true }),
    };
  });
}
