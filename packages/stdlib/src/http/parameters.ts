import { isObject } from "../sync-tool.js";
import { refuse } from "./url.js";

export type ArrayStyle = "repeat" | "comma" | "brackets";

/** A name, and the values that are joined by commas after it. */
type Parameter = [string, string[]];

const MAX_DEPTH = 64;

/** What JSON would make of a Date or a decimal class. */
function plain(value: unknown): unknown {
  return isObject(value) && typeof value.toJSON === "function" ? value.toJSON() : value;
}

export function flattenParameters(fields: object, style: ArrayStyle): Parameter[] {
  const parameters: Parameter[] = [];
  const add = (name: string, given: unknown, depth: number): void => {
    const value = plain(given);
    if (value == null) return;
    if (depth > MAX_DEPTH) refuse(`a parameter is circular or nested more than ${MAX_DEPTH} deep`);
    if (!isObject(value)) return void parameters.push([name, [String(value as string)]]);
    const items = Array.isArray(value) && value.map(plain).filter((item) => item != null);
    if (!items || items.some(isObject)) {
      // Objects in a list need their index to stay apart.
      for (const [key, member] of Object.entries(value)) add(`${name}[${key}]`, member, depth + 1);
    } else if (style !== "comma") {
      for (const item of items) add(style === "brackets" ? `${name}[]` : name, item, depth);
    } else if (items.length > 0) {
      parameters.push([name, items.map(String)]);
    }
  };
  for (const [name, value] of Object.entries(fields)) add(name, value, 0);
  return parameters;
}

const encode = (text: string): string => new URLSearchParams({ "": text }).toString().slice(1);

/** A comma inside a value is escaped and one between values is not, so that a server can tell them apart. */
export function encodeParameters(fields: object, style: ArrayStyle): string {
  return flattenParameters(fields, style)
    .map(([name, values]) => `${encode(name)}=${values.map(encode).join()}`)
    .join("&");
}
