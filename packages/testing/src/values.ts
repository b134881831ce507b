import { inspect } from "node:util";

export type Fields = Record<string, unknown>;

export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export function show(value: unknown): string {
  return inspect(value, { depth: 8, breakLength: 100 }).replaceAll("[Object: null prototype] ", "");
}
