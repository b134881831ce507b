import { isDate, isProxy } from "node:util/types";

/** An array, or an object that is no instance of a class, from any realm. */
export function isPlain(value) {
  if (typeof value !== "object" || value === null || isProxy(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

const identities = new WeakMap();
let lastIdentity = 0;

function identityOf(object) {
  if (!identities.has(object)) identities.set(object, ++lastIdentity);
  return identities.get(object);
}

/**
 * Text that is equal for equal values. Instances and functions show only their class or name, which holds across runs.
 * `asMemoize` tells them apart, as memoize does within a run, and lets what a getter or a Proxy throws through.
 */
export function fingerprint(value, { sorted = false, asMemoize = false } = {}) {
  const member = (holder, key) => {
    try {
      return describe(holder[key]);
    } catch (error) {
      if (asMemoize) throw error;
      return "<throws>";
    }
  };
  const describe = (part) => {
    if (typeof part === "string") return JSON.stringify(part);
    if (Object(part) !== part) {
      return Object.is(part, -0) ? "-0" : `${String(part)}${typeof part === "bigint" ? "n" : ""}`;
    }
    if (isProxy(part)) return asMemoize ? part.anything : "<Proxy>";
    if (Array.isArray(part)) return `[${Array.from(part.keys(), (index) => member(part, index)).join(", ")}]`;
    if (isPlain(part)) {
      const keys = sorted ? Object.keys(part).sort() : Object.keys(part);
      return `{${keys.map((key) => `${JSON.stringify(key)}: ${member(part, key)}`).join(", ")}}`;
    }
    if (isDate(part)) return `Date(${part.getTime()})`;
    if (asMemoize) return `<${identityOf(part)}>`;
    return `<${typeof part === "function" ? `function ${part.name}` : part.constructor?.name}>`;
  };
  return describe(value);
}
