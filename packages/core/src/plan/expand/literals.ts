import { getOrCreate } from "../../collections.js";
import type { JsonValue } from "../../document.js";
import { frozenJson } from "../../runtime/values/objects.js";
import { literal } from "../steps.js";
import type { Step } from "../types.js";

const frozenCopies = new WeakMap<object, unknown>();

/** Every run gets the same value, so it is frozen; and a copy, so that the document stays as it was given. */
export function planJson(value: JsonValue): Step {
  if (typeof value !== "object" || value === null) return literal(value);
  return literal(getOrCreate(frozenCopies, value, () => frozenJson(JSON.stringify(value))));
}
