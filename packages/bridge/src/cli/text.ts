const COLORS = { red: 31, yellow: 33, cyan: 36 };

export function paint(color: keyof typeof COLORS, text: string, isEnabled: boolean): string {
  return isEnabled ? `\x1b[${COLORS[color]}m${text}\x1b[39m` : text;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** For text from outside, which must not forge a line of output or steer the terminal. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}

/** Keeps the lines and tabs of a frame, and no other control character. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, " ");
}

export function withLineEndsOf(model: string, text: string): string {
  return text.replace(/\r\n?|\n/g, /\r\n?|\n/.exec(model)?.[0] ?? "\n");
}
