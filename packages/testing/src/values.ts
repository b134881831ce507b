// Jest runs tests in a realm of their own, where `instanceof` fails for what Node's modules make.

import { inspect } from "node:util";

export { isRegExp } from "node:util/types";
export { isPlainObject } from "@bridgelang/stdlib/internal";

export type Fields = Record<string, unknown>;

export const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** One given alone is passed as itself, since it may be a class instance. */
export function layOver<Layer extends object>(base: Layer | undefined, top: Layer | undefined): Layer | undefined {
  return base && top ? Object.assign(Object.create(Object.getPrototypeOf(base)), base, top) : (top ?? base);
}

export function show(value: unknown): string {
  return inspect(value, { depth: 8, breakLength: 100 }).replaceAll("[Object: null prototype] ", "");
}
