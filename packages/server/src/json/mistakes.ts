import type { SourceLocation } from "@bridgelang/core";
import { printParseErrorCode, visit } from "jsonc-parser";

export interface JsonMistake {
  message: string;
  loc: SourceLocation;
}

/** By what stands where reading stopped. */
const NEAR_MISSES: [RegExp, string][] = [
  [/^[“”„‟‘’«»]/, 'This is a curly quote, as a word processor or web page writes it. Use a straight one (").'],
  [/^'/, "Strings need double quotes, not single ones."],
  [/^(```|~~~)/, "This is the fence of a Markdown code block. Keep only what is inside."],
  [/^\/[/*]|^#/, "JSON has no comments."],
  [/^[−–—‐‑]/, "This is a typographic dash. Use a plain minus (-)."],
  [/^(True|False|None|NULL|TRUE|FALSE|undefined|NaN|-?Infinity)\b/, "The only bare words are true, false and null."],
  [/^&(quot|#34|nbsp);/, "This is an HTML entity. Copy the text as the page shows it."],
  [/^<[!?a-z]/i, "This is HTML or XML."],
  [/^[\p{L}_$]/u, "Keys and text need double quotes around them."],
];

const BY_CODE: Record<string, string> = {
  PropertyNameExpected: "A key in double quotes is expected here.",
  ValueExpected: "A value is expected here.",
  ColonExpected: "A colon is expected here.",
  CommaExpected: "A comma is expected before this.",
  CloseBraceExpected: 'A "}" is missing.',
  CloseBracketExpected: 'A "]" is missing.',
  EndOfFileExpected: "More follows the first value, and there can be only one.",
  UnexpectedEndOfString: "This string is not closed on its line.",
  UnexpectedEndOfNumber: "This number is not complete.",
  InvalidUnicode: "In this string, \\u is not followed by four hexadecimal digits.",
  InvalidEscapeCharacter: "This string has an unknown escape. Write a backslash as \\\\.",
  InvalidCharacter: "This string holds a tab or another control character. Write it as an escape, such as \\t.",
};

function explain(code: string, before: string, rest: string): string {
  if (rest.trim() === "") return before.trim() === "" ? "It is empty." : "It ends before the value is complete.";
  if (before.trimEnd().endsWith(",") && /^[}\]]/.test(rest)) return "A comma cannot follow the last item.";
  if (before.endsWith("0") && /^\d/.test(rest)) return "A number cannot start with 0. To keep the 0, use a string.";
  const nearMiss = NEAR_MISSES.find(([pattern]) => pattern.test(rest));
  return nearMiss?.[1] ?? BY_CODE[code] ?? "This character cannot stand here.";
}

/** For text that JSON.parse has refused, which it does without always saying where or why. */
export function findMistake(text: string): JsonMistake {
  let first: JsonMistake | undefined;
  const at = (line: number, column: number): SourceLocation => {
    return { startLine: line, startColumn: column, endLine: line, endColumn: column };
  };
  try {
    visit(
      text,
      {
        onError(code, offset, _length, line, character) {
          first ??= {
            message: explain(printParseErrorCode(code), text.slice(0, offset), text.slice(offset)),
            loc: at(line + 1, character + 1),
          };
        },
      },
      { disallowComments: true },
    );
  } catch {
    // The stack has overflowed.
  }
  return first ?? { message: "It is nested too deeply to say where.", loc: at(1, 1) };
}
