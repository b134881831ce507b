import { RE2JS } from "re2js";
import { boundedCache } from "../bounded-cache.js";

const compile = boundedCache(256, (pattern) => {
  try {
    return RE2JS.compile(pattern);
  } catch (error) {
    const reason = (error as Error).message.replace("error parsing regexp: ", "").slice(0, 200);
    throw new Error(`The pattern is not in RE2's syntax: ${reason}`, { cause: error });
  }
});

export function matches(text: string, pattern: string): boolean {
  return compile(pattern).test(text);
}

export function extract(text: string, pattern: string): string | undefined {
  const matcher = compile(pattern).matcher(text);
  return (matcher.find() ? matcher.group(Math.min(matcher.groupCount(), 1)) : undefined) ?? undefined;
}

/**
 * One search is linear, but replacing searches once for each match, and each may read to the end before it settles for
 * a short one: `<[^>]*>|&` does on "<&<&<&…". So the matcher gets its text with a limit on how much of it is read.
 */
class MeteredText extends String {
  private readonly searches = new Map<string, { from: number; found: number }>();

  constructor(
    private readonly text: string,
    private readsLeft: number,
  ) {
    super(text);
  }

  override charCodeAt(index: number): number {
    if (--this.readsLeft < 0) {
      throw new Error("std.str.replacePattern gave up: the pattern reads far past its matches, time and again");
    }
    return this.text.charCodeAt(index);
  }

  /** Before each search, the matcher looks ahead for the pattern's literal parts. */
  override indexOf(literal: string, from = 0): number {
    let last = this.searches.get(literal);
    if (!last || from < last.from || (last.found >= 0 && from > last.found)) {
      this.searches.set(literal, (last = { from, found: this.text.indexOf(literal, from) }));
    }
    return last.found;
  }
}

/** Up to here even the worst case is quick, and a plain string is faster to read. */
const MAX_UNMETERED_LENGTH = 256;
const FREE_READS = 2_000_000;
/** For each character and each instruction of the pattern: a few times what searches that do not overlap can take. */
const READS_PER_STEP = 8;

export function replace(text: string, pattern: string, replacement: string): string {
  const compiled = compile(pattern);
  const reads = FREE_READS + READS_PER_STEP * compiled.programSize() * text.length;
  const input = text.length > MAX_UNMETERED_LENGTH ? new MeteredText(text, reads) : text;
  return compiled.matcher(input as string).replaceAll(replacement);
}
