import type { Position, ToolMap } from "@bridgelang/core";
import {
  type BoundBlock,
  type BoundDocument,
  type BoundScope,
  type Declaration,
  LANGUAGE_VERSION,
  listToolNames,
} from "@bridgelang/core/internal";
import { lookUp, visibleIn } from "../scopes.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { BUILT_INS, headerOf } from "./describe.js";
import { membersOf } from "./members.js";
import { positionKey, type Snapshot } from "./snapshot.js";
import type { BridgeCompletion } from "./types.js";

type Choice = Omit<BridgeCompletion, "range">;

const PATH_CHARACTER = /[\p{L}\p{M}\p{Nd}_.\ud800-\udfff-]/u;
const BEFORE_NEW_NAME = [T.As, T.Bridge, T.Tool, T.Define, T.Version, T.At];
const BEFORE_VALUE = [
  T.Arrow,
  T.Infix,
  T.Prefix,
  T.Fallback,
  T.Catch,
  T.Question,
  T.Colon,
  T.OpenParen,
  T.IndexStart,
  T.Alias,
];

const keywords = (words: string): Choice[] => words.split(" ").map((label) => ({ label, kind: "keyword" }));

export function completionsAt(snapshot: Snapshot, position: Position, tools: ToolMap | undefined): BridgeCompletion[] {
  const text = snapshot.lines[position.line]?.slice(0, Math.max(0, position.character));
  if (text === undefined) return [];
  const { line } = position;
  const typed = typedPath(text);
  const start = text.length - typed.length;
  const before = snapshot.tokens[snapshot.indexBefore(positionKey({ line, character: start }))];
  const surroundings = surroundingsAt(snapshot, line, text, start);
  if (surroundings === "text") return [];

  const replacing = (prefix: string, choices: Choice[]): BridgeCompletion[] => {
    const range = { start: { line, character: text.length - prefix.length }, end: { line, character: text.length } };
    return choices.map((choice) => ({ ...choice, range }));
  };
  if (!before) return replacing(typed, [{ label: `version ${LANGUAGE_VERSION}`, kind: "keyword" }]);
  const { bound } = snapshot.analysis;
  const place = snapshot.scopeAfter(before);
  if (before.tokenType === T.From) return replacing(typed, toolChoices(bound, tools));
  if (before.tokenType === T.With) {
    const defines = [...bound.defines.values()].filter((define) => define !== place?.block).map(blockChoice);
    const builtIns = place ? builtInsOf(place.block).map(builtInChoice) : [];
    return replacing(typed, [...builtIns, ...defines, ...toolChoices(bound, tools)]);
  }
  if (BEFORE_NEW_NAME.includes(before.tokenType)) return [];
  const startsLine = before.startLine <= line;
  if (!place) return startsLine && !typed.includes(".") ? replacing(typed, keywords("bridge tool define const")) : [];

  const wantsValue = surroundings === "placeholder" || BEFORE_VALUE.some((type) => T.is(before, type));
  const [head, ...steps] = typed.replaceAll("?.", ".").split(".");
  const last = steps.pop();
  if (last === undefined) return replacing(typed, wordChoices(place, before, wantsValue, startsLine));
  const handle = lookUp(place.scope, head!) ?? (head === "const" ? ({ kind: "const" } as Declaration) : undefined);
  const keys = handle ? membersOf(bound, place.block, handle, steps, wantsValue ? "read" : "write") : [];
  const kind = handle?.kind === "const" && steps.length === 0 ? "constant" : "property";
  // What is being typed is already in the file, but is no suggestion.
  const offered = handle?.kind === "const" ? keys : keys.filter((key) => key !== last);
  return replacing(
    last,
    offered.map((label) => ({ label, kind })),
  );
}

/** The path that ends at the end of `text`, perhaps unfinished or empty. */
function typedPath(text: string): string {
  let start = text.length;
  while (start > 0 && (PATH_CHARACTER.test(text[start - 1]!) || text.startsWith("?.", start - 1))) start--;
  // A name does not start with a hyphen: that is a minus, or the arrow's tail.
  while (text[start] === "-") start++;
  return text.slice(start);
}

function surroundingsAt(
  { record }: Snapshot,
  line: number,
  text: string,
  start: number,
): "code" | "placeholder" | "text" {
  const startsEarlier = (token: Token): boolean => token.startLine === line + 1 && token.startColumn <= start;
  if (record.comments.some(startsEarlier)) return "text";
  const index = record.tokens.findLastIndex(startsEarlier);
  const token = record.tokens[index];
  const isInside =
    token?.tokenType === T.Text ? text.length < token.endColumn : token?.complaint?.code === "unclosed-string";
  if (!token || !isInside) return "code";
  const content = text.slice(token.startColumn).replace(/\\./g, "");
  const isTemplate = record.tokens[index - 1]?.tokenType !== T.Equals;
  return isTemplate && content.lastIndexOf("{") > content.lastIndexOf("}") ? "placeholder" : "text";
}

function wordChoices(
  { block, scope }: { block: BoundBlock; scope: BoundScope },
  before: Token,
  wantsValue: boolean,
  startsLine: boolean,
): Choice[] {
  const names = (isWanted: (declaration: Declaration) => boolean): Choice[] =>
    [...visibleIn(scope).values()]
      .filter((declaration) => declaration.loc && isWanted(declaration))
      .map(({ name, kind, statement }) => ({ label: name, kind: "variable", detail: statement?.name.text ?? kind }));
  const isNode = ({ kind }: Declaration): boolean => kind === "tool" || kind === "define";
  const implicit = builtInsOf(block).filter((name) => name !== "parent");

  if (before.tokenType === T.Force) return names((declaration) => isNode(declaration) || declaration.kind === "alias");
  if (before.tokenType === T.Equals) return keywords("true false null");
  if (wantsValue) {
    return [
      ...unique([
        ...names(({ kind }) => kind !== "output"),
        ...implicit.filter((name) => name !== "output").map(builtInChoice),
      ]),
      ...keywords(`not true false null throw panic${scope.depth > 0 ? " continue break" : ""}`),
    ];
  }
  if (!startsLine && before.tokenType !== T.OpenBrace) return keywords("as memoize catch and or");
  const isTop = scope.depth === 0;
  return [
    ...unique([
      ...names((declaration) => declaration.scope === scope && (isNode(declaration) || declaration.kind === "output")),
      ...(isTop ? implicit.filter((name) => name === "output").map(builtInChoice) : []),
    ]),
    ...keywords("with alias force"),
    ...(isTop && block.instruction.kind === "tool" ? [{ label: "on error", kind: "keyword" as const }] : []),
  ];
}

const unique = (choices: Choice[]): Choice[] => [...new Map(choices.map((choice) => [choice.label, choice])).values()];

type BuiltIn = keyof typeof BUILT_INS;

function builtInsOf({ instruction }: BoundBlock): BuiltIn[] {
  return instruction.kind === "tool" ? ["context", "const"] : (Object.keys(BUILT_INS) as BuiltIn[]);
}

const builtInChoice = (label: BuiltIn): Choice => ({ label, kind: "variable", detail: BUILT_INS[label] });
const blockChoice = (block: BoundBlock): Choice => ({ label: block.name, kind: "function", detail: headerOf(block) });

function toolChoices(document: BoundDocument, tools: ToolMap | undefined): Choice[] {
  const functions = listToolNames(tools).map((label): Choice => ({ label, kind: "function" }));
  return unique([...functions, ...[...document.tools.values()].map(blockChoice)]);
}
