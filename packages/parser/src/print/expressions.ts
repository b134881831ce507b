import type {
  Argument,
  BinaryExpression,
  CallExpression,
  Expression,
  MappingExpression,
  ObjectEntry,
  PathSegment,
  SpreadItem,
  Statement,
} from "@bridgelang/core/internal";
import { isWrittenAsLiteral, LEVEL, OPERATOR_LEVEL } from "../precedence.js";
import { isName } from "../text/characters.js";
import { isRepeatCount } from "../text/strings.js";
import { escapeTemplateText, escapeText, printJson } from "./strings.js";

/** What holds for a whole source. */
export interface Setting {
  /** Prints a mapping's body; on one line when it stands in a string. */
  printBody: (body: Statement[], oneLine: boolean) => string;
  oneLine: boolean;
  isLegacy: boolean;
}

/** Where in its source an expression stands. */
interface Place extends Setting {
  /** Nothing of its source comes before it. */
  leads: boolean;
  /** Nothing comes after it that a `where` or `=>` would take in. */
  trails: boolean;
  /** It opens a call's arguments, where a pipe's handle would be read as an argument's name. */
  opensArguments: boolean;
  /** It is in the first branch of a ternary, where ":" cannot make a pipe. */
  inBranch: boolean;
}

/** A whole source: a right-hand side, or what parentheses, brackets or a placeholder hold. */
export function printSource(node: Expression, setting: Setting, opensArguments = false): string {
  return print(node, LEVEL.catch, { ...setting, leads: true, trails: true, opensArguments, inBranch: false });
}

/** For a message: on one line, without the bodies of its mappings, and in parentheses if it binds less tightly than `level`. */
export function printInBrief(node: Expression, level: number): string {
  const setting: Setting = { printBody: () => "{ … }", oneLine: true, isLegacy: false };
  return print(node, level, { ...setting, leads: true, trails: true, opensArguments: false, inBranch: false });
}

function levelOf(node: Expression): number {
  switch (node.kind) {
    case "catchAs":
      return LEVEL.catch;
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
    case "literal":
    case "template":
    case "reference":
    case "path":
    case "list":
    case "object":
    case "call":
    case "throw":
    case "panic":
    case "throwObject":
    case "rethrow":
    case "continue":
    case "break":
      return LEVEL.atom;
  }
}

function needsParentheses(node: Expression, level: number, place: Place): boolean {
  if (node.kind === "pipe" && (place.inBranch || place.opensArguments)) return true;
  return levelOf(node) < level || (node.kind === "mapping" && !node.body && !place.trails);
}

/** The place of the part that an expression starts with, and of the part that it ends with. */
const firstIn = (place: Place): Place => ({ ...place, trails: false });
const lastIn = (place: Place): Place => ({ ...place, leads: false, opensArguments: false });

/** In parentheses if it binds less tightly than `level`. */
function print(node: Expression, level: number, place: Place): string {
  if (needsParentheses(node, level, place)) return `(${printSource(node, place)})`;
  switch (node.kind) {
    case "literal":
      return typeof node.value === "string" ? `"${escapeTemplateText(node.value)}"` : printJson(node.value);
    case "template":
      return `"${node.parts.map((part) => printTemplatePart(part, place)).join("")}"`;
    case "reference":
      return node.name.text + printPath(node.path, place);
    case "path": {
      const base = printSource(node.base, place);
      return (["call", "list", "object"].includes(node.base.kind) ? base : `(${base})`) + printPath(node.path, place);
    }
    case "list":
      return `[${printItems(node.items, place)}]`;
    case "object":
      return node.entries.length > 0 ? `{ ${printItems(node.entries, place)} }` : "{}";
    case "call":
      return printCall(node, place);
    case "pipe":
      return `${[node.handle.text, ...node.path].join(".")}:${print(node.value, LEVEL.pipe, lastIn(place))}`;
    case "unary": {
      const operand = print(node.operand, levelOf(node), lastIn(place));
      // A minus that touched a digit would become the number's sign.
      return node.operator === "not" || /^\d/.test(operand) ? `${node.operator} ${operand}` : `-${operand}`;
    }
    case "binary": {
      const left = print(node.left, place.leads && regroups(node) ? LEVEL.catch : levelOf(node), firstIn(place));
      return `${left} ${node.operator} ${print(node.right, levelOf(node) + 1, lastIn(place))}`;
    }
    case "fallback": {
      const isCatch = node.operator === "catch";
      const rightLevel = !isCatch ? LEVEL.ternary : startsWithComparedLiteral(node.right) ? LEVEL.atom : LEVEL.chain;
      const left = print(node.left, LEVEL.chain, firstIn(place));
      return `${left} ${node.operator} ${print(node.right, rightLevel, lastIn(place))}`;
    }
    case "catchAs":
      return `${print(node.left, LEVEL.chain, firstIn(place))} catch ${node.name.text} ${printYield(node.right, place)}`;
    case "ternary": {
      const condition = print(node.condition, LEVEL.or, firstIn(place));
      const whenTrue = print(node.whenTrue, LEVEL.ternary, { ...lastIn(place), trails: true, inBranch: true });
      return `${condition} ? ${whenTrue} : ${print(node.whenFalse, LEVEL.ternary, lastIn(place))}`;
    }
    case "mapping":
      return printMapping(node, place);
    case "throw":
    case "panic":
      return `${node.kind} ${printSource(node.message, place)}`;
    case "throwObject":
      return `throw ${printSource(node.value, place)}`;
    case "rethrow":
      return `throw ${node.name.text}`;
    case "continue":
    case "break":
      return node.levels === 1 ? node.kind : `${node.kind} ${node.levels}`;
  }
}

/** What follows `=>` is a source of its own, though no bracket closes it. */
const printYield = (value: Expression, place: Place): string =>
  `=> ${print(value, LEVEL.catch, { ...lastIn(place), leads: true })}`;

function printMapping({ list, iterator, position, where, body, value }: MappingExpression, place: Place): string {
  const names = position ? `(${iterator.text}, ${position.text})` : iterator.text;
  const parts = [`${print(list, LEVEL.pipe, { ...firstIn(place), leads: false })}[] as ${names}`];
  if (where) parts.push("where", print(where, LEVEL.or, { ...lastIn(place), trails: !body && !value }));
  if (body) parts.push(place.printBody(body, place.oneLine));
  if (value) parts.push(printYield(value, place));
  return parts.join(" ");
}

function printCall({ callee, value, arguments: named }: CallExpression, setting: Setting): string {
  const items = named.map((argument) => printItem(argument, setting));
  return `${callee.text}(${(value ? [printSource(value, setting, true), ...items] : items).join(", ")})`;
}

type Item = Expression | SpreadItem | ObjectEntry | Argument;

const printItems = (items: Item[], setting: Setting): string =>
  items.map((item) => printItem(item, setting)).join(", ");

function printItem(item: Item, setting: Setting): string {
  if (item.kind === "spreadItem") return `...${printSource(item.value, setting)}`;
  if (item.kind === "argument") return `${item.name.text}: ${printSource(item.value, setting)}`;
  if (item.kind === "entry") return `${printKey(item.key, setting)}: ${printSource(item.value, setting)}`;
  return printSource(item, setting);
}

function printKey(key: ObjectEntry["key"], setting: Setting): string {
  if (typeof key === "object") return `[${printSource(key, setting)}]`;
  return isName(key) ? key : JSON.stringify(key);
}

const isComparison = (node: BinaryExpression): boolean => OPERATOR_LEVEL[node.operator] === LEVEL.compare;

/** `(A catch LITERAL) > B`, which at the start of a source needs no parentheses. */
function regroups(node: BinaryExpression): boolean {
  const { left } = node;
  return isComparison(node) && left.kind === "fallback" && left.operator === "catch" && isWrittenAsLiteral(left.right);
}

/** Whether, after `catch`, its first literal would be taken for the whole fallback. */
function startsWithComparedLiteral(node: Expression): boolean {
  for (let outer = node; ;) {
    if (outer.kind === "binary" && isComparison(outer) && isWrittenAsLiteral(outer.left)) return true;
    if (outer.kind !== "binary" && outer.kind !== "fallback" && outer.kind !== "ternary") return false;
    const inner = outer.kind === "ternary" ? outer.condition : outer.left;
    const needed = outer.kind === "ternary" ? LEVEL.or : levelOf(outer);
    if (levelOf(inner) < needed) return false;
    outer = inner;
  }
}

function printTemplatePart(part: string | Expression, setting: Setting): string {
  if (typeof part === "string") return escapeTemplateText(part);
  const source = escapeText(printSource(part, { ...setting, oneLine: true }));
  return !setting.isLegacy && isRepeatCount(source) ? `{ ${source} }` : `{${source}}`;
}

const printPath = (path: PathSegment[], setting: Setting): string =>
  path.map((segment) => printSegment(segment, setting)).join("");

function printSegment({ key, optional }: PathSegment, setting: Setting): string {
  if (typeof key === "string" && isName(key)) return `${optional ? "?." : "."}${key}`;
  let inside: string;
  if (typeof key === "object") inside = printSource(key, setting);
  else inside = typeof key === "string" ? `"${escapeTemplateText(key)}"` : String(key);
  return `${optional ? "?." : ""}[${inside}]`;
}
