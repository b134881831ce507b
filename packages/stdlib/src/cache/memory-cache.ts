import type { CacheStore } from "./cache-store.js";

const MAX_ENTRIES = 1024;
const MAX_BYTES = 2 ** 26;

/** Least recently used first out. A Map keeps insertion order, so an entry is put back at the end when it is read. */
export function createMemoryCache(): CacheStore {
  const entries = new Map<string, { value: unknown; expires: number; bytes: number }>();
  let total = 0;
  const remove = (key: string): void => {
    total -= entries.get(key)?.bytes ?? 0;
    entries.delete(key);
  };
  return {
    get(key) {
      const entry = entries.get(key);
      if (!entry || entry.expires <= Date.now()) return remove(key);
      entries.delete(key);
      entries.set(key, entry);
      return entry.value;
    },
    set(key, value, ttlSeconds) {
      remove(key);
      const bytes = JSON.stringify(value).length * 2;
      if (bytes > MAX_BYTES) return;
      entries.set(key, { value, expires: Date.now() + ttlSeconds * 1000, bytes });
      total += bytes;
      while (entries.size > MAX_ENTRIES || total > MAX_BYTES) remove(entries.keys().next().value!);
    },
  };
}
