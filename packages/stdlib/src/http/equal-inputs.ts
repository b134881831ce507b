// The nested field of a long list makes the same few calls many times over. These two let the engine find such a call
// for much less than it costs to build its request.

import { isPlainObject } from "../realm.js";
import type { Inputs } from "../sync-tool.js";

const MAX_DEPTH = 8;

/** Made of what tells a program's calls apart most of the time. */
export function keyOf(input: unknown): string {
  let key = "";
  for (const name in input as Inputs) {
    const value = (input as Inputs)[name];
    if (name !== "baseUrl" && (typeof value === "string" || typeof value === "number")) key += value;
  }
  return key;
}

/** Members count in their order, as they do in a request. What is not plain data equals only itself. */
export function areEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true;
  if (depth === MAX_DEPTH) return false;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, n) => areEqual(item, b[n], depth + 1));
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const names = Object.keys(b);
  let count = 0;
  for (const name in a) if (name !== names[count++] || !areEqual(a[name], b[name], depth + 1)) return false;
  return count === names.length;
}
