import { type Expression, type SourceLocation, type SyntaxNode, walkBlock } from "@bridgelang/core/internal";
import { CUT_CONDITION } from "../habits.js";
import { compareStarts } from "../text/positions.js";
import type { LintRule } from "./rule.js";

const LONG_ARROW = '"<--" is an arrow and a minus, which negates the value. Write "<-", or "<- -x" if that is meant.';
const ORDERS = ["<", "<=", ">", ">="];
const TESTS = [...ORDERS, "==", "!=", "in", "not in", "and", "or"];

const isOneOf = (node: Expression, operators: string[]): boolean =>
  node.kind === "binary" && operators.includes(node.operator);

const isTest = (node: Expression): boolean =>
  isOneOf(node, TESTS) ||
  (node.kind === "unary" && node.operator === "not") ||
  (node.kind === "fallback" && node.operator === "||" && isTest(node.right));

const isValue = (node: Expression): boolean =>
  node.kind === "template" || (node.kind === "literal" && typeof node.value !== "boolean");

/** An operand's `loc` leaves out its parentheses, and that of the whole does not. */
const endTogether = (a: SourceLocation, b: SourceLocation): boolean =>
  a.endLine === b.endLine && a.endColumn === b.endColumn;

const startTogether = (a: SourceLocation, b: SourceLocation): boolean => compareStarts(a, b) === 0;

/** A condition ends before "||", "??" and "?", which then apply to the list that the mapping gives. */
function cutsConditionShort(node: SyntaxNode): boolean {
  const head = node.kind === "ternary" ? node.condition : node.kind === "fallback" ? node.left : undefined;
  if (head?.kind !== "mapping" || head.body || head.value || !startTogether(node.loc, head.loc)) return false;
  if (node.kind !== "fallback") return true;
  const { operator, right } = node;
  const isForCondition =
    operator === "||" || isTest(right) || (right.kind === "literal" && typeof right.value === "boolean");
  return isForCondition && right.kind !== "list" && right.kind !== "mapping";
}

function surpriseIn(node: SyntaxNode): string | undefined {
  if (cutsConditionShort(node)) return CUT_CONDITION;
  if (node.kind === "force" && node.when?.kind === "fallback" && node.when.operator === "catch") {
    const { right, loc } = node.when;
    if (node.catchNull || right.kind !== "literal" || right.value !== null || !endTogether(node.loc, loc))
      return undefined;
    return `This "catch null" covers the condition, not the call. For the call, write "force ${node.name.text} catch null when …"; for the condition, "catch false".`;
  }
  if (node.kind === "fallback" && node.operator === "||" && node.right.kind === "ternary") {
    if (!isTest(node.left) || !endTogether(node.loc, node.right.loc)) return undefined;
    return '"a || b ? x : y" means "a || (b ? x : y)", so it gives true when "a" holds. To test both, write "or".';
  }
  if (node.kind !== "binary") return undefined;
  if (isOneOf(node, ORDERS) && isOneOf(node.left, ORDERS)) {
    return '"a < b < c" compares true or false with "c". For a range, write "a < b and b < c".';
  }
  if (node.operator === "or" && isValue(node.right)) {
    return '"or" gives true or false, never its operand. For a fallback write "||"; to test two values, compare each.';
  }
  return undefined;
}

export const noMisleadingOperators: LintRule = ({ document, writtenAt, warn }) => {
  for (const block of document.blocks) {
    walkBlock(block, (node) => {
      const { startColumn } = node.loc;
      const isLongArrow =
        node.kind === "unary" &&
        writtenAt(block, { ...node.loc, startColumn: startColumn - 2, endColumn: startColumn + 1 }) === "<-- ";
      const message = isLongArrow ? LONG_ARROW : surpriseIn(node);
      if (message) warn(block, node.loc, "misleading-operator", message);
    });
  }
};
