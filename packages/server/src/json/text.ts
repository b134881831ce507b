import type { JsonMistake } from "./mistakes.js";

const STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"?`;
const STRING_OR_PASTED_SPACE = new RegExp(String.raw`${STRING}|[^\S \t\r\n]|[\u0085\u180e\u200b-\u200d\u2060]`, "g");
const STRING_OR_NUMBER = new RegExp(String.raw`${STRING}|-?\d[\d.eE+-]*`, "g");

export const mayHoldLongInteger = (text: string): boolean => /\d{16}/.test(text);

/** Whether the token is an integer that a number would round. */
export const isLongInteger = (token: string): boolean =>
  /^-?[1-9]\d{15,}$/.test(token) && !Number.isSafeInteger(Number(token));

/** Reads valid JSON, with each long integer as a string. */
export function parseKeepingDigits(text: string): unknown {
  return JSON.parse(text.replace(STRING_OR_NUMBER, (token) => (isLongInteger(token) ? `"${token}"` : token)));
}

/**
 * JSON, with two allowances. Between values, any space that a web page leaves in copied text is white space. An
 * integer that a number would round becomes a string, as it does in an HTTP reply.
 */
export async function parseJson(
  text: string,
  { keepsDigits = true } = {},
): Promise<{ value: unknown } | { mistake: JsonMistake }> {
  const spaced = /[^ -~\t\r\n]/.test(text)
    ? text.replace(STRING_OR_PASTED_SPACE, (token) => (token.startsWith('"') ? token : " "))
    : text;
  try {
    const value: unknown = JSON.parse(spaced);
    return { value: keepsDigits && mayHoldLongInteger(spaced) ? parseKeepingDigits(spaced) : value };
  } catch {
    const { findMistake } = await import("./mistakes.js");
    return { mistake: findMistake(spaced) };
  }
}

const bigintsAsText = (_key: string, value: unknown): unknown => (typeof value === "bigint" ? String(value) : value);

export function stringifyJson(data: unknown, indent?: number): string {
  try {
    // A replacer makes this several times slower, so only data that is refused without one gets it.
    return JSON.stringify(data, undefined, indent) ?? "null";
  } catch {
    return JSON.stringify(data, bigintsAsText, indent);
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The fields that lists such as `a,b.c` name. */
export function fieldsIn(lists: string[] | undefined): string[] | undefined {
  return lists?.flatMap((list) => list.split(",").map((field) => field.trim())).filter(Boolean);
}
