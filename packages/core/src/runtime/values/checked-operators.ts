// The operators that fail on values which they do not take. Each is given the place to fail at.

import type { Site } from "../../errors.js";
import { Failure, thrown } from "./failure.js";
import { itemsOf, notAList } from "./lists.js";
import { operators } from "./operators.js";
import { raise } from "./raise.js";
import { describeType } from "./types.js";

type Checked = (site: Site, a: unknown, b?: unknown) => unknown;

function finite(symbol: string, apply: (a: unknown, b: unknown) => number | null): Checked {
  return (site, a, b) => {
    const result = apply(a, b);
    if (result === null || Number.isFinite(result)) return result;
    const dividesByZero = (symbol === "/" || symbol === "%") && operators.multiply(b, 1) === 0;
    const cause = Number.isNaN(result) ? "an operand is not a number" : "the result is too large";
    return new Failure("value", `"${symbol}" gives no number: ${dividesByZero ? "it divides by zero" : cause}`, site);
  };
}

function membership(symbol: string, whenFound: boolean): Checked {
  return (site, value, list) => {
    try {
      if (!Array.isArray(list)) return notAList(symbol, list, site);
      if (value == null) return false;
      // Not `includes`, which would find NaN.
      for (let n = 0; n < list.length; n++) if (list[n] === value) return whenFound;
      return !whenFound;
    } catch (error) {
      return thrown("value", error, site);
    }
  };
}

/** The condition of `require`, `where` and `when`. */
const holds: Checked = (site, value) => {
  if (typeof value === "boolean" || value == null) return value === true;
  return new Failure("value", `A condition must be true or false, but this is ${describeType(value)}`, site);
};

/** A computed key of an object. */
const toKey: Checked = (site, key) => {
  if (key === "__proto__") return new Failure("value", "Unsafe assignment key: __proto__", site);
  if (typeof key === "string" || typeof key === "number") return String(key);
  return new Failure("value", `A key must be text or a number, but this is ${describeType(key)}`, site);
};

export const checkedOperators = {
  finiteAdd: finite("+", operators.add),
  finiteSubtract: finite("-", operators.subtract),
  finiteMultiply: finite("*", operators.multiply),
  finiteDivide: finite("/", operators.divide),
  finiteRemainder: finite("%", operators.remainder),
  finiteNegate: finite("-", operators.negate),
  isIn: membership("in", true),
  isNotIn: membership("not in", false),
  holds,
  toKey,
  itemsOf: itemsOf as Checked,
  raise: raise as Checked,
};

export type CheckedOperator = keyof typeof checkedOperators;
