// Operators, path steps and placeholders, on values.
import { failure } from "./results.js";

const isMissing = (value) => value === null || value === undefined;
const isObject = (value) => Object(value) === value;

function asNumber(value) {
  if (typeof value === "string") return value.trim() === "" ? NaN : Number(value);
  return ["number", "boolean", "bigint"].includes(typeof value) || value instanceof Date ? Number(value) : NaN;
}

const arithmetic = (apply) => (a, b) => (isMissing(a) || isMissing(b) ? null : apply(asNumber(a), asNumber(b)));

const comparison = (holds) => (a, b) => {
  const areText = typeof a === "string" && typeof b === "string" && [a, b].map(asNumber).some(Number.isNaN);
  return areText ? holds(a, b) : holds(asNumber(a), asNumber(b));
};

const equal = (a, b) => (a ?? null) === (b ?? null);

export const BINARY = {
  "+": arithmetic((a, b) => a + b),
  "-": arithmetic((a, b) => a - b),
  "*": arithmetic((a, b) => a * b),
  "/": arithmetic((a, b) => a / b),
  "%": arithmetic((a, b) => a % b),
  "==": equal,
  "!=": (a, b) => !equal(a, b),
  "<": comparison((a, b) => a < b),
  "<=": comparison((a, b) => a <= b),
  ">": comparison((a, b) => a > b),
  ">=": comparison((a, b) => a >= b),
};

export const UNARY = { not: (a) => !a, "-": (a) => (isMissing(a) ? null : -asNumber(a)) };

/** Getters and `toJSON` are the user's code, and may throw. */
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
  const name = isFromEnd ? holder.length + key : key;
  const exists = isOwnOnly ? !isMissing(key) && Object.hasOwn(holder, name) : name in Object(holder);
  if (exists) return guarded(loc, () => holder[name]);
  return optional || isObject(holder) ? undefined : refuse();
}

export function asText(value) {
  if (isMissing(value) || typeof value === "function") return "";
  if (value instanceof Date) return value.toISOString();
  if (!isObject(value)) return String(value);
  return JSON.stringify(value, (_, inner) => (typeof inner === "bigint" ? String(inner) : inner));
}

export function ownEntries(value) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return [];
  return Object.entries(value).filter(([key]) => key !== "__proto__");
}
