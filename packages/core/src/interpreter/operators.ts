// Each operator has a closure of its own for the common operands, as the compiler writes those in place. One shared
// closure would need a second call to reach the operator, and that costs more than all else it does.

import type { CheckedStep, OperatorStep, Scope } from "../plan/types.js";
import { Failure, failureAmong } from "../runtime/values/failure.js";
import { checkedOperators, type CheckedOperator } from "../runtime/values/checked-operators.js";
import { operators, type Operator } from "../runtime/values/operators.js";
import type { Builder, Evaluate } from "./frames.js";

type Apply = (a: unknown, b?: unknown) => unknown;
/** Without `right`, the second operand is `literal`. */
type Build = (left: Evaluate, right: Evaluate | undefined, literal: unknown, general: Apply) => Evaluate;

export function unlessFailed(apply: Apply): Apply {
  return (a, b) => (a instanceof Failure || b instanceof Failure ? failureAmong([a, b]) : apply(a, b));
}

const IN_ANY_VERSION = {
  add: (left, right, literal, general) => (frame) => {
    const a = left(frame);
    const b = right ? right(frame) : literal;
    return typeof a === "number" && typeof b === "number" ? a + b : general(a, b);
  },
  subtract: (left, right, literal, general) => (frame) => {
    const a = left(frame);
    const b = right ? right(frame) : literal;
    return typeof a === "number" && typeof b === "number" ? a - b : general(a, b);
  },
  multiply: (left, right, literal, general) => (frame) => {
    const a = left(frame);
    const b = right ? right(frame) : literal;
    return typeof a === "number" && typeof b === "number" ? a * b : general(a, b);
  },
  divide: (left, right, literal, general) => (frame) => {
    const a = left(frame);
    const b = right ? right(frame) : literal;
    return typeof a === "number" && typeof b === "number" ? a / b : general(a, b);
  },
  less: (left, right, literal, general) => (frame) => {
    const a = left(frame);
    const b = right ? right(frame) : literal;
    return typeof a === "number" && typeof b === "number" ? a < b : general(a, b);
  },
  lessOrEqual: (left, right, literal, general) => (frame) => {
    const a = left(frame);
    const b = right ? right(frame) : literal;
    return typeof a === "number" && typeof b === "number" ? a <= b : general(a, b);
  },
  greater: (left, right, literal, general) => (frame) => {
    const a = left(frame);
    const b = right ? right(frame) : literal;
    return typeof a === "number" && typeof b === "number" ? a > b : general(a, b);
  },
  greaterOrEqual: (left, right, literal, general) => (frame) => {
    const a = left(frame);
    const b = right ? right(frame) : literal;
    return typeof a === "number" && typeof b === "number" ? a >= b : general(a, b);
  },
  truthy: (left, _right, _literal, general) => (frame) => {
    const a = left(frame);
    return typeof a === "boolean" ? a : general(a);
  },
} satisfies Partial<Record<Operator, Build>>;

const BUILDERS: Partial<Record<Operator | CheckedOperator, Build>> = {
  ...IN_ANY_VERSION,
  strictLess: IN_ANY_VERSION.less,
  strictLessOrEqual: IN_ANY_VERSION.lessOrEqual,
  strictGreater: IN_ANY_VERSION.greater,
  strictGreaterOrEqual: IN_ANY_VERSION.greaterOrEqual,
  finiteAdd: (left, right, literal, general) => (frame) => {
    const a = left(frame);
    const b = right ? right(frame) : literal;
    return typeof a === "number" && typeof b === "number" && Number.isFinite(a + b) ? a + b : general(a, b);
  },
  finiteSubtract: (left, right, literal, general) => (frame) => {
    const a = left(frame);
    const b = right ? right(frame) : literal;
    return typeof a === "number" && typeof b === "number" && Number.isFinite(a - b) ? a - b : general(a, b);
  },
  finiteMultiply: (left, right, literal, general) => (frame) => {
    const a = left(frame);
    const b = right ? right(frame) : literal;
    return typeof a === "number" && typeof b === "number" && Number.isFinite(a * b) ? a * b : general(a, b);
  },
};

function functionOf(step: OperatorStep | CheckedStep): Apply {
  return step.kind === "operator"
    ? operators[step.operator]
    : checkedOperators[step.operator].bind(undefined, step.site);
}

export function buildOperator(builder: Builder, step: OperatorStep | CheckedStep, at: Scope): Evaluate {
  const apply = functionOf(step);
  const general = unlessFailed(apply);
  const left = builder.value(step.left, at);
  const literal = step.right?.kind === "literal" ? step.right.value : undefined;
  const right = step.right && step.right.kind !== "literal" ? builder.value(step.right, at) : undefined;
  const build = BUILDERS[step.operator];
  if (build) return build(left, right, literal, general);
  if (right) return (frame) => general(left(frame), right(frame));
  return (frame) => {
    const a = left(frame);
    return typeof a === "object" ? general(a, literal) : apply(a, literal);
  };
}
