/** Where replies are kept. Keys are hashes and values are JSON. Either method may return a promise. */
export interface CacheStore {
  /** The value, or `undefined` or `null` when there is none. */
  get(key: string): unknown;
  set(key: string, value: unknown, ttlSeconds: number): unknown;
}
