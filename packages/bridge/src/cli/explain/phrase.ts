// A step of a plan, as the language would write it.

import { getOrCreate, operandsOf, type Site, type SourceFile, type Step } from "@bridgelang/core/internal";

const MAX_DEPTH = 6;

/** How tightly each form binds. */
export const LEVELS = { fallback: 1, ternary: 2, or: 3, and: 4, not: 5, compare: 6, sum: 7, product: 8, term: 9 };

const OPERATORS: Record<string, [symbol: string, level: number]> = {
  add: ["+", LEVELS.sum],
  subtract: ["-", LEVELS.sum],
  multiply: ["*", LEVELS.product],
  divide: ["/", LEVELS.product],
  remainder: ["%", LEVELS.product],
  equal: ["==", LEVELS.compare],
  notEqual: ["!=", LEVELS.compare],
  less: ["<", LEVELS.compare],
  lessOrEqual: ["<=", LEVELS.compare],
  greater: [">", LEVELS.compare],
  greaterOrEqual: [">=", LEVELS.compare],
  finiteAdd: ["+", LEVELS.sum],
  finiteSubtract: ["-", LEVELS.sum],
  finiteMultiply: ["*", LEVELS.product],
  finiteDivide: ["/", LEVELS.product],
  finiteRemainder: ["%", LEVELS.product],
  strictEqual: ["==", LEVELS.compare],
  strictNotEqual: ["!=", LEVELS.compare],
  strictLess: ["<", LEVELS.compare],
  strictLessOrEqual: ["<=", LEVELS.compare],
  strictGreater: [">", LEVELS.compare],
  strictGreaterOrEqual: [">=", LEVELS.compare],
  isIn: ["in", LEVELS.compare],
  isNotIn: ["not in", LEVELS.compare],
};

const linesByFile = new WeakMap<SourceFile, string[]>();

function textAt({ file, loc }: Site): string | undefined {
  const line = getOrCreate(linesByFile, file, () => file.source?.split(/\r\n?|\n/) ?? [])[loc.startLine - 1];
  return loc.endLine === loc.startLine ? line?.slice(loc.startColumn - 1, loc.endColumn) : undefined;
}

/** Looks past what planning has put around a step. */
export function essenceOf(step: Step): Step {
  for (;;) {
    const isWrapper = step.kind === "mark" || step.kind === "wait" || step.kind === "text";
    const isCoercion = step.kind === "operator" && step.operator === "truthy";
    const isCopy = step.kind === "checked" && step.operator === "itemsOf";
    const isRescue = step.kind === "fallback" && step.operator === "catch" && isCandidate(step.left);
    if (isWrapper || isCoercion || isCopy || isRescue) step = operandsOf(step)[0]!;
    else if (step.kind === "sequence") step = step.next;
    else if (step.kind === "read" && step.cell.kind !== "alias") step = step.cell.body;
    else return step;
  }
}

/** One of several wires to the same target. */
export function isCandidate(step: Step): boolean {
  return step.kind === "read" && step.cell.kind === "alternative";
}

const isLiteral = (step: Step, value: unknown): boolean => step.kind === "literal" && step.value === value;

/** In parentheses if it binds less tightly than `least`. */
export function phrase(given: Step, least = LEVELS.term, depth = 0): string {
  if (depth > MAX_DEPTH) return "…";
  const step = essenceOf(given);
  const part = (n: number, level = LEVELS.term): string => phrase(operandsOf(step)[n]!, level, depth + 1);
  const grouped = (level: number, text: string): string => (level < least ? `(${text})` : text);
  const infix = (symbol: string, level: number, right = 1): string =>
    grouped(level, `${part(0, level)} ${symbol} ${part(right, level + 1)}`);
  switch (step.kind) {
    case "literal":
      return JSON.stringify(step.value) ?? "undefined";
    case "root":
      return step.name;
    case "item":
      return step.scope.label;
    case "read":
      return step.cell.label;
    case "path":
      return textAt(step.info.site) ?? "…";
    case "index":
      return textAt(step.site) ?? "…";
    case "frames":
      return phrase(step.list, least, depth);
    case "map":
      return `${part(0)}[]`;
    case "template":
      return `"${step.info.texts.map((text, n) => (n === 0 ? text : `{${part(n - 1)}}${text}`)).join("")}"`;
    case "operator":
      if (step.operator === "negate") return `-${part(0)}`;
      return step.operator === "not" ? grouped(LEVELS.not, `not ${part(0)}`) : infix(...OPERATORS[step.operator]!);
    case "checked":
      return step.right ? infix(...OPERATORS[step.operator]!) : part(0);
    case "fallback":
      return infix(step.operator === "onError" ? "on error" : step.operator, LEVELS.fallback);
    case "branch":
      if (isLiteral(step.whenFalse, false)) return infix("and", LEVELS.and);
      if (isLiteral(step.whenTrue, true)) return infix("or", LEVELS.or, 2);
      return grouped(LEVELS.ternary, `${part(0, LEVELS.or)} ? ${part(1, LEVELS.or)} : ${part(2, LEVELS.ternary)}`);
    case "signal":
      return step.signal.isBreak ? "break" : "continue";
    case "throw":
    case "panic":
      return `${step.kind} ${part(0)}`;
    default:
      return "…";
  }
}
