/*
 * A store has only get and set, so a write cannot list or delete the entries of its URL. Instead it sets a new random
 * version for the URL. An entry records the version read before its request was sent, and counts only while that is
 * still the version. This ends every variant, on every replica, and also a reply that was on its way during the write.
 */
import { untilAborted } from "../http/abort.js";
import { isGoodReply, type Reply } from "../http/reply.js";
import type { HttpRequest } from "../http/request.js";
import type { Logger } from "../tool-types.js";
import { askStore, FAILED } from "./ask-store.js";
import type { CacheStore } from "./cache-store.js";
import { forbidsSharing, freshSeconds, withoutCredentials } from "./freshness.js";
import { hash, identityOf, resourceOf } from "./keys.js";
import { createMemoryCache } from "./memory-cache.js";

export interface HttpCallOptions {
  /** How long the store may take before it counts as failed: 250 by default. */
  cacheTimeoutMs?: number;
  /** The longest that a reply is kept, and so how long the store remembers a write: one day by default. */
  maxCacheSeconds?: number;
}

interface Entry extends Reply {
  receivedAt: number;
  version: unknown;
}

/** One lookup, and one request if that misses, on behalf of all equal calls. */
interface Flight {
  resource: string;
  callers: number;
  controller: AbortController;
  reply: Promise<Reply>;
  /** Set once the store has been asked. */
  version?: Promise<unknown>;
  isSettled?: boolean;
  /** A caller has given up on it. Under steady traffic, a request that hangs would otherwise never run out of callers. */
  isDoubtful?: boolean;
}

type Send = (request: HttpRequest, signal?: AbortSignal) => Promise<Reply>;
export type CachedSend = (request: HttpRequest, signal?: AbortSignal, logger?: Logger) => Promise<Reply>;

export function withCache(send: Send, store: CacheStore, options: HttpCallOptions): CachedSend {
  const { cacheTimeoutMs = 250, maxCacheSeconds = 86_400 } = options;
  const flights = new Map<string, Flight>();
  /** When each write that the store missed was made, so that this replica at least honours it. */
  const unrecordedWrites = createMemoryCache();

  const get = async (key: string, logger?: Logger): Promise<unknown> =>
    (await askStore(() => store.get(key), cacheTimeoutMs, logger)) ?? null;
  const set = (key: string, value: unknown, seconds: number, logger?: Logger): Promise<unknown> =>
    askStore(() => store.set(key, value, seconds), cacheTimeoutMs, logger);
  const lifetime = (reply: Reply, { cache }: HttpRequest, receivedAt: number): number =>
    Math.min(freshSeconds(reply.headers, cache, receivedAt), maxCacheSeconds);

  async function lookUpOrSend(id: string, flight: Flight, request: HttpRequest, logger?: Logger): Promise<Reply> {
    const [key, versionKey] = await Promise.all([hash(identityOf(request)), hash(flight.resource)]);
    // The version is read last, so that an LRU store never drops it before an entry that it has ended.
    const [entry, version] = await Promise.all([
      get(key, logger) as Promise<Entry | null>,
      (flight.version = get(versionKey, logger)),
    ]);
    if (
      entry?.headers &&
      entry.version === version &&
      entry.receivedAt > ((unrecordedWrites.get(versionKey) as number) ?? 0) &&
      entry.receivedAt + lifetime(entry, request, entry.receivedAt) * 1000 > Date.now()
    ) {
      return entry;
    }

    const reply = await send(request, flight.controller.signal);
    const receivedAt = Date.now();
    const seconds = lifetime(reply, request, receivedAt);
    const isStorable = seconds > 0 && version !== FAILED && isGoodReply(request, reply);
    // A reply that a write has overtaken would only replace a newer one.
    if (isStorable && (await get(versionKey, logger)) === version && flights.get(id) === flight) {
      await set(key, { ...withoutCredentials(reply), receivedAt, version }, seconds, logger);
    }
    return reply;
  }

  async function read(request: HttpRequest, signal?: AbortSignal, logger?: Logger): Promise<Reply> {
    const id = identityOf(request) + [request.cache, request.retries, request.maxBytes, ...request.accept].join();
    const latest = flights.get(id);
    const joined = latest?.isDoubtful ? undefined : latest;
    const flight =
      joined ?? ({ resource: resourceOf(request), callers: 0, controller: new AbortController() } as Flight);
    const close = (): void => {
      if (flights.get(id) === flight) flights.delete(id);
    };
    if (!joined) {
      flights.set(id, flight);
      flight.reply = lookUpOrSend(id, flight, request, logger).finally(() => {
        flight.isSettled = true;
        close();
      });
    }

    flight.callers++;
    try {
      // Another replica may have written since the flight looked.
      if (joined?.version) {
        const version = await get(await hash(flight.resource), logger);
        if (version !== FAILED && version !== (await joined.version)) {
          close();
          return read(request, signal, logger);
        }
      }
      const reply = await untilAborted(flight.reply, signal);
      if (!joined) return reply;
      // Whether an "auto" call could be shared shows only in its reply: two visitors must not get one new session.
      const isPersonal = forbidsSharing(reply.headers) || "set-cookie" in reply.headers;
      return isPersonal && !lifetime(reply, request, Date.now()) ? send(request, signal) : withoutCredentials(reply);
    } finally {
      flight.isDoubtful ||= signal?.aborted;
      if (--flight.callers === 0 && !flight.isSettled) {
        close();
        flight.controller.abort();
      }
    }
  }

  async function write(request: HttpRequest, signal?: AbortSignal, logger?: Logger): Promise<Reply> {
    let reply: Reply | undefined;
    try {
      return (reply = await send(request, signal));
    } finally {
      // A write whose reply was lost may well have happened.
      if (!reply || reply.status < 400) {
        const resource = resourceOf(request);
        const versionKey = await hash(resource);
        if ((await set(versionKey, crypto.randomUUID(), maxCacheSeconds, logger)) === FAILED) {
          unrecordedWrites.set(versionKey, Date.now(), maxCacheSeconds);
        }
        for (const [id, flight] of flights) if (flight.resource === resource) flights.delete(id);
      }
    }
  }

  return (request, signal, logger) => {
    // A page served without TLS has no SHA-256, and goes without the cache.
    if (!globalThis.crypto?.subtle) return send(request, signal);
    if (request.isRead) return request.cache === 0 ? send(request, signal) : read(request, signal, logger);
    return request.method === "OPTIONS" ? send(request, signal) : write(request, signal, logger);
  };
}
