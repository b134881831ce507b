// How values convert to numbers, and how two of them are ordered.

import { parseIsoTime, timeOf } from "@bridgelang/stdlib/internal";

const INTEGER_TEXT = /^\s*([+-]?\d+)(?:\.0*)?\s*$/;

export function toNumber(value: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value === "string") return value.trim() === "" ? NaN : Number(value);
  return typeof value === "boolean" || typeof value === "bigint" ? Number(value) : (timeOf(value) ?? NaN);
}

function compare<Value extends string | number | bigint>(a: Value, b: Value): number {
  return a < b ? -1 : Number(a > b);
}

/** With all its digits, where `rounded` may have lost some. */
function exactly(value: unknown, rounded: number): number | bigint {
  const digits = typeof value === "string" ? INTEGER_TEXT.exec(value)?.[1] : undefined;
  return digits ? BigInt(digits) : typeof value === "bigint" ? value : rounded;
}

/** For a Date and ISO text, or two ISO times with zones. NaN for any other pair. */
function orderInTime(a: unknown, b: unknown): number {
  const needsZone = typeof a === "string" && typeof b === "string";
  const instantOf = (value: unknown): { time: number; fraction: number } => {
    const parsed = typeof value === "string" ? parseIsoTime(value) : undefined;
    return parsed && (parsed.hasZone || !needsZone) ? parsed : { time: timeOf(value) ?? NaN, fraction: 0 };
  };
  const first = instantOf(a);
  if (Number.isNaN(first.time)) return NaN;
  const second = instantOf(b);
  return first.time === second.time ? first.fraction - second.fraction : first.time - second.time;
}

/**
 * Negative, zero or positive; NaN when the two have no order, which fails every comparison. `isStrict` leaves numeric
 * text and other text without one.
 */
export function order(a: unknown, b: unknown, isStrict: boolean): number {
  const [x, y] = [toNumber(a), toNumber(b)];
  // Rounding never swaps two numbers, so only a tie can be wrong.
  if (x === y) return Math.abs(x) > Number.MAX_SAFE_INTEGER ? compare(exactly(a, x), exactly(b, y)) : 0;
  if (!Number.isNaN(x) && !Number.isNaN(y)) return x - y;
  const inTime = orderInTime(a, b);
  if (!Number.isNaN(inTime) || typeof a !== "string" || typeof b !== "string") return inTime;
  return isStrict && Number.isNaN(x) !== Number.isNaN(y) ? NaN : compare(a, b);
}
