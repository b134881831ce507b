import type { ToolMap } from "@bridgelang/core";
import { type BoundBlock, type Declaration, findTool } from "@bridgelang/core/internal";
import { printJson } from "../print/strings.js";
import type { Snapshot } from "./snapshot.js";
import type { Meaning } from "./symbols.js";

const LONGEST_CODE = 400;

export const BUILT_INS = {
  input: "The input of this operation or define.",
  output: "The result. It can be written, not read.",
  context: "The context that the host passes to the run.",
  const: "The consts, by name.",
  parent: "The object that this GraphQL field hangs on.",
};

/** Markdown for a hover: the declaration as code, then what it is. */
export function describe(meaning: Meaning, snapshot: Snapshot, tools: ToolMap | undefined): string {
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

function codeBlock(code: string): string {
  const shown = code.length > LONGEST_CODE ? `${code.slice(0, LONGEST_CODE)}…` : code;
  // A fence longer than any run of backticks in the code keeps the author's text from becoming markup.
  const fence = "`".repeat(Math.max(2, ...(shown.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}bridge\n${shown}\n${fence}`;
}

export function headerOf({ instruction, name }: BoundBlock): string {
  return `${instruction.kind} ${name}${instruction.kind === "tool" ? ` from ${instruction.from.text}` : ""}`;
}

function declarationText({ kind, name, statement, wires }: Declaration, { lines }: Snapshot): string {
  if (statement) {
    const { version, as, memoize } = statement;
    return `with ${statement.name.text}${version ? `@${version}` : ""}${as ? ` as ${name}` : ""}${memoize ? " memoize" : ""}`;
  }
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
  const { sync, batch, concurrency, cost } = tool.bridge ?? {};
  const traits = [
    sync && "sync",
    batch && "batched",
    concurrency && `at most ${concurrency} at a time`,
    cost !== undefined && `cost ${cost}`,
  ];
  const list = traits.filter(Boolean).join(", ");
  return `A function of the ${isStd ? "standard library" : "host"}${list && ` (${list})`}.`;
}
