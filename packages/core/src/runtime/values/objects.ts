import type { Site } from "../../errors.js";
import { earlier, Failure, firstPartOf, LoopSignal, PartialFailure, thrown } from "./failure.js";
import type { FailedPart, Ranking } from "./failure.js";

/** A field; or, without a key, a spread or one half of a computed entry. */
export interface Entry extends Ranking {
  key?: string;
  /** The keys that a spread or computed entry leaves out. */
  omit?: string[];
  /** The keys that are taken out of the object after this entry, whichever gave them. */
  hides?: string[] | undefined;
  site?: Site;
  /** For a spread: when only some fields of its object have failed, the others stand. */
  failsByKey?: boolean | undefined;
  /** A computed entry is its key and then its value. */
  computed?: "key" | "value";
  /** For a computed value: the keys that are demanded. Any other is not set, and is taken from earlier entries. */
  wanted?: string[] | undefined;
}

type Fields = Record<string, unknown>;

export function frozenJson(text: string): unknown {
  return JSON.parse(text, (_, value: unknown) => Object.freeze(value));
}

/** What to spread in place of `value`. It can throw, as the spread itself can. */
export function spreadable(value: unknown, omit: string[]): object | undefined {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return undefined;
  if (omit.length === 0 && !Object.hasOwn(value, "__proto__")) return value;
  const copy: Fields = { ...value };
  delete copy["__proto__"];
  for (const key of omit) delete copy[key];
  return copy;
}

/** Adds the failures inside one field or element to `parts`, and gives what stands in its place. */
export function collectParts(parts: FailedPart[], key: string | number, failure: Failure, rank?: number): unknown {
  if (!(failure instanceof PartialFailure)) {
    parts.push({ path: [key], rank: rank!, failure });
    return null;
  }
  for (const part of failure.parts) {
    parts.push({ path: [key, ...part.path], rank: rank ?? part.rank, failure: part.failure });
  }
  return failure.data;
}

const hasFailedFields = (value: unknown): value is PartialFailure =>
  value instanceof PartialFailure && value.parts.every(({ path }) => typeof path[0] === "string");

/** An object that is built entry by entry, some of which may have failed. */
class ObjectBuilder {
  private readonly object: Fields = {};
  private readonly parts: FailedPart[] = [];
  private first: FailedPart | undefined = undefined;
  /** The earliest failure that leaves it unknown which keys there are, so that none of the object stands. */
  private ofWhole: FailedPart | undefined = undefined;
  private standIns: Fields | undefined = undefined;

  private noteFailure(part: FailedPart): void {
    this.first = earlier(this.first ?? part, part);
  }

  failWhole(failure: Failure, rank: number | undefined): void {
    const part = firstPartOf(failure, rank);
    this.noteFailure(part);
    this.ofWhole = earlier(this.ofWhole ?? part, part);
  }

  set(key: string, value: unknown, rank: number | undefined): void {
    this.object[key] = value;
    if (!(value instanceof Failure)) return;
    this.noteFailure(firstPartOf(value, rank));
    (this.standIns ??= {})[key] = collectParts(this.parts, key, value, rank);
  }

  remove(key: string): void {
    delete this.object[key];
  }

  spread(value: unknown, { omit, site, rank }: Entry): void {
    if (value instanceof Failure) return this.failWhole(value, rank);
    try {
      Object.assign(this.object, spreadable(value, omit!));
    } catch (error) {
      this.failWhole(thrown("value", error, site), rank);
    }
  }

  /** `stands` tells the keys whose failures matter. */
  spreadByKey({ data, parts }: PartialFailure, entry: Entry, stands: (key: string) => boolean): void {
    this.spread(data, entry);
    for (const { path, failure } of parts) {
      const key = path[0] as string;
      if (!stands(key)) continue;
      this.parts.push({ path, failure, rank: entry.rank! });
      this.noteFailure(firstPartOf(failure, entry.rank));
      (this.standIns ??= {})[key] = (data as Fields)[key];
    }
  }

  result(): unknown {
    const { object, parts, first, ofWhole } = this;
    if (!first) return object;
    if (ofWhole) return new PartialFailure(first, null, [ofWhole]);
    // A failed field wins even over a later spread, so that each error's path leads to a null.
    Object.assign(object, this.standIns);
    parts.sort((a, b) => a.rank - b.rank);
    return new PartialFailure(first, object, parts);
  }
}

/** Whether what the entry at `n` gives for `key` is neither left out, hidden nor replaced by a later field. */
function stands(entries: Entry[], n: number, key: string): boolean {
  const last = entries.findLastIndex((entry) => entry.key === key || entry.hides?.includes(key));
  return last < n && !entries[n]!.omit!.includes(key);
}

function addComputed(builder: ObjectBuilder, entries: Entry[], n: number, key: string, value: unknown): void {
  const { rank, omit, wanted } = entries[n]!;
  if (omit!.includes(key) || wanted?.includes(key) === false) builder.remove(key);
  else builder.set(key, value instanceof Failure && !stands(entries, n, key) ? null : value, rank);
}

/** The object, or its failure. The engines build the common cases in place, and come here for the rest. */
export function buildObject(entries: Entry[], values: unknown[]): unknown {
  const builder = new ObjectBuilder();
  for (let n = 0; n < entries.length; n++) {
    const entry = entries[n]!;
    const value = values[n];
    if (value instanceof LoopSignal) return value;
    if (entry.key !== undefined) {
      builder.set(entry.key, value, entry.rank);
    } else if (entry.computed === "value") {
      const key = values[n - 1] as string | Failure;
      if (typeof key === "string") addComputed(builder, entries, n, key, value);
      else builder.failWhole(key, entry.rank);
    } else if (entry.failsByKey && hasFailedFields(value)) {
      builder.spreadByKey(value, entry, (key) => stands(entries, n, key));
    } else if (!entry.computed) {
      builder.spread(value, entry);
    }
    if (entry.hides) for (const key of entry.hides) builder.remove(key);
  }
  return builder.result();
}
