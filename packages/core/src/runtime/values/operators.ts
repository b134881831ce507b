// Each operator tests for two numbers first, so that the common case stays small enough to be inlined.

function toNumber(value: unknown): number {
  switch (typeof value) {
    case "number":
      return value;
    case "boolean":
    case "bigint":
      return Number(value);
    case "string":
      return value.trim() === "" ? NaN : Number(value);
    default:
      return timeOf(value) ?? NaN;
  }
}

/** A Date's time, and undefined for anything else, even what only inherits from Date. */
export function timeOf(value: unknown): number | undefined {
  try {
    return value instanceof Date ? Date.prototype.getTime.call(value) : undefined;
  } catch {
    return undefined;
  }
}

function onNumbers(a: unknown, b: unknown, apply: (a: number, b: number) => number | null): number | null {
  return a == null || b == null ? null : apply(toNumber(a), toNumber(b));
}

/** Negative, zero or positive; NaN when the two have no order, which fails every comparison. */
function order(a: unknown, b: unknown): number {
  const [x, y] = [toNumber(a), toNumber(b)];
  if (typeof a === "string" && typeof b === "string" && (Number.isNaN(x) || Number.isNaN(y))) {
    return a < b ? -1 : Number(a > b);
  }
  return x === y ? 0 : x - y;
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
const less: Comparison = (a, b) => (typeof a === "number" && typeof b === "number" ? a < b : order(a, b) < 0);
const lessOrEqual: Comparison = (a, b) => (typeof a === "number" && typeof b === "number" ? a <= b : order(a, b) <= 0);
const greater: Comparison = (a, b) => (typeof a === "number" && typeof b === "number" ? a > b : order(a, b) > 0);
const greaterOrEqual: Comparison = (a, b) =>
  typeof a === "number" && typeof b === "number" ? a >= b : order(a, b) >= 0;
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
  not,
  truthy,
};

export type Operator = keyof typeof operators;
