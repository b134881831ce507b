import { toKey } from "../json-text.js";
import { refuse } from "../kinds.js";
import { timeOf } from "../realm.js";
import { ANY_INPUTS, type Inputs, isObject, isOn, pureTool } from "../sync-tool.js";
import { toNumber } from "../to-number.js";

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
    const number = typeof value === "number" || typeof value === "boolean" ? +value : (timeOf(value) ?? NaN);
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

export const filter = /* @__PURE__ */ pureTool(ANY_INPUTS, (input): unknown[] | undefined =>
  Array.isArray(input.in) ? input.in.filter((item) => matches(item, input)) : undefined,
);

export const find = /* @__PURE__ */ pureTool(ANY_INPUTS, (input): unknown =>
  Array.isArray(input.in) ? input.in.find((item) => matches(item, input)) : undefined,
);

export const first = /* @__PURE__ */ pureTool(["in", "strict"], ({ in: items, strict }): unknown => {
  const isList = Array.isArray(items);
  if (isOn(strict) && !(isList && items.length === 1)) {
    throw new Error(`std.arr.first expected exactly one item, but got ${isList ? items.length : "no array"}`);
  }
  return isList ? items[0] : undefined;
});

export const toArray = /* @__PURE__ */ pureTool(["in"], ({ in: value }): unknown[] =>
  Array.isArray(value) ? value : [value],
);

export const includes = /* @__PURE__ */ pureTool(["in", "value"], ({ in: items, value }): boolean | undefined =>
  Array.isArray(items) ? items.includes(value) : undefined,
);

export const join = /* @__PURE__ */ pureTool(["in", "separator"], ({ in: items, separator }): string | undefined => {
  try {
    return Array.isArray(items) ? items.join((separator ?? ",") as string) : undefined;
  } catch {
    return undefined; // A Symbol, or an object without a prototype, has no text.
  }
});

export const slice = /* @__PURE__ */ pureTool(
  ["in", "start", "end"],
  ({ in: items, start, end }): unknown[] | undefined => {
    const from = toNumber(start ?? 0);
    const to = toNumber(end ?? Infinity);
    return Array.isArray(items) && from !== undefined && to !== undefined ? items.slice(from, to) : undefined;
  },
);

export const flatten = /* @__PURE__ */ pureTool(["in"], ({ in: items }): unknown[] | undefined =>
  Array.isArray(items) ? items.flat() : undefined,
);

export const pluck = /* @__PURE__ */ pureTool(["in", "by"], (input): unknown[] | undefined => valuesAt(input));

export const sort = /* @__PURE__ */ pureTool(["in", "by", "desc"], (input): unknown[] | undefined => {
  const values = valuesAt(input);
  if (!values) return undefined;
  const keys = sortKeys(values);
  const direction = isOn(input.desc) ? -1 : 1;
  return [...keys.keys()]
    .toSorted((a, b) => compare(keys[a], keys[b], direction))
    .map((index) => (input.in as unknown[])[index]);
});

export const unique = /* @__PURE__ */ pureTool(["in", "by"], (input): unknown[] | undefined => {
  const values = valuesAt(input);
  const seen = new Set();
  return values && (input.in as unknown[]).filter((_, index) => seen.size < seen.add(values[index]).size);
});

export const sum = /* @__PURE__ */ pureTool(["in", "by"], (input): number | undefined => {
  const values = input.by == null ? input.in : valuesAt(input);
  if (!Array.isArray(values)) return undefined;
  let total = 0;
  // One item that is not a number spoils the total: leaving it out would give a wrong sum that looks right.
  for (let n = 0; n < values.length; n++) total += toNumber(values[n] ?? 0) ?? NaN;
  return Number.isNaN(total) ? undefined : total;
});

export const min = /* @__PURE__ */ pureTool(["in", "by"], (input): unknown => extreme(input, 1));

export const max = /* @__PURE__ */ pureTool(["in", "by"], (input): unknown => extreme(input, -1));

export const any = /* @__PURE__ */ pureTool(["in"], ({ in: items }): boolean =>
  Array.isArray(items) ? items.includes(true) : refuse("arr.any", "in", "a list", items),
);

// Not `every`, which passes over the holes of a sparse array.
export const all = /* @__PURE__ */ pureTool(["in"], ({ in: items }): boolean =>
  Array.isArray(items) ? items.findIndex((item) => item !== true) < 0 : refuse("arr.all", "in", "a list", items),
);

export const compact = /* @__PURE__ */ pureTool(["in"], ({ in: items }): unknown[] | undefined => {
  if (!Array.isArray(items)) return undefined;
  // On the short lists of a policy's reasons, `filter` takes twice as long.
  const present: unknown[] = [];
  for (let n = 0; n < items.length; n++) if (items[n] != null) present.push(items[n]);
  return present;
});

export const reverse = /* @__PURE__ */ pureTool(["in"], ({ in: items }): unknown[] | undefined =>
  Array.isArray(items) ? items.toReversed() : undefined,
);

/** A Map and then `fromEntries`, so that a key such as `__proto__` is a key like any other. */
function keyedBy(input: Inputs, memberOf: (group: unknown[]) => unknown): Record<string, unknown> | undefined {
  const values = valuesAt(input);
  if (!values) return undefined;
  const groups = new Map<string, unknown[]>();
  values.forEach((value, index) => {
    const key = toKey(value);
    if (key === undefined) return;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push((input.in as unknown[])[index]);
  });
  return Object.fromEntries(Array.from(groups, ([key, group]) => [key, memberOf(group)]));
}

export const groupBy = /* @__PURE__ */ pureTool(["in", "by"], (input) => keyedBy(input, (group) => group));

export const indexBy = /* @__PURE__ */ pureTool(["in", "by"], (input) => keyedBy(input, (group) => group[0]));
