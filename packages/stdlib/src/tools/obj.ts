// Only own keys are read, and objects are made by `fromEntries`, for which `__proto__` is a key like any other.

import { toKey } from "../json-text.js";
import { asText, isRecord, kindOf, refuse } from "../kinds.js";
import { isPlainObject, timeOf } from "../realm.js";
import { type Inputs, pureTool } from "../sync-tool.js";

type Members = Record<string, unknown>;

export const keys = /* @__PURE__ */ pureTool(["in"], ({ in: object }): string[] | undefined =>
  isRecord(object) ? Object.keys(object) : undefined,
);

export const values = /* @__PURE__ */ pureTool(["in"], ({ in: object }): unknown[] | undefined =>
  isRecord(object) ? Object.values(object) : undefined,
);

export const entries = /* @__PURE__ */ pureTool(["in"], ({ in: object }): Members[] | undefined =>
  isRecord(object) ? Object.entries(object).map(([key, value]) => ({ key, value })) : undefined,
);

export const fromEntries = /* @__PURE__ */ pureTool(["in"], ({ in: items }): Members | undefined => {
  if (!Array.isArray(items)) return undefined;
  const pairs = Array.from(items, (item) => (isRecord(item) ? [toKey(item.key), item.value] : []));
  // One item that is no entry spoils the object: leaving it out would lose its value in silence.
  return pairs.every(([key]) => key !== undefined) ? Object.fromEntries(pairs) : undefined;
});

function select({ in: object, keys: listed }: Inputs, keepsListed: boolean): Members | undefined {
  if (!isRecord(object) || !Array.isArray(listed)) return undefined;
  const names = new Set(Array.from(listed, asText));
  if (names.has(undefined)) return undefined;
  const kept = keepsListed
    ? [...(names as Set<string>)].filter((key) => Object.prototype.propertyIsEnumerable.call(object, key))
    : Object.keys(object).filter((key) => !names.has(key));
  return Object.fromEntries(kept.map((key) => [key, object[key]]));
}

export const pick = /* @__PURE__ */ pureTool(["in", "keys"], (input) => select(input, true));

export const omit = /* @__PURE__ */ pureTool(["in", "keys"], (input) => select(input, false));

function kindOfData(value: unknown): string {
  const kind = kindOf(value);
  if (kind !== "object" || isPlainObject(value)) return kind;
  throw new Error("std.obj.equal compares plain data, but met a function or an instance of a class");
}

/** A member that is undefined is absent, as it is in JSON. */
const presentKeys = (object: Members): string[] => Object.keys(object).filter((key) => object[key] !== undefined);

/** It keeps its own list of what is left, and compares each pair of objects once: depth and cycles are safe. */
function isEqual(first: unknown, second: unknown): boolean {
  const pending = [[first, second]];
  const partners = new Map<unknown, Set<unknown>>();
  for (const [a, b] of pending) {
    if (a === b || Object.is(a, b) || partners.get(a)?.has(b)) continue;
    const kind = kindOfData(a);
    if (kind !== kindOfData(b)) return false;
    if (kind === "date" && Object.is(timeOf(a), timeOf(b))) continue;
    if (kind !== "array" && kind !== "object") return false;

    partners.set(a, (partners.get(a) ?? new Set()).add(b));
    const [left, right] = [a as Members, b as Members];
    const names = presentKeys(left);
    if (names.length !== presentKeys(right).length || (kind === "array" && left.length !== right.length)) return false;
    for (const name of names) {
      if (!Object.hasOwn(right, name)) return false;
      pending.push([left[name], right[name]]);
    }
  }
  return true;
}

export const equal = /* @__PURE__ */ pureTool(["in", "value"], ({ in: first, value: second }): boolean =>
  first === undefined && second === undefined ? refuse("obj.equal", "in", "a value", first) : isEqual(first, second),
);
