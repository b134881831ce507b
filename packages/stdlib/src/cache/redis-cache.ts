import type { CacheStore } from "./cache-store.js";

/** The part of a node-redis (`setEx`, `isReady`) or ioredis (`setex`, `status`) client that is used. */
export interface RedisClient {
  get(key: string): Promise<unknown>;
  setEx?(key: string, seconds: number, value: string): Promise<unknown>;
  setex?(key: string, seconds: number, value: string): Promise<unknown>;
  isReady?: boolean;
  status?: string;
}

export interface RedisCacheOptions {
  /** Put before every key: `bridge:` by default. */
  prefix?: string;
}

/** A store that replicas share. The caller connects the client, listens for its errors and closes it. */
export function createRedisCache(client: RedisClient, { prefix = "bridge:" }: RedisCacheOptions = {}): CacheStore {
  const setWithTtl = (client?.setEx ?? client?.setex)?.bind(client);
  if (!setWithTtl) throw new TypeError("createRedisCache needs a node-redis or ioredis client");
  return {
    async get(key) {
      // Both clients queue commands while they reconnect, which would hold up every read.
      if (client.isReady === false || client.status === "reconnecting") throw new Error("Redis is not connected");
      const json = await client.get(prefix + key);
      return json == null ? undefined : JSON.parse(json as string);
    },
    async set(key, value, ttlSeconds) {
      if (ttlSeconds > 0) await setWithTtl(prefix + key, Math.ceil(ttlSeconds), JSON.stringify(value));
    },
  };
}
