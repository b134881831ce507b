// The GraphQL type that observed values suggest. Everything is nullable, and what fits nothing else is JSON.

import { isNativeError, isPromise } from "node:util/types";
import { isPlainObject, type Fields } from "../values.js";

export const JSON_SCALAR = "ObservedJSON";

export type Shape =
  { kind: "scalar"; name: string } | { kind: "list"; item: Shape } | { kind: "object"; fields: Map<string, Shape> };

/** The scenario holds something that no GraphQL request could. */
export class NotGraphql extends Error {}

const JSON_SHAPE: Shape = { kind: "scalar", name: JSON_SCALAR };

const isName = (text: string): boolean => /^(?!__)[A-Za-z_]\w*$/.test(text);

export function checkName(what: string, text: string): string {
  if (!isName(text)) throw new NotGraphql(`the ${what} "${text}" is not a GraphQL name`);
  return text;
}

export function scalarNameOf(value: unknown): string {
  if (typeof value === "string") return "String";
  if (typeof value === "boolean") return "Boolean";
  return Number.isFinite(value) ? "Float" : JSON_SCALAR;
}

/** GraphQL would call a function, throw an Error and wait for a promise, and it finds `toString` in any object. */
function isServedAsIs([key, value]: [string, unknown]): boolean {
  const isActive = typeof value === "function" || isNativeError(value) || isPromise(value);
  return isName(key) && !(key in Object.prototype) && !isActive;
}

/** The paths that go on below each requested key, or undefined when everything is requested. */
function requestedKeys(paths: string[][]): Map<string, string[][]> | undefined {
  if (paths.length === 0 || paths.some(([key]) => key === undefined || key === "*")) return undefined;
  const keys = new Map<string, string[][]>();
  for (const [key, ...rest] of paths) keys.set(checkName("requested field", key!), [...(keys.get(key!) ?? []), rest]);
  return keys;
}

function observedKeys(values: unknown[]): Map<string, string[][]> | undefined {
  if (!values.every(isPlainObject)) return undefined;
  const entries = values.flatMap((value) => Object.entries(value));
  return entries.length > 0 && entries.every(isServedAsIs) ? new Map(entries.map(([key]) => [key, []])) : undefined;
}

function shapeOf(seen: unknown[], paths: string[][], ancestors: ReadonlySet<unknown>): Shape {
  const values = seen.filter((value) => value != null);
  if (values.some((value) => ancestors.has(value))) return JSON_SHAPE;
  const holders = values.filter((value) => typeof value === "object");
  const inside = new Set([...ancestors, ...holders]);

  if (values.length > 0 && values.every(Array.isArray)) {
    return { kind: "list", item: shapeOf(values.flat(), paths, inside) };
  }
  const areObjects = holders.length === values.length && !values.some(Array.isArray);
  const keys = areObjects ? (requestedKeys(paths) ?? observedKeys(values)) : undefined;
  if (keys) {
    const fieldShape = (key: string, below: string[][]): Shape => {
      if (key in Object.prototype && !values.every((value) => Object.hasOwn(value, key))) {
        throw new NotGraphql(`GraphQL would find the requested field "${key}" in any object`);
      }
      const held = values.map((value) => (value as Fields)[key]);
      return shapeOf(held, below, inside);
    };
    return { kind: "object", fields: new Map([...keys].map(([key, below]) => [key, fieldShape(key, below)])) };
  }
  const [name, other] = new Set(values.map(scalarNameOf));
  return name !== undefined && other === undefined ? { kind: "scalar", name } : JSON_SHAPE;
}

/** The shape of the requested part of `data`. A requested field is in it even if `data` lacks it. */
export function inferShape(data: unknown, requestedFields: readonly string[] = []): Shape {
  const paths = requestedFields.map((field) => field.split("."));
  return shapeOf([data], paths, new Set());
}

/** What GraphQL should serve of `value` when all of `shape` is selected. */
export function project(value: unknown, shape: Shape): unknown {
  if (value == null) return null;
  if (shape.kind === "scalar") return value;
  if (shape.kind === "list") return Array.from(value as unknown[], (item) => project(item, shape.item));
  return Object.fromEntries([...shape.fields].map(([key, inner]) => [key, project((value as Fields)[key], inner)]));
}
