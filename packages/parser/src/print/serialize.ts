import {
  type AnyStatement,
  assertReadable,
  type BridgeDocument,
  type Expression,
  type Instruction,
  isStrictVersion,
  nameOf,
  type Target,
  versionOfBlock,
  type WithStatement,
} from "@bridgelang/core/internal";
import { isName } from "../text/characters.js";
import { printSource } from "./expressions.js";
import { printJson } from "./strings.js";

/** Where a statement stands. */
interface Margin {
  /** `undefined` inside a string, where there are no lines. */
  indent: string | undefined;
  isLegacy: boolean;
}

/**
 * Source text that parses to the same document, positions aside. Comments are not in a document, so are lost.
 * Throws for a document merged from files of both 1.5 and 1.6.
 */
export function serializeBridge(document: BridgeDocument): string {
  assertReadable(document);
  const version = sharedVersion(document);
  const margin: Margin = { indent: "", isLegacy: !isStrictVersion(version) };
  const blocks = document.instructions.map((block) => printInstruction(block, margin));
  return `${[`version ${version}`, ...blocks].join("\n\n")}\n`;
}

/** The version under which all the blocks keep their meaning. */
function sharedVersion(document: BridgeDocument): string {
  const versionOf = (block: Instruction): string => versionOfBlock(document, block);
  const legacy = document.instructions.find((block) => !isStrictVersion(versionOf(block)));
  const strict = document.instructions.find((block) => isStrictVersion(versionOf(block)));
  if (legacy && strict) {
    throw new TypeError(
      `The document mixes versions: "${nameOf(legacy)}" is written in ${versionOf(legacy)} and "${nameOf(strict)}" in ${versionOf(strict)}. ` +
        "A file has one version line, and the same text means other things under the two. Serialize each file before merging.",
    );
  }
  return legacy && isStrictVersion(document.version) ? versionOf(legacy) : document.version;
}

function printInstruction(block: Instruction, margin: Margin): string {
  switch (block.kind) {
    case "const":
      return `const ${block.name} = ${printJson(block.value)}`;
    case "tool":
      return `tool ${block.name} from ${block.from.text}${block.body.length > 0 ? ` ${printBody(block.body, margin)}` : ""}`;
    case "define":
      return `define ${block.name} ${printBody(block.body, margin)}`;
    case "bridge": {
      const content = block.passthrough ? `with ${block.passthrough.text}` : printBody(block.body, margin);
      return `bridge ${block.type}.${block.field} ${content}`;
    }
  }
}

function printBody(body: AnyStatement[], margin: Margin): string {
  const { indent } = margin;
  if (body.length === 0) return "{}";
  if (indent === undefined) return `{ ${body.map((statement) => printStatement(statement, margin)).join(" ")} }`;
  const inner = { ...margin, indent: `${indent}  ` };
  const lines = body.map((statement, index) => {
    const gap = body[index - 1]?.kind === "with" && statement.kind !== "with" ? "\n" : "";
    return `${gap}${inner.indent}${printStatement(statement, inner)}\n`;
  });
  return `{\n${lines.join("")}${indent}}`;
}

function printStatement(statement: AnyStatement, margin: Margin): string {
  switch (statement.kind) {
    case "with":
      return printWith(statement);
    case "alias":
      return `alias ${statement.name.text} <- ${printValue(statement.value, margin)}`;
    case "force": {
      const { name, catchNull, when } = statement;
      return `force ${name.text}${catchNull ? " catch null" : ""}${when ? ` when ${printValue(when, margin)}` : ""}`;
    }
    case "require":
      return `require ${printValue(statement.condition, margin)} else ${printValue(statement.otherwise, margin)}`;
    case "spread":
      return `... <- ${printValue(statement.value, margin)}`;
    case "wire":
      return `${printTarget(statement.target)} ${printRightSide(statement.value, margin)}`;
    case "block":
      return `${printTarget(statement.target)} ${printBody(statement.body, margin)}`;
    case "onError":
      return `on error ${printRightSide(statement.value, margin)}`;
  }
}

export function printWith({ name, version, as, memoize, after }: WithStatement): string {
  const words = ["with", version ? `${name.text}@${version}` : name.text];
  if (as) words.push("as", as.text);
  if (memoize) words.push("memoize");
  if (after) words.push("after", after.map(({ text }) => text).join(", "));
  return words.join(" ");
}

function printRightSide(value: Expression, margin: Margin): string {
  return value.kind === "literal" ? `= ${printJson(value.value)}` : `<- ${printValue(value, margin)}`;
}

function printValue(value: Expression, margin: Margin): string {
  return printSource(value, {
    isLegacy: margin.isLegacy,
    oneLine: margin.indent === undefined,
    printBody: (body, oneLine) => printBody(body, oneLine ? { ...margin, indent: undefined } : margin),
  });
}

function printTarget({ handle, path }: Target): string {
  const steps = path.map((key) => (isName(key) ? `.${key}` : `[${JSON.stringify(key)}]`)).join("");
  if (handle) return handle.text + steps;
  return steps.startsWith(".") ? steps : `.${steps}`;
}
