// A copy for a trace is bounded in size, has its secrets masked, and can be taken of any value without throwing.

import { isError, timeOf } from "@bridgelang/stdlib/internal";
import { ReadingCache, SMALL_VALUE_READS } from "../reading-cache.js";

const SECRET_KEY = /authorization|cookie|api[-_]?key|secret|password/i;
const MAX_VALUES = 10_000;
const MAX_CHARACTERS = 100_000;
const MAX_DEPTH = 32;
const CUT = "[truncated]";
const UNREADABLE = "[unreadable]";

type Members = Record<string | number, unknown>;

/** The copy of a large value, with what it took of a snapshot's room. */
interface SharedCopy {
  copy: unknown;
  values: number;
  characters: number;
  /** It was cut short for want of room. */
  isCut: boolean;
}

export type SharedCopies = ReadingCache<SharedCopy>;

/** `http.auth` is masked whole, since a service may take its key as the user's name. */
const isSignIn = (auth: unknown): boolean => ["basic", "bearer", "oauth2"].some((scheme) => scheme in Object(auth));

function isSameCopy(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || !Object.is(timeOf(a), timeOf(b))) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => isSameCopy((a as Members)[key], (b as Members)[key]))
  );
}

/** Two copies that were cut end at different places when their neighbours differ in size, so they count as the same. */
export const createSharedCopies = (): SharedCopies =>
  new ReadingCache((a, b) => (a.isCut && b.isCut) || isSameCopy(a.copy, b.copy));

/** The entries of one run's trace share the copy of a large value that they all hold. */
export function snapshot(root: unknown, shared: SharedCopies): unknown {
  let values = MAX_VALUES;
  let characters = MAX_CHARACTERS;
  const open = new Set<unknown>();

  function copyMember(object: object, key: string | number): unknown {
    if (typeof key === "string" && SECRET_KEY.test(key)) return "[masked]";
    try {
      const member = (object as Members)[key];
      return key === "auth" && isSignIn(member) ? "[masked]" : copy(member);
    } catch {
      return UNREADABLE;
    }
  }

  function copyMembers(object: object): unknown {
    const isList = Array.isArray(object);
    const entries: [string | number, unknown][] = [];
    for (const key of isList ? object.keys() : Object.keys(object)) {
      if (values-- <= 0) {
        entries.push(["…", CUT]);
        break;
      }
      entries.push([key, copyMember(object, key)]);
    }
    return isList ? entries.map(([, member]) => member) : Object.fromEntries(entries);
  }

  function copyOrShare(object: object): unknown {
    const known = shared.get(object);
    // One that was cut serves only where there is hardly more room now.
    if (known && !(known.isCut && known.values + SMALL_VALUE_READS < values) && values > 0) {
      values -= known.values;
      characters -= known.characters;
      return known.copy;
    }
    const [valuesBefore, charactersBefore] = [values, characters];
    const made = copyMembers(object);
    const taken = { values: valuesBefore - values, characters: charactersBefore - characters };
    shared.record(object, { copy: made, ...taken, isCut: values < 0 }, taken.values);
    return made;
  }

  function copy(value: unknown): unknown {
    if (typeof value === "string") {
      // Short strings always fit, so that one long body does not blank out every id after it.
      const room = Math.max(characters, 100);
      characters -= value.length;
      return value.length > room ? value.slice(0, room) + CUT : value;
    }
    if (typeof value === "function") return "[function]";
    if (typeof value !== "object" || value === null) return value;
    if (open.has(value)) return "[circular]";
    if (open.size >= MAX_DEPTH) return CUT;
    open.add(value);
    try {
      const time = timeOf(value);
      if (time !== undefined) return new Date(time);
      if (isError(value)) return { name: value.name, message: value.message };
      return ArrayBuffer.isView(value) ? `[${value.byteLength} bytes]` : copyOrShare(value);
    } catch {
      return UNREADABLE;
    } finally {
      open.delete(value);
    }
  }

  return copy(root);
}
