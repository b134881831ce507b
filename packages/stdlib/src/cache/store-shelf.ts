/*
 * A store has only get and set, so a write cannot list or delete the entries of its URL. Instead it sets a new random
 * version for the URL. An entry records the version read before its request was sent, and counts only while that is
 * still the version. This ends every variant, on every replica, and also a reply that was on its way during the write.
 */
import { BoundedMap } from "../bounded-cache.js";
import { fromBase64, toBase64 } from "../bytes.js";
import { createReply } from "../http/reply.js";
import type { Reply } from "../http/types.js";
import type { Logger } from "../tool-types.js";
import { askStore, FAILED } from "./ask-store.js";
import { type CacheStore, type HttpCallOptions, MAX_CACHE_SECONDS } from "./cache-store.js";
import type { Entry } from "./freshness.js";

/** An entry as JSON. Its body is `text` if that gives the same bytes back, and otherwise `base64`. */
interface Stored extends Omit<Entry, "reply">, Pick<Reply, "status" | "headers" | "redirects"> {
  text?: string;
  base64?: string;
  version: unknown;
  /** The keys and versions of the URLs that it was redirected to. */
  targets: [string, unknown][];
}

/** What the store held for a request before it was sent. */
export interface Lookup {
  entry: Entry | undefined;
  key: string;
  versionKey: string;
  version: unknown;
}

async function hash(text: string): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function encodeBody(bytes: Uint8Array): Pick<Stored, "text" | "base64"> {
  try {
    return { text: new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    return { base64: toBase64(bytes) };
  }
}

/** Undefined for a value that something else put in the store. */
function toEntry(stored: Stored): Entry | undefined {
  try {
    const { status, headers, redirects, text, base64, receivedAt, age, freshSeconds, variant, targets } = stored;
    if (!headers || !targets.every(Array.isArray)) return undefined;
    const bytes = text === undefined ? fromBase64(base64!) : new TextEncoder().encode(text);
    const reply = { ...createReply(status, headers, undefined, bytes, bytes.length), redirects };
    return { reply, receivedAt, age, freshSeconds, variant };
  } catch {
    return undefined;
  }
}

/** A host's store, which replicas may share. Only hashes and replies without their credentials reach it. */
export class StoreShelf {
  /** When each write was made that the store has not confirmed, by its resource, so that this replica honours it. */
  private readonly unrecordedWrites = new BoundedMap<string, { at: number }>(1024);

  constructor(
    private readonly store: CacheStore,
    private readonly timeoutMs: number,
    private readonly maxSeconds: number,
    private readonly connectionIdentity: string,
  ) {}

  private async get(key: string, logger: Logger | undefined): Promise<unknown> {
    return (await askStore(() => this.store.get(key), this.timeoutMs, logger)) ?? null;
  }

  private set(key: string, value: unknown, seconds: number, logger: Logger | undefined): Promise<unknown> {
    return askStore(() => this.store.set(key, value, seconds), this.timeoutMs, logger);
  }

  async lookUp(identity: string, resource: string, logger: Logger | undefined): Promise<Lookup> {
    const [key, versionKey] = await Promise.all([hash(this.connectionIdentity + identity), hash(resource)]);
    // The version is read last, so that an LRU store never drops it before an entry that it has ended.
    const [value, version] = await Promise.all([this.get(key, logger), this.get(versionKey, logger)]);
    const stored = value as Stored | null;
    let entry = stored?.version === version ? toEntry(stored!) : undefined;
    if (entry && !(entry.receivedAt > (this.unrecordedWrites.get(resource)?.at ?? 0))) entry = undefined;
    for (const [targetKey, targetVersion] of entry ? stored!.targets : []) {
      if ((await this.get(targetKey, logger)) !== targetVersion) entry = undefined;
    }
    return { entry, key, versionKey, version };
  }

  /** Whether any replica has written to the URL since the lookup. Undefined when the store cannot say. */
  async isOvertaken({ versionKey, version }: Lookup, logger: Logger | undefined): Promise<boolean | undefined> {
    const current = await this.get(versionKey, logger);
    return current === FAILED ? undefined : current !== version;
  }

  async keep(lookup: Lookup, entry: Entry, resources: string[], seconds: number, logger?: Logger): Promise<void> {
    // A reply that a write has overtaken would only replace a newer one.
    if (lookup.version === FAILED || (await this.isOvertaken(lookup, logger)) !== false) return;
    const targetKeys = await Promise.all(resources.slice(1).map(hash));
    const targets = await Promise.all(targetKeys.map(async (key) => [key, await this.get(key, logger)]));
    if (targets.some(([, version]) => version === FAILED)) return;
    const { reply, ...times } = entry;
    const { status, headers, redirects, bytes } = reply;
    const stored = { ...times, status, headers, ...(redirects && { redirects }), ...encodeBody(bytes) };
    await this.set(lookup.key, { ...stored, version: lookup.version, targets }, seconds, logger);
  }

  async end(resource: string, logger: Logger | undefined): Promise<void> {
    const write = { at: Date.now() };
    this.unrecordedWrites.set(resource, write);
    const outcome = await this.set(await hash(resource), crypto.randomUUID(), this.maxSeconds, logger);
    if (outcome !== FAILED && this.unrecordedWrites.get(resource) === write) this.unrecordedWrites.delete(resource);
  }
}

/** `connectionIdentity` names a credential that the transport presents by itself, such as a client certificate. */
export function shelfFor(
  store: CacheStore | undefined,
  { cacheTimeoutMs = 250, maxCacheSeconds = MAX_CACHE_SECONDS }: HttpCallOptions,
  connectionIdentity = "",
): StoreShelf | undefined {
  // A page served without TLS has no SHA-256, and keeps its replies in memory.
  if (!store || !globalThis.crypto?.subtle) return undefined;
  return new StoreShelf(store, cacheTimeoutMs, maxCacheSeconds, connectionIdentity);
}
