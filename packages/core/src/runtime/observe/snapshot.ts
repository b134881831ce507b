const SECRET_KEY = /authorization|cookie|api[-_]?key|secret|password/i;
const MAX_VALUES = 10_000;
const MAX_CHARACTERS = 100_000;
const MAX_DEPTH = 32;
const CUT = "[truncated]";

/** A copy for a trace: bounded in size, with secrets masked, and safe to take of any value. */
export function snapshot(root: unknown): unknown {
  let values = MAX_VALUES;
  let characters = MAX_CHARACTERS;
  const open = new Set<unknown>();

  function copyMembers(object: object): unknown {
    const isList = Array.isArray(object);
    const entries: [string | number, unknown][] = [];
    for (const key of isList ? object.keys() : Object.keys(object)) {
      if (values-- <= 0) {
        entries.push(["…", CUT]);
        break;
      }
      entries.push([key, SECRET_KEY.test(String(key)) ? "[masked]" : copy((object as Record<string, unknown>)[key])]);
    }
    return isList ? entries.map(([, member]) => member) : Object.fromEntries(entries);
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
      if (value instanceof Date) return new Date(value);
      if (value instanceof Error) return { name: value.name, message: value.message };
      return ArrayBuffer.isView(value) ? `[${value.byteLength} bytes]` : copyMembers(value);
    } catch {
      return "[unreadable]";
    } finally {
      open.delete(value);
    }
  }

  return copy(root);
}
