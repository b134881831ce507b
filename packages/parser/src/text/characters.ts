const NAME = /[\p{L}_][\p{L}\p{M}\p{Nd}_-]*/uy;
const WIDE_SPACE = /[\s\u0085\u180e\u200b-\u200d\u2060]/;

export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
export const isLineEnd = (code: number): boolean => code === 0x0a || code === 0x0d;
const isAsciiLetter = (code: number): boolean => ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || code === 0x5f;

export function isSpace(code: number): boolean {
  if (code < 0x80) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  return WIDE_SPACE.test(String.fromCharCode(code));
}

/** Where a sticky pattern's match at `start` ends; `start` when there is none. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Where the name at `start` ends; `start` when there is none. */
export function nameEnd(text: string, start: number): number {
  let end = start;
  let code = text.charCodeAt(end);
  if (isAsciiLetter(code)) {
    do code = text.charCodeAt(++end);
    while (isAsciiLetter(code) || isDigit(code) || code === 0x2d);
  }
  return code >= 0x80 ? matchEnd(NAME, text, start) : end;
}

export const isName = (text: string): boolean => text !== "" && nameEnd(text, 0) === text.length;

export function lineEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && !isLineEnd(text.charCodeAt(end))) end++;
  return end;
}
