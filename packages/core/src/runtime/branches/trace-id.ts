/** A word stays a small integer, and is a whole number of hexadecimal digits. */
const WORD_BITS = 28;

export interface Mask {
  word: number;
  mask: number;
}

export function masksOf(bits: number[]): Mask[] {
  const masks = new Map<number, number>();
  for (const bit of bits) {
    const word = Math.floor(bit / WORD_BITS);
    masks.set(word, (masks.get(word) ?? 0) | (1 << (bit % WORD_BITS)));
  }
  return Array.from(masks, ([word, mask]) => ({ word, mask }));
}

/** Joins a run's words into its id. Making a bigint costs as much as a small run, so recent ones are kept. */
export class TraceIds {
  /** Zeroes for the words after the first, which is a field of the run. */
  readonly blankWords: number[] | undefined;
  private readonly recent = new Map<number, { first: number; rest: number[] | undefined; id: bigint }>();
  /** For ids of one word, by a hash of it. */
  private readonly recentSmall = Array.from({ length: 31 }, () => ({ word: 0, id: 0n }));

  constructor(branchCount: number) {
    const length = Math.ceil(branchCount / WORD_BITS) - 1;
    this.blankWords = length > 0 ? Array.from({ length }, () => 0) : undefined;
  }

  of(first: number, rest: number[] | undefined): bigint {
    if (rest !== undefined) return this.ofWords(first, rest);
    const kept = this.recentSmall[first % 31]!;
    if (kept.word !== first) {
      kept.word = first;
      kept.id = BigInt(first);
    }
    return kept.id;
  }

  private ofWords(first: number, rest: number[]): bigint {
    const slot = rest.reduce((hash, word) => (hash * 31 + word) % 1021, first % 1021);
    const known = this.recent.get(slot);
    if (known?.first === first && rest.every((word, n) => word === known.rest![n])) return known.id;
    const digits = [first, ...rest].map((word) => word.toString(16).padStart(WORD_BITS / 4, "0"));
    const id = BigInt(`0x${digits.reverse().join("")}`);
    if (this.recent.size >= 64) this.recent.clear();
    this.recent.set(slot, { first, rest: rest.slice(), id });
    return id;
  }
}
