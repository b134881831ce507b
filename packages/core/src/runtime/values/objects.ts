import type { Site } from "../../errors.js";
import {
  earlier,
  Failure,
  firstPartOf,
  LoopSignal,
  PartialFailure,
  thrown,
  type FailedPart,
  type Part,
} from "./failure.js";

/** A field, or a spread, which has no key. */
export interface Entry extends Part {
  key?: string;
  /** The keys that a spread leaves out. */
  omit?: string[];
  site?: Site;
}

export function frozenJson(text: string): unknown {
  return JSON.parse(text, (_, value: unknown) => Object.freeze(value));
}

/** What to spread in place of `value`. It can throw, as the spread itself can. */
export function spreadable(value: unknown, omit: string[]): object | undefined {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return undefined;
  if (omit.length === 0 && !Object.hasOwn(value, "__proto__")) return value;
  const copy: Record<string, unknown> = { ...value };
  for (const key of ["__proto__", ...omit]) delete copy[key];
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

/** The object, or its failure. The engines build the common cases in place, and come here for the rest. */
export function buildObject(entries: Entry[], values: unknown[]): unknown {
  const object: Record<string, unknown> = {};
  const parts: FailedPart[] = [];
  const failedSpreads: FailedPart[] = [];
  let first: FailedPart | undefined;
  let standIns: Record<string, unknown> | undefined;

  for (let n = 0; n < entries.length; n++) {
    const { key, rank, omit, site } = entries[n]!;
    let value = values[n];
    if (key === undefined && !(value instanceof Failure)) {
      try {
        Object.assign(object, spreadable(value, omit!));
      } catch (error) {
        value = thrown("value", error, site);
      }
    }
    if (value instanceof LoopSignal) return value;
    if (value instanceof Failure) {
      const part = firstPartOf(value, rank);
      first = earlier(first ?? part, part);
      if (key === undefined) failedSpreads.push(part);
      else (standIns ??= {})[key] = collectParts(parts, key, value, rank);
    }
    if (key !== undefined) object[key] = value;
  }

  if (!first) return object;
  // Nobody knows which keys a failed spread would have set, so none of the object stands.
  if (failedSpreads.length > 0) return new PartialFailure(first, null, [failedSpreads.reduce(earlier)]);
  // A failed field wins even over a later spread, so that each error's path leads to a null.
  Object.assign(object, standIns);
  return new PartialFailure(
    first,
    object,
    parts.sort((a, b) => a.rank - b.rank),
  );
}
