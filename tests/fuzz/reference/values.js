// Path steps, placeholders and spreads, on values.
import { isDate } from "node:util/types";
import { failure } from "./results.js";

export const isMissing = (value) => value === null || value === undefined;
const isObject = (value) => Object(value) === value;

export function typeName(value) {
  if (isMissing(value)) return value === null ? "null" : "absent";
  if (Array.isArray(value)) return "a list";
  return { string: "text", object: "an object" }[typeof value] ?? `a ${typeof value}`;
}

export const notAList = (operator, value, loc) =>
  failure(`"${operator}" needs a list, but this is ${typeName(value)}`, loc);

/** Getters, Proxies and `toJSON` are the user's code, and may throw. */
export function guarded(loc, compute) {
  try {
    return compute();
  } catch (error) {
    return failure(error.message, loc);
  }
}

/** One step of a path. A computed or negative key finds only own properties. */
export function readKey(holder, key, { isOwnOnly, optional, loc }) {
  const refuse = () => {
    const shown = typeof holder === "string" ? "a string" : String(holder);
    return failure(`Cannot read properties of ${shown} (reading '${isObject(key) ? "[object]" : String(key)}')`, loc);
  };
  if (isMissing(holder)) return refuse();
  if (isObject(key)) return undefined;
  const isFromEnd = typeof key === "number" && key < 0 && (Array.isArray(holder) || typeof holder === "string");
  return guarded(loc, () => {
    const name = isFromEnd ? holder.length + key : key;
    const exists = isOwnOnly ? !isMissing(key) && Object.hasOwn(holder, name) : name in Object(holder);
    if (exists) return holder[name];
    return optional || isObject(holder) ? undefined : refuse();
  });
}

export function asText(value) {
  if (isMissing(value) || typeof value === "function") return "";
  if (isDate(value)) return value.toISOString();
  if (!isObject(value)) return String(value);
  if (value instanceof URL) return value.href;
  return JSON.stringify(value, (_, inner) => (typeof inner === "bigint" ? String(inner) : inner));
}

export function ownEntries(value) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return [];
  return Object.entries(value).filter(([key]) => key !== "__proto__");
}
