// The names and keywords that fit at a place.
import { type BoundBlock, type Declaration, listToolNames } from "@bridgelang/core/internal";
import { summaryOf } from "@bridgelang/stdlib/internal";
import { visibleIn } from "../scopes.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { BUILT_INS, headerOf } from "./describe.js";
import type { FileView, Place } from "./file-view.js";
import type { BridgeCompletion } from "./types.js";

export type Choice = Omit<BridgeCompletion, "range">;
type BuiltIn = keyof typeof BUILT_INS;

export const keywords = (words: string): Choice[] => words.split(" ").map((label) => ({ label, kind: "keyword" }));

const unique = (choices: Choice[]): Choice[] => [...new Map(choices.map((choice) => [choice.label, choice])).values()];
const isNode = ({ kind }: Declaration): boolean => kind === "tool" || kind === "define";
const builtInChoice = (label: BuiltIn): Choice => ({ label, kind: "variable", detail: BUILT_INS[label] });
const blockChoice = (block: BoundBlock): Choice => ({ label: block.name, kind: "function", detail: headerOf(block) });

function functionChoice(name: string, label = name): Choice {
  const summary = summaryOf(name);
  if (!summary) return { label, kind: "function" };
  return {
    label,
    kind: "function",
    detail: `(${Object.keys(summary.inputs).join(", ")})`,
    documentation: summary.summary,
  };
}

function builtInsOf({ instruction }: BoundBlock): BuiltIn[] {
  return instruction.kind === "tool" ? ["context", "const"] : (Object.keys(BUILT_INS) as BuiltIn[]);
}

function namesIn({ scope }: Place, isWanted: (declaration: Declaration) => boolean): Choice[] {
  return [...visibleIn(scope).values()]
    .filter((declaration) => declaration.loc && isWanted(declaration))
    .map(({ name, kind, statement }) => ({ label: name, kind: "variable", detail: statement?.name.text ?? kind }));
}

/** After `from`. */
export function toolChoices({ bound, setting }: FileView): Choice[] {
  const functions = listToolNames(setting.tools).map((name) => functionChoice(name));
  return unique([...functions, ...[...bound.tools.values()].map(blockChoice)]);
}

/** After `with`. */
export function handleChoices(view: FileView, place: Place | undefined): Choice[] {
  const defines = [...view.bound.defines.values()].filter((define) => define !== place?.block).map(blockChoice);
  return [...(place ? builtInsOf(place.block).map(builtInChoice) : []), ...defines, ...toolChoices(view)];
}

/** What can be called without a `with`. Std's tools have their prefix only if `typed` has it. */
export function calleeChoices(view: FileView, { block }: Place, typed: string): Choice[] {
  if (!block.isStrict) return [];
  const blocks = view.blocks.filter((other) => other !== block && other.instruction.kind !== "bridge");
  const std = listToolNames().map((name) =>
    functionChoice(name, typed.startsWith("std.") ? name : name.slice("std.".length)),
  );
  return [...std, ...blocks.map(blockChoice)];
}

export const forcibleChoices = (place: Place): Choice[] =>
  namesIn(place, (each) => isNode(each) || each.kind === "alias");

export function controlChoices({ scope }: Place): Choice[] {
  return keywords(scope.depth > 0 ? "throw panic continue break" : "throw panic");
}

export const failureChoices = (place: Place): Choice[] => namesIn(place, ({ kind }) => kind === "failure");

export function valueChoices(view: FileView, place: Place): Choice[] {
  const { tools, defines } = view.bound;
  const builtIns = builtInsOf(place.block).filter(
    (name) => name !== "output" && !tools.has(name) && !defines.has(name),
  );
  const names = [...namesIn(place, ({ kind }) => kind !== "output"), ...builtIns.map(builtInChoice)];
  const callees = calleeChoices(view, place, "").filter(({ label }) => !names.some((name) => name.label === label));
  return [...unique(names), ...callees, ...keywords("not true false null"), ...controlChoices(place)];
}

export function statementChoices(place: Place): Choice[] {
  const { block, scope } = place;
  const isToolBlock = block.instruction.kind === "tool";
  const isTop = scope.depth === 0;
  const writable = namesIn(place, (each) => each.scope === scope && (isNode(each) || each.kind === "output"));
  return [
    ...unique([...writable, ...(isTop && !isToolBlock ? [builtInChoice("output")] : [])]),
    ...keywords(block.isStrict ? "with alias force require" : "with alias force"),
    ...(isTop && isToolBlock ? [{ label: "on error", kind: "keyword" as const }] : []),
  ];
}

/** What may go on a statement that starts with `first`. */
export function clauseChoices({ block }: Place, first: Token): Choice[] {
  if (!block.isStrict) return keywords("as memoize catch and or");
  if (first.tokenType === T.With) return keywords("as memoize after");
  if (first.tokenType === T.Force) return keywords("catch when and or in");
  return keywords(`as where catch and or in${first.tokenType === T.Require ? " else" : ""}`);
}
