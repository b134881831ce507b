import type { BridgeDocument, Expression, Instruction, Target } from "@bridgelang/core/internal";
import { isName } from "../text/characters.js";
import type { AnyStatement } from "../walk.js";
import { printSource } from "./expressions.js";
import { printJson } from "./strings.js";

/** The indentation of a statement; `undefined` inside a string, where there are no lines. */
type Indent = string | undefined;

/** Source text that parses to the same document, positions aside. Comments are not in a document, so are lost. */
export function serializeBridge(document: BridgeDocument): string {
  return `${[`version ${document.version}`, ...document.instructions.map(printInstruction)].join("\n\n")}\n`;
}

function printInstruction(block: Instruction): string {
  switch (block.kind) {
    case "const":
      return `const ${block.name} = ${printJson(block.value)}`;
    case "tool":
      return `tool ${block.name} from ${block.from.text}${block.body.length > 0 ? ` ${printBody(block.body, "")}` : ""}`;
    case "define":
      return `define ${block.name} ${printBody(block.body, "")}`;
    case "bridge": {
      const content = block.passthrough ? `with ${block.passthrough.text}` : printBody(block.body, "");
      return `bridge ${block.type}.${block.field} ${content}`;
    }
  }
}

function printBody(body: AnyStatement[], indent: Indent): string {
  if (body.length === 0) return "{}";
  if (indent === undefined) return `{ ${body.map((statement) => printStatement(statement, indent)).join(" ")} }`;
  const inner = `${indent}  `;
  const lines = body.map((statement, index) => {
    const gap = body[index - 1]?.kind === "with" && statement.kind !== "with" ? "\n" : "";
    return `${gap}${inner}${printStatement(statement, inner)}\n`;
  });
  return `{\n${lines.join("")}${indent}}`;
}

function printStatement(statement: AnyStatement, indent: Indent): string {
  switch (statement.kind) {
    case "with": {
      const { name, version, as, memoize } = statement;
      return `with ${name.text}${version ? `@${version}` : ""}${as ? ` as ${as.text}` : ""}${memoize ? " memoize" : ""}`;
    }
    case "alias":
      return `alias ${statement.name.text} ${printArrow(statement.value, indent)}`;
    case "force":
      return `force ${statement.name.text}${statement.catchNull ? " catch null" : ""}`;
    case "spread":
      return `... ${printArrow(statement.value, indent)}`;
    case "wire":
      return `${printTarget(statement.target)} ${printRightSide(statement.value, indent)}`;
    case "block":
      return `${printTarget(statement.target)} ${printBody(statement.body, indent)}`;
    case "require":
      throw new TypeError("The grammar has no require yet");
    case "onError":
      return `on error ${printRightSide(statement.value, indent)}`;
  }
}

function printRightSide(value: Expression, indent: Indent): string {
  return value.kind === "literal" ? `= ${printJson(value.value)}` : printArrow(value, indent);
}

function printArrow(value: Expression, indent: Indent): string {
  const source = printSource(value, {
    oneLine: indent === undefined,
    printBody: (body, oneLine) => printBody(body, oneLine ? undefined : indent),
  });
  return `<- ${source}`;
}

function printTarget({ handle, path }: Target): string {
  const steps = path.map((key) => (isName(key) ? `.${key}` : `[${JSON.stringify(key)}]`)).join("");
  if (handle) return handle.text + steps;
  return steps.startsWith(".") ? steps : `.${steps}`;
}
