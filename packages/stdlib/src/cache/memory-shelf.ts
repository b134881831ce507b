import type { Entry } from "./freshness.js";

const MAX_ENTRIES = 1024;
const MAX_BYTES = 2 ** 26;
/** A reply up to this size is also kept parsed, which takes about twice its size more. */
const MAX_PARSED_BYTES = 2 ** 20;

interface Item {
  entry: Entry;
  /** Those whose writes end it. */
  resources: string[];
  bytes: number;
}

/** The default store. It is keyed by a request's identity itself, which never leaves the process and needs no hash. */
export class MemoryShelf {
  /** Least recently used first. A Map keeps insertion order, so an item is put back at the end when it is read. */
  private readonly items = new Map<string, Item>();
  private bytes = 0;

  get(identity: string): Entry | undefined {
    const item = this.items.size > 0 ? this.items.get(identity) : undefined;
    if (!item) return undefined;
    this.items.delete(identity);
    this.items.set(identity, item);
    return item.entry;
  }

  set(identity: string, entry: Entry, resources: string[]): void {
    this.remove(identity);
    const { reply } = entry;
    if (reply.size <= MAX_PARSED_BYTES) reply.parsed = {};
    const bytes = reply.size * (reply.parsed ? 3 : 1) + identity.length + JSON.stringify(reply.headers).length;
    if (bytes > MAX_BYTES) return;
    // A copy, since a transport's bytes may be a slice that keeps a far larger buffer alive.
    reply.bytes = new Uint8Array(reply.bytes);
    this.items.set(identity, { entry, resources, bytes });
    this.bytes += bytes;
    while (this.items.size > MAX_ENTRIES || this.bytes > MAX_BYTES) this.remove(this.items.keys().next().value!);
  }

  end(resource: string): void {
    this.items.forEach((item, identity) => item.resources.includes(resource) && this.remove(identity));
  }

  private remove(identity: string): void {
    this.bytes -= this.items.get(identity)?.bytes ?? 0;
    this.items.delete(identity);
  }
}
