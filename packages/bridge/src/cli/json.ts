import { renderFrame } from "@bridgelang/core/internal";
import { CommandError, UsageError } from "./failures.js";
import { decodeText, readSource, STDIN } from "./files.js";
import type { JsonMistake } from "./json-mistakes.js";

const STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"?`;
const STRING_OR_PASTED_SPACE = new RegExp(String.raw`${STRING}|[^\S \t\r\n]|[\u0085\u180e\u200b-\u200d\u2060]`, "g");
const STRING_OR_NUMBER = new RegExp(String.raw`${STRING}|-?\d[\d.eE+-]*`, "g");

const isRounded = (token: string): boolean => /^-?[1-9]\d{15,}$/.test(token) && !Number.isSafeInteger(Number(token));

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
    if (!keepsDigits || !/\d{16}/.test(spaced)) return { value };
    return {
      value: JSON.parse(spaced.replace(STRING_OR_NUMBER, (token) => (isRounded(token) ? `"${token}"` : token))),
    };
  } catch {
    const { findMistake } = await import("./json-mistakes.js");
    return { mistake: findMistake(spaced) };
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The object that an option gives: in place, as `@FILE`, or as `-`. With `isSecret`, a mistake shows none of it. */
export async function readJsonOption(flag: string, given = "{}", isSecret = false): Promise<Record<string, unknown>> {
  const path = given === STDIN ? given : given.startsWith("@") ? given.slice(1) : undefined;
  const file = path === undefined ? undefined : await readSource(path);
  const text = file ? decodeText(file) : given;
  const parsed = await parseJson(text);
  const Failure = file ? CommandError : UsageError;
  if ("value" in parsed) {
    if (isRecord(parsed.value)) return parsed.value;
    throw new Failure(`${flag} must be a JSON object, such as { "id": 1 }.`);
  }
  if (!file && /^[^{[]*\.json$/i.test(given)) throw new UsageError(`To read a file, write ${flag} @${given}`);
  const frame = renderFrame({ filename: file?.name ?? flag, source: isSecret ? undefined : text }, parsed.mistake.loc);
  const isUnquoted = !file && /^'?\{\s*\w[^"]*$/.test(given);
  const hint = isUnquoted ? `\nIf the shell took the quotes away, put the JSON in a file: ${flag} @FILE` : "";
  throw new Failure(`${flag} is not valid JSON. ${parsed.mistake.message}\n${frame}${hint}`);
}
