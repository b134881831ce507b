// Two inputs get the same key exactly when `memoize` counts them as equal. Each object and long text inside stands in
// the key as a number, so a key stays short however much its input holds, and however many times over.

import { isPlainArray, isPlainObject, timeOf } from "@bridgelang/stdlib/internal";
import { getOrCreate } from "../../collections.js";
import { ReadingCache } from "../reading-cache.js";
import { TextIds } from "./text-ids.js";

// Deeper data compares by identity, which can only cost a call; recursing on could overflow the stack.
const MAX_COMPARED_DEPTH = 500;
const MAX_INLINE_TEXT = 100;

/** The one call that equal inputs share. */
export class MemoEntry {
  isSettled = false;
  value: unknown = undefined;
  readonly waiting: { deliver(value: unknown): void }[] = [];
}

export function settleMemoEntry(entry: MemoEntry, value: unknown): void {
  entry.isSettled = true;
  entry.value = value;
  for (const call of entry.waiting.splice(0)) call.deliver(value);
}

/** The calls of one memoized `with` line in one run. */
export class MemoTable {
  /** By the id of the input's description. */
  private readonly entries = new Map<number, MemoEntry>();
  private readonly texts = new TextIds();
  private readonly identities = new Map<unknown, number>();
  private readonly largeValues = new ReadingCache<string>(Object.is);
  /** The keys of the objects met in the present input. The empty key marks one that is still being described. */
  private seen: Map<object, string> | undefined = undefined;
  private reads = 0;

  /** Can throw, from a getter or a Proxy in the input. */
  find(input: unknown): MemoEntry {
    this.seen = undefined;
    return getOrCreate(this.entries, this.texts.of(this.describe(input as object, 0)), () => new MemoEntry());
  }

  private describe(object: object, depth: number): string {
    if (Array.isArray(object)) return `[${Array.from(object, (item) => this.keyOf(item, depth + 1)).join()}`;
    let description = "{";
    for (const key of Object.keys(object).sort()) {
      description += `${this.keyOfText(key)}:${this.keyOf((object as Record<string, unknown>)[key], depth + 1)},`;
    }
    return description;
  }

  private keyOf(value: unknown, depth: number): string {
    this.reads++;
    if (typeof value === "string") return this.keyOfText(value);
    if (typeof value === "object" && value !== null) return this.keyOfObject(value, depth);
    if (typeof value === "function" || typeof value === "symbol") return this.identityOf(value);
    return Object.is(value, -0) ? "-0" : typeof value === "bigint" ? `${value}n` : String(value as number);
  }

  private keyOfText(text: string): string {
    return text.length > MAX_INLINE_TEXT ? `$${this.texts.of(text)}` : `${text.length}"${text}`;
  }

  private keyOfObject(object: object, depth: number): string {
    if (!isPlainObject(object) && !isPlainArray(object)) {
      const time = timeOf(object);
      return time === undefined ? this.identityOf(object) : `@${time}`;
    }
    if (depth > MAX_COMPARED_DEPTH) return this.identityOf(object);
    const seen = (this.seen ??= new Map());
    const known = seen.get(object) ?? this.largeValues.get(object);
    if (known !== undefined) return known || this.identityOf(object);

    const readsBefore = this.reads;
    seen.set(object, "");
    const key = `=${this.texts.of(this.describe(object, depth))}`;
    seen.set(object, key);
    this.largeValues.record(object, key, this.reads - readsBefore);
    return key;
  }

  private identityOf(value: unknown): string {
    return `#${getOrCreate(this.identities, value, () => this.identities.size)}`;
  }
}
