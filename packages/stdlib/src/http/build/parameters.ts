import { isObject } from "../../sync-tool.js";
import { refuse } from "../errors.js";
import type { ArrayStyle } from "../types.js";
import { checkSendable, checkUnicode, isBytes, MAX_DEPTH } from "./values.js";

/** A name, and either the values that are joined by commas after it or a file. */
export type Parameter = [string, string[] | object];

export function flattenParameters(fields: object, style: ArrayStyle, takesFiles: boolean): Parameter[] {
  const parameters: Parameter[] = [];
  const isFile = (value: unknown): boolean => takesFiles && isBytes(value);
  /** What JSON would make of a Date or a decimal class. */
  const plain = (value: unknown): unknown => {
    if (isFile(value)) return value;
    checkSendable(value, "a parameter");
    return isObject(value) && typeof value.toJSON === "function" ? value.toJSON() : value;
  };
  const add = (name: string, given: unknown, depth: number): void => {
    const value = plain(given);
    if (value == null) return;
    if (depth > MAX_DEPTH) refuse(`a parameter is circular or nested more than ${MAX_DEPTH} deep`);
    if (!isObject(value)) return void parameters.push([name, [String(value as string)]]);
    if (isFile(value)) return void parameters.push([name, value]);
    const items = Array.isArray(value) && value.map(plain).filter((item) => item != null);
    if (!items || items.some((item) => isObject(item) && !isFile(item))) {
      // Objects in a list need their index to stay apart.
      for (const [key, member] of Object.entries(value)) add(`${name}[${key}]`, member, depth + 1);
    } else if (style !== "comma" || items.some(isFile)) {
      for (const item of items) add(style === "brackets" ? `${name}[]` : name, item, depth);
    } else if (items.length > 0) {
      parameters.push([name, items.map(String)]);
    }
  };
  for (const [name, value] of Object.entries(fields)) add(name, value, 0);
  return parameters;
}

/** As in a form, where a space is a plus sign. */
export function encodeFormText(text: string): string {
  return /^[\w*.-]*$/.test(text) ? text : new URLSearchParams({ "": checkUnicode(text) }).toString().slice(1);
}

/** A comma inside a value is escaped and one between values is not, so that a server can tell them apart. */
export function encodeForm(fields: object, style: ArrayStyle): string {
  return flattenParameters(fields, style, false)
    .map(([name, values]) => `${encodeFormText(name)}=${(values as string[]).map(encodeFormText).join()}`)
    .join("&");
}

/** Only a form says that a plus sign is a space. */
export const encodeQuery = (fields: object, style: ArrayStyle): string =>
  encodeForm(fields, style).replaceAll("+", "%20");
