import type { Position, ToolMap } from "@bridgelang/core";
import {
  type BoundBlock,
  type Declaration,
  type Field,
  findTool,
  type Shape,
  toRange,
} from "@bridgelang/core/internal";
import { summaryOf } from "@bridgelang/stdlib/internal";
import { printWith } from "../print/serialize.js";
import { printJson } from "../print/strings.js";
import * as T from "../text/tokens.js";
import { routedCallAt } from "./constant-choices.js";
import { spotOf } from "./cursor.js";
import type { FileView } from "./file-view.js";
import { holderOf } from "./members.js";
import { type Snapshot, touches } from "./snapshot.js";
import { keyLocation, type Meaning } from "./symbols.js";
import type { BridgeHover } from "./types.js";

const LONGEST_CODE = 400;
const LONGEST_DESCRIPTION = 2000;

export const BUILT_INS = {
  input: "The input of this operation or define.",
  output: "The result. It can be written, not read.",
  context: "The context that the host passes to the run.",
  const: "The consts, by name.",
  parent: "The object that this GraphQL field hangs on.",
};

/** Markdown for a hover: the declaration as code, then what it is. */
export function describe(meaning: Meaning, { snapshot, setting: { tools } }: FileView): string {
  switch (meaning.kind) {
    case "const":
      return codeBlock(`const ${meaning.of.name} = ${printJson(meaning.of.value)}`);
    case "host":
      return `${codeBlock(meaning.of)}\n\n${describeFunction(meaning.of, undefined, tools)}`;
    case "block":
      return `${codeBlock(headerOf(meaning.of))}\n\n${describeBlock(meaning.of, tools)}`;
    case "local":
      return `${codeBlock(declarationText(meaning.of, snapshot))}\n\n${describeLocal(meaning.of, tools)}`;
  }
}

/** A hover for a key or a route that a description or a tool has something to say about. */
export function describeKeyOrRoute(view: FileView, position: Position): BridgeHover | undefined {
  const spot = spotOf(view, view.snapshot.tokenBefore({ ...position, character: position.character + 1 }));
  if (!spot || !touches(T.span(spot.token), position)) return undefined;
  const { token } = spot;
  const { described } = view.setting;
  const call = described && token.tokenType !== T.Name ? routedCallAt(spot) : undefined;
  const route = call && described?.routeOf(call);
  if (route) return { contents: withNotes(`${route.method} ${route.path}`, route), range: toRange(T.span(token)) };

  const [key, loc] = T.is(token, T.Word) ? [token.image, T.span(token)] : [T.stepName(token), keyLocation(token)];
  const field = holderOf(spot)?.fields.get(key);
  const type = field && typeOf(field.shape);
  if (!field || !(type || field.description || field.isDeprecated)) return undefined;
  return { contents: withNotes(type ? `${key}: ${type}` : key, field), range: toRange(loc) };
}

/** In a word or two; empty if it may be anything. */
function typeOf({ forms }: Shape): string {
  const isKnown =
    forms.some(({ kind }) => kind !== "unknown" && kind !== "scalar") || forms.every(({ kind }) => kind === "scalar");
  const names = forms.flatMap((form) =>
    form.kind === "unknown" ? [] : form.kind === "scalar" ? form.type : (form.name ?? form.kind),
  );
  return isKnown ? [...new Set(names)].filter((name) => name !== "undefined").join(" | ") : "";
}

function withNotes(
  code: string,
  { description = "", isDeprecated }: Pick<Field, "description" | "isDeprecated">,
): string {
  return [codeBlock(code), isDeprecated && "Deprecated.", asText(cut(description, LONGEST_DESCRIPTION))]
    .filter(Boolean)
    .join("\n\n");
}

const cut = (text: string, length: number): string => (text.length > length ? `${text.slice(0, length)}…` : text);

/** Someone else's text keeps its code spans, and cannot bring in a link, an image or HTML. */
const asText = (text: string): string => text.replace(/[\\[\]<>]/g, "\\$&");

function codeBlock(code: string): string {
  const shown = cut(code, LONGEST_CODE);
  // A fence longer than any run of backticks in the code keeps the author's text from becoming markup.
  const fence = "`".repeat(Math.max(2, ...(shown.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}bridge\n${shown}\n${fence}`;
}

export function headerOf({ instruction, name }: BoundBlock): string {
  return `${instruction.kind} ${name}${instruction.kind === "tool" ? ` from ${instruction.from.text}` : ""}`;
}

function declarationText({ kind, name, statement, wires }: Declaration, { lines }: Snapshot): string {
  if (statement) return printWith(statement);
  const loc = kind === "alias" ? wires[0]?.loc : undefined;
  if (!loc) return name;
  const line = lines[loc.startLine - 1]!;
  return loc.endLine === loc.startLine
    ? line.slice(loc.startColumn - 1, loc.endColumn)
    : `${line.slice(loc.startColumn - 1)} …`;
}

function describeLocal({ kind, block, statement }: Declaration, tools: ToolMap | undefined): string {
  if (kind === "alias") return "An alias: evaluated on first read, once per scope.";
  if (kind === "iterator") return "The current element of the array.";
  if (kind === "position") return "The position of the current element, from 0.";
  if (kind === "failure") return "The caught failure: `{ kind, message, code, status, body, details }`.";
  if (kind !== "tool" && kind !== "define") return BUILT_INS[kind];
  return block ? describeBlock(block, tools) : describeFunction(statement!.name.text, statement!.version, tools);
}

function describeBlock(block: BoundBlock, tools: ToolMap | undefined): string {
  const keys = [...new Set(block.scope.wires.flatMap(({ path }) => path.slice(0, 1)))].filter(isPlainKey);
  const list = keys.map((key) => `\`${key}\``).join(", ");
  if (block.instruction.kind !== "tool") {
    return `${block.instruction.kind === "define" ? "A define" : "An operation"}${list && ` with the fields ${list}`}.`;
  }
  const ancestry = new Set([block]);
  for (const { base } of ancestry) if (base) ancestry.add(base);
  const { instruction: root } = [...ancestry].at(-1)!;
  const fn = root.kind === "tool" ? root.from.text : "";
  return `A tool block on \`${fn}\`${list && ` that sets ${list}`}. ${describeFunction(fn, undefined, tools)}`;
}

const isPlainKey = (key: string): boolean => !/[`\r\n]/.test(key);

function describeFunction(fn: string, version: string | undefined, tools: ToolMap | undefined): string {
  const tool = findTool(tools ?? {}, { fn, version });
  const isStd = fn.startsWith("std.");
  if (!tool) return tools || isStd ? "No tool has this name." : "A function that the host provides.";
  const { sync, batch, concurrency, cost, inputs } = tool.bridge ?? {};
  const traits = [
    sync && "sync",
    batch && "batched",
    concurrency && `at most ${concurrency} at a time`,
    cost !== undefined && `cost ${cost}`,
  ];
  const list = traits.filter(Boolean).join(", ");
  const origin = `A function of the ${isStd ? "standard library" : "host"}${list && ` (${list})`}.`;
  const summary = summaryOf(fn);
  const lines = Object.entries(summary?.inputs ?? {}).map(([name, line]) => `- \`${name}\`: ${line}`);
  if (summary) return [`${origin} ${summary.summary}`, lines.join("\n")].filter(Boolean).join("\n\n");
  const names = Array.isArray(inputs) ? inputs.filter(isPlainKey).map((name) => `\`${name}\``) : [];
  return names.length > 0 ? `${origin} It takes ${names.join(", ")}.` : origin;
}
