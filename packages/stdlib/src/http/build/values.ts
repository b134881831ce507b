// What may be sent, and where. JSON and String would turn the rest into null, {} or "[object File]" without a word.

import { isWellFormed } from "../../bytes.js";
import { createMark } from "../../parse-json.js";
import { bytesOf, isPlainObject, timeOf } from "../../realm.js";
import { type Inputs, isObject } from "../../sync-tool.js";
import { toNumber } from "../../to-number.js";
import { refuse } from "../errors.js";

export const MAX_DEPTH = 64;

/** A Blob or a File of any make: those that Yoga gives for uploads are no instances of the runtime's own. */
export interface FileLike {
  arrayBuffer(): Promise<ArrayBuffer>;
  name?: string;
  type?: string;
}

export function isBytes(value: unknown): value is FileLike | ArrayBufferView | ArrayBuffer {
  return isObject(value) && (typeof value.arrayBuffer === "function" || (!isPlainObject(value) && !!bytesOf(value)));
}

/** Refuses a value that has no form as text or JSON. `place` says where it was to go. */
export function checkSendable(value: unknown, place: string): void {
  if (typeof value === "number" && !Number.isFinite(value)) refuse(`${place} has ${value}, which cannot be sent`);
  if (!isObject(value) || Array.isArray(value)) return;
  if (isBytes(value)) refuse(`${place} has bytes, which can be sent only as http.body or in a multipart form`);
  if (isPlainObject(value)) return;
  if (Number.isNaN(timeOf(value))) refuse(`${place} has an invalid Date, which cannot be sent`);
  if (!("toJSON" in value) && (Symbol.iterator in value || Symbol.asyncIterator in value)) {
    refuse(`${place} has a stream or a collection other than a list, which cannot be sent`);
  }
}

/** An encoder would put another character in the place of half a surrogate pair. */
export const checkUnicode = (text: string): string =>
  isWellFormed(text) ? text : refuse("a text is not valid Unicode, and cannot be sent");

export const NO_INPUTS: Inputs = {};

export function objectInput(value: unknown, name: string): Inputs {
  if (value == null) return NO_INPUTS;
  if (!isObject(value) || Array.isArray(value)) refuse(`${name} must be an object`);
  checkSendable(value, name);
  return value;
}

export function numberInput(value: unknown, name: string): number {
  const number = toNumber(value) ?? NaN;
  return number >= 0 ? number : refuse(`${name} must be a number, 0 or more`);
}

/** Whether JSON.stringify needs no replacer for it, which would make that several times slower. */
function isPlainJson(value: unknown, depth: number): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  if (!isObject(value)) return typeof value !== "bigint";
  if (depth > MAX_DEPTH || !(Array.isArray(value) || isPlainObject(value))) return false;
  return Object.values(value).every((member) => typeof member !== "function" && isPlainJson(member, depth + 1));
}

/** A bigint is written as text, or with `bigints` as a number. */
export function toJson(value: unknown, place: string, bigints = false): string {
  if (isPlainJson(value, 0)) return JSON.stringify(value);
  // JSON.stringify can write no long number, so each goes out as text behind a mark.
  const mark = bigints ? createMark() : "";
  function replace(this: Inputs, key: string, member: unknown): unknown {
    checkSendable(this[key], place); // As it was before its `toJSON`, which a Buffer has.
    checkSendable(member, place);
    return typeof member === "bigint" ? mark + member : member;
  }
  try {
    const json = JSON.stringify(value, replace);
    return mark ? json.replace(new RegExp(`"${mark}(-?\\d+)"`, "g"), "$1") : json;
  } catch (error) {
    if (String((error as Error)?.message).startsWith("httpCall: ")) throw error;
    return refuse("a value cannot be written as JSON");
  }
}
