import { type Inputs, isObject } from "../../sync-tool.js";
import { toNumber } from "../../to-number.js";
import { refuse } from "../errors.js";
import { objectInput } from "./values.js";

/** The names under `http`, and under each group of options in it. `bridge check` reads this too. */
export const OPTION_NAMES: Record<string, string[]> = {
  http: "query body arrays accept full retry idempotent maxBytes batch pages auth as empty longIntegers timeoutMs breaker".split(
    " ",
  ),
  "http.batch": ["param", "key", "items", "many", "max"],
  "http.pages": ["by", "items", "next", "param", "start", "limit", "maxPages"],
  "http.breaker": ["failures", "seconds"],
  "http.auth": ["basic", "bearer", "oauth2"],
  "http.auth.basic": ["user", "password"],
  "http.auth.oauth2": ["tokenUrl", "clientId", "clientSecret", "scope", "audience", "credentialsIn"],
};

/** The words that an option takes. */
const OPTION_WORDS: Record<string, string[]> = {
  "http.arrays": ["repeat", "comma", "brackets"],
  "http.as": ["json", "text", "lines", "bytes", "base64"],
  "http.longIntegers": ["text", "bigint"],
  "http.pages.by": ["link", "url", "cursor", "page", "offset"],
  "http.auth.oauth2.credentialsIn": ["header", "body"],
};

/** A misspelt `limit` or `bearer` would change what is sent or given, so a group takes no name that it does not know. */
export function groupInput(value: unknown, name: string, ownName?: string): Inputs {
  const group = objectInput(value, name);
  const names = OPTION_NAMES[name]!;
  if (Object.keys(group).some((key) => key !== ownName && !names.includes(key))) {
    refuse(`${name} takes only ${names.join(", ")}`);
  }
  return group;
}

export function wordInput<Word extends string>(value: unknown, name: string): Word {
  const words = OPTION_WORDS[name]!;
  if (!words.includes(value as string)) refuse(`${name} must be ${words.slice(0, -1).join(", ")} or ${words.at(-1)}`);
  return value as Word;
}

export function countInput(value: unknown, name: string, least: number): number {
  const count = toNumber(value) ?? NaN;
  return Number.isInteger(count) && count >= least ? count : refuse(`${name} must be a whole number, ${least} or more`);
}

export function textInput(value: unknown, name: string): string {
  if (value == null || value === "") refuse(`${name} is missing or empty`);
  const isText = !isObject(value) && (typeof value === "string" || typeof value === "bigint" || Number.isFinite(value));
  return isText ? String(value as string) : refuse(`${name} must be text`);
}
