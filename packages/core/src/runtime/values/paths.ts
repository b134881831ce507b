import type { Site } from "../../errors.js";
import { Failure, PartialFailure, thrown } from "./failure.js";

export interface Segment {
  key: string | number;
  /** `?.`: a string, number or boolean that lacks the key gives undefined. */
  isOptional: boolean;
  /** From null or undefined, the whole path gives undefined. */
  skipsMissing: boolean;
}

export interface PathInfo {
  site: Site;
  segments: Segment[];
  /** The base is a define's output or input, whose fields stand and fail one by one. */
  entersParts?: boolean;
}

type Holder = Record<string | number, unknown>;

function badStep(holder: unknown, key: unknown, site: Site): Failure {
  // A string is the user's data, and may be long or secret.
  const shown = typeof holder === "string" ? "a string" : String(holder);
  return new Failure("value", `Cannot read properties of ${shown} (reading '${String(key)}')`, site);
}

const isObject = (value: unknown): boolean =>
  typeof value === "object" ? value !== null : typeof value === "function";

export function readPath(base: unknown, { segments, site }: PathInfo): unknown {
  let value = base;
  try {
    for (const { key, isOptional, skipsMissing } of segments) {
      if (value == null && skipsMissing) return undefined;
      const holder = value as Holder | undefined;
      value = holder?.[key];
      if (value === undefined && !isOptional && !isObject(holder)) return badStep(holder, key, site);
    }
  } catch (error) {
    return thrown("value", error, site);
  }
  return value;
}

/**
 * The engines read a path as one optional chain, and ask here when that gives undefined: the failure, if it is one.
 * `holder` is what the last key was read from.
 */
export function explainUndefined(holder: unknown, base: unknown, info: PathInfo): Failure | undefined {
  if (isObject(holder) || (holder === null && info.segments[info.segments.length - 1]!.skipsMissing)) return undefined;
  const value = readPath(base, info);
  return value instanceof Failure ? value : undefined;
}

/** What a path gives when its base has failed. */
export function failPath(failure: Failure, { site, segments, entersParts }: PathInfo): Failure {
  if (!entersParts || !(failure instanceof PartialFailure)) return failure.readAt(site);
  const { first, parts, data } = failure;
  if (!parts.every(({ path }) => segments.every(({ key }, n) => path[n] === key))) return failure.readAt(site);
  const inner = parts.map((part) => ({ ...part, path: part.path.slice(segments.length) }));
  return new PartialFailure(first, readPath(data, { site, segments }), inner);
}

/** A computed or negative key. */
export function readIndex(holder: unknown, index: unknown, isOptional: boolean, site: Site): unknown {
  // An object as a key would run its own toString, and could only name "[object Object]".
  if (isObject(index)) return holder == null ? badStep(holder, "[object]", site) : undefined;
  try {
    const countsBack = typeof index === "number" && index < 0 && (Array.isArray(holder) || typeof holder === "string");
    const key = (countsBack ? holder.length + index : index) as string;
    if (holder != null && index != null && Object.hasOwn(holder, key)) return (holder as Holder)[key];
    return isOptional || isObject(holder) ? undefined : badStep(holder, index, site);
  } catch (error) {
    return thrown("value", error, site);
  }
}
