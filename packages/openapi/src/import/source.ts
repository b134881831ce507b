// Pieces of Bridge source. Text from a description reaches the source only through these, and so stays text.

import { escapeTemplateText } from "@bridgelang/parser/internal";

const COMMENT_WIDTH = 110;

/** Control characters and marks of direction become spaces, since they can make source look like what it is not. */
export const plainText = (text: string): string =>
  text.replace(/\r\n?/g, "\n").replace(/(?!\n)[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, " ");

/** A string where a source stands. */
export const quoted = (text: string): string => `"${escapeTemplateText(text)}"`;

/** The rest of a wire from text. After `=`, a brace would be taken for a slip. */
export const constant = (text: string): string => `${text.includes("{") ? "<-" : "="} ${quoted(text)}`;

/** Text and sources in turn. */
export function template(...parts: (string | { source: string })[]): string {
  const texts = parts.map((part) =>
    typeof part === "string" ? escapeTemplateText(part) : `{${part.source.replace(/["\\]/g, "\\$&")}}`,
  );
  return `"${texts.join("")}"`;
}

const isName = (key: string): boolean => /^[A-Za-z_]\w*$/.test(key);

const step = (key: string): string => (isName(key) ? `.${key}` : `[${quoted(key)}]`);
const optionalStep = (key: string): string => (isName(key) ? `?.${key}` : `?.${step(key)}`);

/** A step of a target, which may have hyphens and whose quoted keys are plain text. */
export const targetStep = (key: string): string =>
  /^[A-Za-z_][\w-]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;

/** The language lets no path name these. */
export const isUnsafeKey = (key: string): boolean =>
  key === "constructor" || key === "prototype" || key === "__proto__";

/** Whether a plain step to it is refused, or would find what every object inherits. */
const needsOwnRead = (key: string): boolean => isUnsafeKey(key) || key in Object.prototype;

export function readOwn(holder: string, key: string, mayBeAbsent = false): string {
  if (needsOwnRead(key)) return `obj.values(obj.pick(${holder}, keys: [${quoted(key)}]))?.[0]`;
  return holder + (mayBeAbsent ? optionalStep(key) : step(key));
}

const objectWith = (key: string, value: string): string =>
  `obj.fromEntries([{ key: ${quoted(key)}, value: ${value} }])`;

/** One of an object that is written in place. */
export function entry(key: string, value: string): string {
  return isUnsafeKey(key) ? `...${objectWith(key, value)},` : `${isName(key) ? key : JSON.stringify(key)}: ${value},`;
}

/** A wire in a path block. Without a key it is a spread. */
export function memberWire(key: string | undefined, value: string): string {
  if (key === undefined || isUnsafeKey(key)) return `... <- ${key === undefined ? value : objectWith(key, value)}`;
  return `${targetStep(key).replace(/^\[/, ".[")} <- ${value}`;
}

export const grouped = (source: string): string => (/ (\?\??|=>|\|\|) /.test(source) ? `(${source})` : source);

/** `result`, but for a `value` that is null or absent, which stays as it is. */
export const ifPresent = (value: string, result: string): string =>
  `${grouped(value)} == null ? ${grouped(value)} : ${grouped(result)}`;

export function comment(text: string): string[] {
  const words = plainText(text).replace(/\s+/g, " ").trim();
  const lines = words.match(new RegExp(`\\S.{0,${COMMENT_WIDTH}}(?= |$)|\\S+`, "g")) ?? [];
  return lines.map((line) => `# ${line}`);
}

/** Groups of lines, with an empty line between them. The formatter does the indenting. */
export const paragraphs = (...groups: string[][]): string =>
  groups.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n");

export const block = (heading: string, ...groups: string[][]): string => `${heading} {\n${paragraphs(...groups)}\n}`;
