// `memoize` and full traces read all of every call's input. When each input holds one shared list, reading it each time
// is quadratic; but remembering it by identity alone would miss a tool that changes it. So a small value is always read,
// and a large one until it has come out the same several times running. From then on only a list's length is checked.

/** Values that take no more reads than this are not remembered. */
export const SMALL_VALUE_READS = 100;
const EQUAL_READINGS_TO_TRUST = 3;

interface Entry<Reading> {
  reading: Reading;
  length: number;
  equalReadings: number;
}

const lengthOf = (value: object): number => (Array.isArray(value) ? value.length : 0);

/** What came of reading the large values that one run has met. */
export class ReadingCache<Reading> {
  private entries: WeakMap<object, Entry<Reading>> | undefined = undefined;

  constructor(private readonly isSame: (a: Reading, b: Reading) => boolean) {}

  /** Undefined when the value has to be read. */
  get(value: object): Reading | undefined {
    const entry = this.entries?.get(value);
    const isTrusted = entry && entry.equalReadings >= EQUAL_READINGS_TO_TRUST && entry.length === lengthOf(value);
    return isTrusted ? entry.reading : undefined;
  }

  record(value: object, reading: Reading, reads: number): void {
    if (reads <= SMALL_VALUE_READS) return;
    const last = (this.entries ??= new WeakMap()).get(value);
    const equalReadings = last && this.isSame(last.reading, reading) ? last.equalReadings + 1 : 1;
    this.entries.set(value, { reading, length: lengthOf(value), equalReadings });
  }
}
