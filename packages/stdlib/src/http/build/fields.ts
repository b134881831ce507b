import { isPlainObject } from "../../realm.js";
import { type Inputs, isObject } from "../../sync-tool.js";
import { refuse } from "../errors.js";
import { SETTINGS } from "./request.js";

export function valueAt(value: unknown, path: string[]): unknown {
  for (const key of path) value = isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return value;
}

/** A copy of `object` that has `value` at `path`. */
export function withValueAt(object: unknown, [key, ...rest]: string[], value: unknown): Inputs {
  const member = rest.length > 0 ? withValueAt(valueAt(object, [key!]), rest, value) : value;
  return { ...(isObject(object) && object), [key!]: member };
}

/** Where `name` is or would be in `fields`. Its dots lead into an object only if there is one. */
function pathIn(fields: unknown, name: string): string[] {
  const path = name.split(".");
  return valueAt(fields, [name]) === undefined && isPlainObject(valueAt(fields, [path[0]!])) ? path : [name];
}

/** Where in a call's input the `param` of `http.batch` or `http.pages` lies: among the fields that are really sent. */
export function locateParam(input: Inputs, name: string, option: string): string[] {
  const { query, body } = input.http as Inputs;
  const inQuery = pathIn(query, name);
  if (isObject(query) && Object.hasOwn(query, inQuery[0]!)) return ["http", "query", ...inQuery];
  if (isPlainObject(body)) return ["http", "body", ...pathIn(body, name)];
  if (body != null) refuse(`${option} cannot be set in an http.body that is not an object`);
  const path = pathIn(input, name);
  // An API may well call a parameter `path` or `cache`.
  return SETTINGS.includes(path[0]!) ? ["http", "query", name] : path;
}
