// Each operator tests for two numbers first, so that the common case stays small enough to be inlined.

import { order, toNumber } from "./order.js";

function onNumbers(a: unknown, b: unknown, apply: (a: number, b: number) => number | null): number | null {
  return a == null || b == null ? null : apply(toNumber(a), toNumber(b));
}

type Arithmetic = (a: unknown, b: unknown) => number | null;
type Comparison = (a: unknown, b: unknown) => boolean;

const add: Arithmetic = (a, b) => (typeof a === "number" && typeof b === "number" ? a + b : onNumbers(a, b, add));
const subtract: Arithmetic = (a, b) =>
  typeof a === "number" && typeof b === "number" ? a - b : onNumbers(a, b, subtract);
const multiply: Arithmetic = (a, b) =>
  typeof a === "number" && typeof b === "number" ? a * b : onNumbers(a, b, multiply);
const divide: Arithmetic = (a, b) => (typeof a === "number" && typeof b === "number" ? a / b : onNumbers(a, b, divide));
const remainder: Arithmetic = (a, b) =>
  typeof a === "number" && typeof b === "number" ? a % b : onNumbers(a, b, remainder);
const negate: Arithmetic = (a) => (typeof a === "number" ? -a : a == null ? null : -toNumber(a));

const equal: Comparison = (a, b) => a === b || (a == null && b == null);
const notEqual: Comparison = (a, b) => a !== b && (a != null || b != null);
const strictEqual: Comparison = (a, b) => a === b && a !== undefined;
const strictNotEqual: Comparison = (a, b) => a !== b || a === undefined;

function orderings(isStrict: boolean): [Comparison, Comparison, Comparison, Comparison] {
  return [
    (a, b) => (typeof a === "number" && typeof b === "number" ? a < b : order(a, b, isStrict) < 0),
    (a, b) => (typeof a === "number" && typeof b === "number" ? a <= b : order(a, b, isStrict) <= 0),
    (a, b) => (typeof a === "number" && typeof b === "number" ? a > b : order(a, b, isStrict) > 0),
    (a, b) => (typeof a === "number" && typeof b === "number" ? a >= b : order(a, b, isStrict) >= 0),
  ];
}

const [less, lessOrEqual, greater, greaterOrEqual] = orderings(false);
const [strictLess, strictLessOrEqual, strictGreater, strictGreaterOrEqual] = orderings(true);
const not: Comparison = (a) => !a;
const truthy: Comparison = (a) => !!a;

export const operators = {
  add,
  subtract,
  multiply,
  divide,
  remainder,
  negate,
  equal,
  notEqual,
  less,
  lessOrEqual,
  greater,
  greaterOrEqual,
  strictEqual,
  strictNotEqual,
  strictLess,
  strictLessOrEqual,
  strictGreater,
  strictGreaterOrEqual,
  not,
  truthy,
};

export type Operator = keyof typeof operators;
