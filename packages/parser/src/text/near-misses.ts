// What to say about text that is no token, most of it a habit from another language.
import { type Complaint, quote, type SyntaxCode } from "../problem.js";
import { matchEnd } from "./characters.js";

type NearMiss = [pattern: RegExp, code: SyntaxCode, message: string | ((text: string) => string)];

const LOOKALIKES: Record<string, string> = { "≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "÷": "/", "″": '"' };

const NEAR_MISSES: NearMiss[] = [
  [
    /(?:<{7}|={7}|>{7}|\|{7})[^\r\n]*/y,
    "unexpected-character",
    "This is a merge conflict's marker. Keep one side, and remove the markers.",
  ],
  [/```[^\r\n]*/y, "unexpected-character", "This is a Markdown code fence. Remove the line."],
  [
    /&(?:lt|gt|amp|quot|nbsp|#\d+|#x[\da-f]+);/iy,
    "unexpected-character",
    (text) => `${quote(text)} is HTML's way to write a character. Copy the text from the page, not from its source.`,
  ],
  [
    /[“”„‟«»][^“”„‟«»"\r\n]*[“”„‟«»"]?/y,
    "wrong-quotes",
    'Curly quotes do not make a string. Use straight double quotes: "text".',
  ],
  [/[‘’‚][^‘’'\r\n]*[‘’']?/y, "wrong-quotes", 'Curly quotes do not make a string. Use straight double quotes: "text".'],
  [/'[^'\r\n]*'?/y, "wrong-quotes", 'Single quotes do not make a string. Use double quotes: "text".'],
  [
    /`[^`\r\n]*`?/y,
    "wrong-quotes",
    'Backticks do not make a string. Use double quotes, with placeholders as in "Hi {i.name}".',
  ],
  [/&&?/y, "wrong-operator", (text) => `"${text}" is not an operator. Write "and".`],
  [/===/y, "wrong-operator", '"===" is not an operator. Write "==", which is already strict.'],
  [/!==/y, "wrong-operator", '"!==" is not an operator. Write "!=", which is already strict.'],
  [/![ \t]*in\b/y, "wrong-operator", '"!in" is not an operator. Write "not in".'],
  [/!/y, "wrong-operator", '"!" is not an operator. Write "not", as in "not x".'],
  [
    /->|→/y,
    "wrong-operator",
    (text) => `"${text}" is not an arrow here. A wire points at its target: "target <- source".`,
  ],
  [/←|<[‐-―−]/y, "wrong-operator", 'The arrow is written "<-", with a plain hyphen.'],
  [/[‐-―−]/y, "wrong-operator", 'This is a typographic dash. Write a plain "-".'],
  [/\|/y, "wrong-operator", '"|" is not an operator. Write "||" for a fallback, or "tool:value" for a pipe.'],
  [/…/y, "wrong-operator", 'A spread is written with three dots: "... <- source".'],
  [/;/y, "unexpected-character", 'Statements need nothing between them. Remove the ";".'],
  [
    /\.\d+\p{L}[\p{L}\d_]*/uy,
    "invalid-path",
    (text) => `A name cannot start with a digit. Write [${quote(text.slice(1))}].`,
  ],
  [
    /\??\.\d+/y,
    "invalid-path",
    (text) => `${quote(text)} is neither a step nor a number. Write an index as "[0]" and a fraction as "0.5".`,
  ],
  [/\?\.(?=[\p{L}_[])/uy, "invalid-path", '"?." must directly follow a name: a path holds no white space.'],
  [/\??\./y, "invalid-path", (text) => `Expected a name directly after "${text}". Write any other key as ["key"].`],
];

export function nearMissAt(text: string, start: number): { end: number; complaint: Complaint } {
  for (const [pattern, code, message] of NEAR_MISSES) {
    const end = matchEnd(pattern, text, start);
    if (end === start) continue;
    return {
      end,
      complaint: { code, message: typeof message === "string" ? message : message(text.slice(start, end)) },
    };
  }
  const point = text.codePointAt(start)!;
  const character = String.fromCodePoint(point);
  return { end: start + character.length, complaint: strayCharacter(character, point) };
}

function strayCharacter(character: string, point: number): Complaint {
  const number = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
  if (point === 0 || point === 0xfffd) {
    const message = `Unexpected character ${number}. The file was probably read in the wrong encoding: save it as UTF-8.`;
    return { code: "invalid-encoding", message };
  }
  const code = "unexpected-character";
  if (/[\p{C}\p{M}]/u.test(character)) {
    return { code, message: `Unexpected character ${number}, which your editor may not show. Remove it.` };
  }
  const shown = point < 0x80 ? `"${character}"` : `"${character}" (${number})`;
  // Full-width forms, as East Asian keyboards type them, decompose to ASCII.
  const plain = LOOKALIKES[character] ?? character.normalize("NFKC");
  const isLookalike = plain !== character && /^[!-~]+$/.test(plain);
  const fix = isLookalike ? `Write ${plain} instead.` : "Remove it, or if it is text, put it in double quotes.";
  return { code, message: `Unexpected character ${shown}. ${fix}` };
}
