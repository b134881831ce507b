import type { Origin } from "./scanner.js";
import type { Token } from "./tokens.js";

const ESCAPED: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

function unescape(escape: string): string {
  const letter = escape[1]!;
  return letter === "u" ? String.fromCharCode(Number.parseInt(escape.slice(2), 16)) : (ESCAPED[letter] ?? letter);
}

/** The value of a string token, whose escapes the scanner has checked. */
export function stringValue({ image }: Token): string {
  const content = image.slice(1, -1);
  return content.includes("\\") ? content.replace(/\\(?:u.{4}|.)/g, unescape) : content;
}

/** The source between a placeholder's braces, unescaped. */
export interface Placeholder extends Origin {
  text: string;
}

/** Whether the text between two braces is a pattern's count, as in `{3}`, `{2,}` and `{2,5}`. From 1.6 on that is text. */
export const isRepeatCount = (text: string): boolean => /^\d+(?:,\d*)?$/.test(text);

export const INNER_QUOTE = 'Inside a string, and in its placeholders too, a double quote is written \\".';

/** Whether a string, with its quotes, ends after the start of a placeholder that it never closes. */
export function endsInPlaceholder(image: string): boolean {
  const open = image.lastIndexOf("{");
  const isOpen = image.startsWith('"') && open > image.lastIndexOf("}") && image[open - 1] !== "\\";
  return isOpen && /^[\p{L}_(]/u.test(image.slice(open + 1).trimStart());
}

/** A string token as text and placeholders, with no empty text. */
export function templateParts(token: Token, isLegacy: boolean): (string | Placeholder)[] {
  const value = stringValue(token);
  const offsets = imageOffsets(token.image);
  // An escaped brace is only text, so braces are looked for in the image.
  const written = (index: number): string => token.image[offsets[index]!]!;
  const closers = findClosers(value, written);
  const parts: (string | Placeholder)[] = [];
  let textStart = 0;
  for (let open = value.indexOf("{"); open >= 0; open = value.indexOf("{", open + 1)) {
    const close = closers[open + 1]!;
    if (written(open) !== "{" || close < 0) continue;
    const text = value.slice(open + 1, close);
    if (text.trim() === "" || (!isLegacy && isRepeatCount(text))) continue;
    if (open > textStart) parts.push(value.slice(textStart, open));
    const columns = offsets.slice(open + 1, close + 1).map((at) => token.columns?.[at] ?? token.startColumn + at);
    parts.push({ text, line: token.startLine, columns });
    textStart = close + 1;
    open = close;
  }
  if (textStart < value.length) parts.push(value.slice(textStart));
  return parts;
}

/** Where in the image each character of the value starts. */
function imageOffsets(image: string): number[] {
  const offsets: number[] = [];
  for (let at = 1; at < image.length; at += image[at] !== "\\" ? 1 : image[at + 1] === "u" ? 6 : 2) offsets.push(at);
  return offsets;
}

/**
 * For each index, the "}" that would close a placeholder whose source starts there, or -1. Worked out from
 * the end, so that a string of unclosed braces still takes one pass.
 */
function findClosers(value: string, written: (index: number) => string): number[] {
  const closers = [-1, -1];
  const stringEnds = [-1, -1];
  for (let count = 0; count < value.length; count++) {
    closers.push(-1);
    stringEnds.push(-1);
  }
  const closerAfter = (end: number): number => (end < 0 ? -1 : closers[end + 1]!);
  for (let index = value.length - 1; index >= 0; index--) {
    const character = value[index];
    stringEnds[index] = character === '"' ? index : stringEnds[index + (character === "\\" ? 2 : 1)]!;
    if (character === '"') closers[index] = closerAfter(stringEnds[index + 1]!);
    else if (written(index) === "}") closers[index] = index;
    else if (written(index) === "{") closers[index] = closerAfter(closers[index + 1]!);
    else closers[index] = closers[index + 1]!;
  }
  return closers;
}
