// A plan as text: each cell with its tree of steps, one step to a line.

import { postOrder } from "../collections.js";
import type { Site } from "../errors.js";
import type { Entry } from "../runtime/values/objects.js";
import { cellsIn, namedOperandsOf } from "./operands.js";
import type { Cell, Plan, Scope, Step } from "./types.js";

const MAX_LITERAL_LENGTH = 60;

const nameOf = ({ label, id }: Cell | Scope): string => `${label}#${id}`;
const placeOf = ({ loc }: Site): string => `at ${loc.startLine}:${loc.startColumn}`;
const words = (...all: (string | false | undefined)[]): string => all.filter(Boolean).join(" ");

function printValue(value: unknown): string {
  const text = JSON.stringify(value) ?? "undefined";
  return text.length > MAX_LITERAL_LENGTH ? `${text.slice(0, MAX_LITERAL_LENGTH)}…` : text;
}

const printKey = (key: string | number): string => (/^[\w-]+$/.test(String(key)) ? String(key) : printValue(key));

/** What a step says beyond its kind and its operands. */
function detailsOf(step: Step, tools: Plan["tools"]): string {
  switch (step.kind) {
    case "literal":
      return printValue(step.value);
    case "root":
      return step.name;
    case "item":
    case "position":
    case "frames":
      return nameOf(step.scope);
    case "read":
    case "detach":
      return nameOf(step.cell);
    case "path": {
      const keys = step.info.segments.map(({ key, isOptional }) => `${isOptional ? "?." : "."}${printKey(key)}`);
      return words(keys.join(""), placeOf(step.info.site));
    }
    case "index":
      return words(step.isOptional && "optional", placeOf(step.site));
    case "operator":
    case "fallback":
      return step.operator;
    case "checked":
      return words(step.operator, placeOf(step.site));
    case "text":
    case "throw":
    case "panic":
      return placeOf(step.site);
    case "template":
      return words(printValue(step.info.texts.join("{}")), step.info.escape && `escaped as ${step.info.escape.key}`);
    case "signal":
      return `${step.signal.isBreak ? "break" : "continue"} #${step.signal.loop}`;
    case "mark":
      return step.bits.join(", ");
    case "whenVisible":
      return JSON.stringify(step.rule);
    case "call":
      return words(tools[step.tool]!.name, step.memo !== undefined && "memoized");
    case "map":
      return words(
        nameOf(step.scope),
        step.isOverFrames && "over frames",
        step.columns && `by column (${step.columns.map(nameOf).join(", ")})`,
        step.emptyBits.length > 0 && `marks ${step.emptyBits.join(", ")} if empty`,
        step.filledBits.length > 0 && `marks ${step.filledBits.join(", ")} if not`,
      );
    case "wait":
      return `for ${step.cells.map(nameOf).join(", ")}`;
    case "branch":
    case "sequence":
    case "caught":
    case "object":
    case "list":
    case "all":
    case "unarranged":
    case "guards":
      return "";
  }
}

function labelOfEntry({ key, computed }: Entry): string {
  return key === undefined ? (computed ? `[${computed}]` : "...") : `.${printKey(key)}`;
}

function printStep(step: Step, label: string, indent: string, tools: Plan["tools"], lines: string[]): void {
  lines.push(indent + words(label, step.isAsync && step.kind !== "wait" && "async", step.kind, detailsOf(step, tools)));
  for (const [n, [name, operand]] of namedOperandsOf(step).entries()) {
    let role = name;
    if (step.kind === "object") role = labelOfEntry(step.entries[n]!);
    if (step.kind === "list") role = step.items[n] ? "..." : String(n);
    printStep(operand, `${role}:`, `${indent}  `, tools, lines);
  }
}

/** The output comes first, and each cell before those that it reads. It prints a plan after any pass. */
export function printPlan({ body, tools }: Pick<Plan, "body" | "tools">): string {
  const lines = ["output"];
  printStep(body, "", "  ", tools, lines);
  const readBy = (step: Step): Cell[] => cellsIn(step).reverse();
  for (const cell of postOrder(readBy(body), (each) => readBy(each.body)).reverse()) {
    const { kind, scope, isAsync, isDetached } = cell;
    const head = words(isDetached && "detached", isAsync && "async", kind === "unnamed" ? "cell" : kind, nameOf(cell));
    lines.push("", words(head, scope.parent && `for each ${nameOf(scope)}`));
    printStep(cell.body, "", "  ", tools, lines);
  }
  return `${lines.join("\n")}\n`;
}
