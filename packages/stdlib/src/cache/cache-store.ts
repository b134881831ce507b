/** Where replies are kept. Keys are hashes and values are JSON. Either method may return a promise. */
export interface CacheStore {
  /** The value, or `undefined` or `null` when there is none. */
  get(key: string): unknown;
  set(key: string, value: unknown, ttlSeconds: number): unknown;
}

export interface HttpCallOptions {
  /** How long the store may take before it counts as failed: 250 by default. */
  cacheTimeoutMs?: number;
  /** The longest that a reply is kept, and so how long the store remembers a write: one day by default. */
  maxCacheSeconds?: number;
}

export const MAX_CACHE_SECONDS = 86_400;
