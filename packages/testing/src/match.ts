import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { isDate } from "node:util/types";
import { isPlainObject, isRegExp, show, type Fields } from "./values.js";

export type Path = (string | number)[];

/** Judges one place in its own way: true for a match, a sentence for a difference, undefined to leave it. */
export type Judge = (actual: unknown, expected: unknown, path: Path) => true | string | undefined;

/** `search` ignores `lastIndex`, so an expression with the `g` flag gives each engine the same answer. */
export const matchesText = (pattern: RegExp, text: string): boolean => text.search(pattern) >= 0;

const isSame = (a: unknown, b: unknown): boolean =>
  isDate(a) && isDate(b) ? Object.is(a.getTime(), b.getTime()) : isDeepStrictEqual(a, b);

export function formatPath(root: string, path: Path): string {
  const stepOf = (key: Path[number]): string =>
    typeof key === "string" && /^[\p{L}_][\p{L}\d_]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  return root + path.map(stepOf).join("");
}

/** Fails with every place where `actual` is not as `expected` says. An object there lists only the keys that matter. */
export function assertMatches(root: string, whole: unknown, expectation: unknown, judge?: Judge): void {
  function differences(actual: unknown, expected: unknown, path: Path): string[] {
    const at = (sentence: string): string[] => [`${formatPath(root, path)} ${sentence}`];
    const verdict = judge?.(actual, expected, path);
    if (verdict !== undefined) return verdict === true ? [] : at(verdict);

    if (Array.isArray(expected) && Array.isArray(actual)) {
      if (actual.length !== expected.length) return at(`has length ${actual.length}, expected ${expected.length}`);
      return [...expected].flatMap((item, index) => differences(actual[index], item, [...path, index]));
    }
    if (isPlainObject(expected) && typeof actual === "object" && actual !== null && !Array.isArray(actual)) {
      return Object.keys(expected).flatMap((key) =>
        differences((actual as Fields)[key], expected[key], [...path, key]),
      );
    }
    const isText = isRegExp(expected) && typeof actual === "string";
    const isMatch = isText ? matchesText(expected, actual) : isSame(actual, expected);
    return isMatch ? [] : at(`is ${show(actual)}, expected ${show(expected)}`);
  }

  const found = differences(whole, expectation, []);
  if (found.length > 0) assert.fail(`${found.join("\n")}\n\n${root}: ${show(whole)}`);
}
