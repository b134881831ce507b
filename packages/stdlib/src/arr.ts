import { toNumber } from "./num.js";
import { type Inputs, isObject, isOn, syncTool } from "./sync-tool.js";

function matches(item: unknown, criteria: Inputs): boolean {
  if (!isObject(item)) return false;
  for (const key in criteria) if (key !== "in" && item[key] !== criteria[key]) return false;
  return true;
}

/** A new array of each item's value at the dotted path `by`, or of the items themselves without one. */
function valuesAt({ in: items, by }: Inputs): unknown[] | undefined {
  if (!Array.isArray(items)) return undefined;
  if (by == null || by === "") return [...items];
  if (typeof by !== "string" && typeof by !== "number") return undefined;
  const steps = String(by).split(".");
  const isSafe = !steps.some((step) => step === "__proto__" || step === "constructor" || step === "prototype");
  return items.map((value) => {
    for (const step of steps) value = isSafe ? value?.[step] : undefined;
    return value;
  });
}

type SortKey = number | bigint | string | undefined;

/** Texts order as numbers only when every one of them is numeric, which keeps the order consistent. */
function sortKeys(values: unknown[]): SortKey[] {
  const hasWords = values.some((value) => typeof value === "string" && toNumber(value) === undefined);
  return values.map((value) => {
    // Long ids arrive as text, and would tie as numbers.
    if (typeof value === "string") return hasWords ? value : /^-?\d{16,}$/.test(value) ? BigInt(value) : Number(value);
    if (typeof value === "bigint") return value;
    const number = typeof value === "number" || typeof value === "boolean" || value instanceof Date ? +value : NaN;
    return Number.isNaN(number) ? undefined : number;
  });
}

/** Numbers come before texts; what has no order comes last in either direction. */
function compare(a: SortKey, b: SortKey, direction: number): number {
  if (a === undefined || b === undefined) return +(a === undefined) - +(b === undefined);
  return direction * (+(typeof a === "string") - +(typeof b === "string") || (a < b ? -1 : +(a > b)));
}

function extreme(input: Inputs, direction: number): unknown {
  const values = valuesAt(input) ?? [];
  const keys = sortKeys(values);
  let best = -1;
  let bestKey: SortKey;
  keys.forEach((key, index) => {
    if (compare(key, bestKey, direction) < 0) [best, bestKey] = [index, key];
  });
  return values[best];
}

export const arr = {
  filter: syncTool((input: Inputs): unknown[] | undefined =>
    Array.isArray(input.in) ? input.in.filter((item) => matches(item, input)) : undefined,
  ),
  find: syncTool((input: Inputs): unknown =>
    Array.isArray(input.in) ? input.in.find((item) => matches(item, input)) : undefined,
  ),
  first: syncTool(({ in: items, strict }: Inputs): unknown => {
    const isList = Array.isArray(items);
    if (isOn(strict) && !(isList && items.length === 1)) {
      throw new Error(`std.arr.first expected exactly one item, but got ${isList ? items.length : "no array"}`);
    }
    return isList ? items[0] : undefined;
  }),
  toArray: syncTool(({ in: value }: Inputs): unknown[] => (Array.isArray(value) ? value : [value])),
  includes: syncTool(({ in: items, value }: Inputs): boolean | undefined =>
    Array.isArray(items) ? items.includes(value) : undefined,
  ),
  join: syncTool(({ in: items, separator }: Inputs): string | undefined => {
    try {
      return Array.isArray(items) ? items.join((separator ?? ",") as string) : undefined;
    } catch {
      return undefined; // A Symbol, or an object without a prototype, has no text.
    }
  }),
  slice: syncTool(({ in: items, start, end }: Inputs): unknown[] | undefined => {
    const from = toNumber(start ?? 0);
    const to = toNumber(end ?? Infinity);
    return Array.isArray(items) && from !== undefined && to !== undefined ? items.slice(from, to) : undefined;
  }),
  flatten: syncTool(({ in: items }: Inputs): unknown[] | undefined =>
    Array.isArray(items) ? items.flat() : undefined,
  ),
  pluck: syncTool((input: Inputs): unknown[] | undefined => valuesAt(input)),
  sort: syncTool((input: Inputs): unknown[] | undefined => {
    const values = valuesAt(input);
    if (!values) return undefined;
    const keys = sortKeys(values);
    const direction = isOn(input.desc) ? -1 : 1;
    return [...keys.keys()]
      .toSorted((a, b) => compare(keys[a], keys[b], direction))
      .map((index) => (input.in as unknown[])[index]);
  }),
  unique: syncTool((input: Inputs): unknown[] | undefined => {
    const values = valuesAt(input);
    const seen = new Set();
    return values && (input.in as unknown[]).filter((_, index) => seen.size < seen.add(values[index]).size);
  }),
  sum: syncTool((input: Inputs): number | undefined => {
    // One item that is not a number spoils the total: leaving it out would give a wrong sum that looks right.
    const total = valuesAt(input)?.reduce((sum: number, value) => sum + (toNumber(value ?? 0) ?? NaN), 0);
    return Number.isNaN(total) ? undefined : total;
  }),
  min: syncTool((input: Inputs): unknown => extreme(input, 1)),
  max: syncTool((input: Inputs): unknown => extreme(input, -1)),
};
