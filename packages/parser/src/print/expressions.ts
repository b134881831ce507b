import type { BinaryExpression, Expression, PathSegment, Statement } from "@bridgelang/core/internal";
import { LEVEL, OPERATOR_LEVEL } from "../precedence.js";
import { isName } from "../text/characters.js";
import { escapeTemplateText, escapeText, printJson } from "./strings.js";

/** Where an expression stands. */
export interface Place {
  /** Prints a mapping's body; on one line when it stands in a string. */
  printBody: (body: Statement[], oneLine: boolean) => string;
  oneLine: boolean;
  /** Nothing of its source comes before it. */
  leads?: boolean;
  /** It is in the first branch of a ternary, where ":" cannot make a pipe. */
  inBranch?: boolean;
}

/** A whole source: a right-hand side, or what parentheses, brackets or a placeholder hold. */
export function printSource(node: Expression, { printBody, oneLine }: Place): string {
  return print(node, LEVEL.catch, { printBody, oneLine, leads: true });
}

function levelOf(node: Expression): number {
  switch (node.kind) {
    case "fallback":
      return node.operator === "catch" ? LEVEL.catch : LEVEL.chain;
    case "binary":
      return OPERATOR_LEVEL[node.operator];
    case "unary":
      return node.operator === "not" ? LEVEL.not : LEVEL.negate;
    case "ternary":
    case "mapping":
    case "pipe":
      return LEVEL[node.kind];
    default:
      return LEVEL.atom;
  }
}

/** In parentheses if it binds less tightly than `level`. */
function print(node: Expression, level: number, place: Place): string {
  if (levelOf(node) < level || (node.kind === "pipe" && place.inBranch)) return `(${printSource(node, place)})`;
  const later = place.leads ? { ...place, leads: false } : place;
  switch (node.kind) {
    case "literal":
      return typeof node.value === "string" ? `"${escapeTemplateText(node.value)}"` : printJson(node.value);
    case "template":
      return `"${node.parts.map((part) => printTemplatePart(part, place)).join("")}"`;
    case "reference":
      return node.name.text + node.path.map((segment) => printSegment(segment, place)).join("");
    case "pipe":
      return `${[node.handle.text, ...node.path].join(".")}:${print(node.value, LEVEL.pipe, later)}`;
    case "unary": {
      const operand = print(node.operand, levelOf(node), later);
      // A minus that touched a digit would become the number's sign.
      return node.operator === "not" || /^\d/.test(operand) ? `${node.operator} ${operand}` : `-${operand}`;
    }
    case "binary": {
      const left = print(node.left, place.leads && regroups(node) ? LEVEL.catch : levelOf(node), place);
      return `${left} ${node.operator} ${print(node.right, levelOf(node) + 1, later)}`;
    }
    case "fallback": {
      const isCatch = node.operator === "catch";
      const rightLevel = !isCatch ? LEVEL.ternary : startsWithComparedLiteral(node.right) ? LEVEL.atom : LEVEL.chain;
      return `${print(node.left, LEVEL.chain, place)} ${node.operator} ${print(node.right, rightLevel, later)}`;
    }
    case "ternary": {
      const whenTrue = print(node.whenTrue, LEVEL.ternary, { ...later, inBranch: true });
      return `${print(node.condition, LEVEL.or, place)} ? ${whenTrue} : ${print(node.whenFalse, LEVEL.ternary, later)}`;
    }
    case "mapping":
      return `${print(node.list, LEVEL.pipe, later)}[] as ${node.iterator.text} ${place.printBody(node.body!, place.oneLine)}`;
    case "throw":
    case "panic":
      return `${node.kind} ${print(node.message, LEVEL.atom, later)}`;
    case "continue":
    case "break":
      return node.levels === 1 ? node.kind : `${node.kind} ${node.levels}`;
    default:
      throw new TypeError(`The grammar has no ${node.kind} yet`);
  }
}

const isComparison = (node: BinaryExpression): boolean => OPERATOR_LEVEL[node.operator] === LEVEL.compare;

/** `(A catch LITERAL) > B`, which at the start of a source needs no parentheses. */
function regroups(node: BinaryExpression): boolean {
  const { left } = node;
  return isComparison(node) && left.kind === "fallback" && left.operator === "catch" && left.right.kind === "literal";
}

/** Whether, after `catch`, its first literal would be taken for the whole fallback. */
function startsWithComparedLiteral(node: Expression): boolean {
  for (let outer = node; ;) {
    if (outer.kind === "binary" && isComparison(outer) && outer.left.kind === "literal") return true;
    if (outer.kind !== "binary" && outer.kind !== "fallback" && outer.kind !== "ternary") return false;
    const inner = outer.kind === "ternary" ? outer.condition : outer.left;
    const needed = outer.kind === "ternary" ? LEVEL.or : levelOf(outer);
    if (levelOf(inner) < needed) return false;
    outer = inner;
  }
}

function printTemplatePart(part: string | Expression, place: Place): string {
  if (typeof part === "string") return escapeTemplateText(part);
  return `{${escapeText(printSource(part, { ...place, oneLine: true }))}}`;
}

function printSegment({ key, optional }: PathSegment, place: Place): string {
  if (typeof key === "string" && isName(key)) return `${optional ? "?." : "."}${key}`;
  let inside: string;
  if (typeof key === "object") inside = printSource(key, place);
  else inside = typeof key === "string" ? `"${escapeTemplateText(key)}"` : String(key);
  return `${optional ? "?." : ""}[${inside}]`;
}
