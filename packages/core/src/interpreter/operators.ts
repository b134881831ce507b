// Each operator has a closure of its own for the common operands, as the compiler writes those in place. One shared
// closure would need a second call to reach the operator, and that costs more than all else it does.

import type { OperatorStep } from "../plan/types.js";
import { Failure, failureAmong } from "../runtime/values/failure.js";
import { operators, type Operator } from "../runtime/values/operators.js";
import type { Evaluate } from "./frames.js";

type Apply = (a: unknown, b?: unknown) => unknown;
/** Without `right`, the second operand is `literal`. */
type Build = (left: Evaluate, right: Evaluate | undefined, literal: unknown, general: Apply) => Evaluate;

export function unlessFailed(apply: Apply): Apply {
  return (a, b) => (a instanceof Failure || b instanceof Failure ? failureAmong([a, b]) : apply(a, b));
}

const BUILDERS: Partial<Record<Operator, Build>> = {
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
};

export function buildOperator({ operator, args }: OperatorStep, left: Evaluate, second?: Evaluate): Evaluate {
  const apply = operators[operator];
  const general = unlessFailed(apply);
  const literal = args[1]?.kind === "literal" ? args[1].value : undefined;
  const right = args[1]?.kind === "literal" ? undefined : second;
  const build = BUILDERS[operator];
  if (build) return build(left, right, literal, general);
  if (right) return (frame) => general(left(frame), right(frame));
  return (frame) => {
    const a = left(frame);
    return typeof a === "object" ? general(a, literal) : apply(a, literal);
  };
}
