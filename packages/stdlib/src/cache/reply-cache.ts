import { BoundedMap } from "../bounded-cache.js";
import { resourceOf } from "../http/build/url.js";
import { NO_BYTES } from "../bytes.js";
import type { Caller } from "../http/caller.js";
import { Flight } from "../http/flight.js";
import { isGoodReply } from "../http/read/result.js";
import { createReply } from "../http/reply.js";
import type { HttpRequest, Reply, Send } from "../http/types.js";
import * as freshness from "./freshness.js";
import { identityOf, policyOf, variantOf } from "./identity.js";
import { MemoryShelf } from "./memory-shelf.js";
import type { Lookup, StoreShelf } from "./store-shelf.js";
import { changedBy, isWrittenSince, resourcesOf, type Write } from "./writes.js";

/** One lookup, and one request if that misses, on behalf of all equal calls. */
class Read extends Flight<Reply> {
  sentAt = 0;
  lookup: Lookup | undefined = undefined;
  /** The reply as the callers that joined may see it. Undefined if it was meant for one caller alone. */
  commonReply: Reply | undefined = undefined;

  constructor(
    first: Caller,
    readonly request: HttpRequest,
    readonly identity: string,
    /** Under which equal calls find it. Undefined if they may not. */
    readonly key: string | undefined,
    readonly asked: freshness.Directives | undefined,
    readonly lastWrite: Write,
  ) {
    super(first);
  }
}

class ReplyCache {
  private readonly memory: MemoryShelf | undefined;
  private readonly reads = new Map<string, Read>();
  /** The resources whose last reply was for one caller alone, so that waiting for another's would be wasted. */
  private readonly personal = new BoundedMap<string, true>(1024);
  private lastWrite: Write = { resource: "", next: undefined };

  constructor(
    private readonly send: Send,
    private readonly store: StoreShelf | undefined,
    private readonly maxSeconds: number,
  ) {
    this.memory = store ? undefined : new MemoryShelf();
  }

  read(request: HttpRequest, caller: Caller): Promise<Reply> {
    const identity = identityOf(request);
    if (identity === undefined) return this.send(request, caller);
    const asked = freshness.directivesOf(request);
    caller.isShareable = asked === undefined && !this.isPersonal(request);
    const entry = this.memory?.get(identity);
    if (entry && freshness.isUsable(entry, request, asked, this.maxSeconds)) return Promise.resolve(entry.reply);

    const key = caller.isShareable ? policyOf(request) + identity : undefined;
    const pending = key === undefined ? undefined : this.reads.get(key);
    if (pending?.admits(caller) && !(pending.lastWrite.next && this.isOvertaken(pending))) {
      return this.store && pending.sentAt
        ? this.joinIfCurrent(pending, request, caller)
        : this.join(pending, request, caller);
    }

    const read = new Read(caller, request, identity, key, asked, this.lastWrite);
    const joined = read.join(caller);
    if (key !== undefined) this.reads.set(key, read);
    void this.lead(read);
    return joined;
  }

  private isPersonal({ cache, url }: HttpRequest): boolean {
    return this.personal.size > 0 && cache === "auto" && this.personal.has(resourceOf(url));
  }

  private isOvertaken({ lastWrite, request }: Read): boolean {
    return isWrittenSince(lastWrite, [resourceOf(request.url)]);
  }

  private async lead(read: Read): Promise<void> {
    const { request, identity, key, asked, logger } = read;
    try {
      if (this.store) read.lookup = await this.store.lookUp(identity, resourceOf(request.url), logger);
      const entry = read.lookup?.entry;
      let reply: Reply;
      if (entry && freshness.isUsable(entry, request, asked, this.maxSeconds)) {
        reply = read.commonReply = entry.reply;
      } else if (asked?.has("only-if-cached")) {
        reply = createReply(504, {}, undefined, NO_BYTES, 0);
      } else {
        read.sentAt = Date.now();
        reply = await this.send(request, read);
        const mayLast = request.cache !== "auto" || freshness.namesLifetime(reply);
        this.share(read, reply, mayLast && (await this.keep(read, reply)));
      }
      read.succeed(reply);
    } catch (error) {
      read.fail(error);
    }
    if (key !== undefined && this.reads.get(key) === read) this.reads.delete(key);
  }

  /** Stores the reply if it may be, and says whether it has a lifetime. */
  private async keep(read: Read, reply: Reply): Promise<boolean> {
    const { request, sentAt, lookup } = read;
    const receivedAt = Date.now();
    const entry: freshness.Entry = {
      reply: freshness.withoutCredentials(reply),
      receivedAt,
      age: freshness.ageOf(reply.headers, sentAt, receivedAt),
      freshSeconds: freshness.freshSecondsOf(reply, sentAt, receivedAt),
      variant: variantOf(request, reply.headers.vary),
    };
    const seconds = freshness.secondsFor(request, entry, this.maxSeconds);
    if (!(seconds > 0)) return false;
    const resources = resourcesOf(request, reply);
    const isReplaced = read.key !== undefined && this.reads.get(read.key) !== read;
    const isOutdated = isReplaced || isWrittenSince(read.lastWrite, resources);
    if (!isOutdated && !read.asked?.has("no-store") && isGoodReply(request, reply)) {
      this.memory?.set(read.identity, entry, resources);
      if (lookup) await this.store!.keep(lookup, entry, resources, seconds, read.logger);
    }
    return true;
  }

  /** Whether an "auto" call could be shared shows only in its reply: two visitors must not get one new session. */
  private share(read: Read, reply: Reply, hasLifetime: boolean): void {
    const { url, cache } = read.request;
    if (!hasLifetime && (isPersonalReply(reply) || reply.redirects?.some(isPersonalReply))) {
      reply.isPersonal = true;
      this.personal.set(resourceOf(url), true);
      return;
    }
    if (this.personal.size > 0 && cache === "auto") this.personal.delete(resourceOf(url));
    if (read.isShared) read.commonReply = freshness.withoutCredentials(reply);
  }

  /** Another replica may have written since the read looked. */
  private async joinIfCurrent(read: Read, request: HttpRequest, caller: Caller): Promise<Reply> {
    const isOvertaken = await caller.wait(this.store!.isOvertaken(read.lookup!, caller.logger));
    if (isOvertaken) read.takesCallers = false;
    return read.takesCallers ? this.join(read, request, caller) : this.read(request, caller);
  }

  private join(read: Read, request: HttpRequest, caller: Caller): Promise<Reply> {
    return read.join(caller).then((reply) => {
      const { vary } = reply.headers;
      const isSame = !vary || variantOf(request, vary) === variantOf(read.request, vary);
      // Where a redirect would lead could not be known on joining.
      const isStale = reply.redirects && isWrittenSince(read.lastWrite, resourcesOf(request, reply));
      return read.commonReply && isSame && !isStale ? read.commonReply : this.sendAfterAll(request, caller);
    });
  }

  private async sendAfterAll(request: HttpRequest, caller: Caller): Promise<Reply> {
    return { ...(await this.send(request, caller)), isPersonal: true };
  }

  async write(request: HttpRequest, caller: Caller): Promise<Reply> {
    const sent = (request.journal = []);
    let ending: Promise<unknown> | undefined;
    const writer = caller.delegate();
    // A run goes on from a timeout at once, and must not find the old entries.
    caller.onCancel = (reason) => {
      ending ??= this.end(changedBy(request, sent, undefined), caller);
      writer.cancel(reason);
    };
    let reply: Reply | undefined;
    try {
      return (reply = await this.send(request, writer));
    } finally {
      await (ending ??= this.end(changedBy(request, sent, reply), caller));
    }
  }

  private end(resources: Set<string>, { logger }: Caller): Promise<unknown> {
    const recorded: Promise<void>[] = [];
    for (const resource of resources) {
      this.lastWrite.next = { resource, next: undefined };
      this.lastWrite = this.lastWrite.next;
      this.memory?.end(resource);
      if (this.store) recorded.push(this.store.end(resource, logger));
    }
    return Promise.all(recorded);
  }
}

const isPersonalReply = ({ headers }: Pick<Reply, "headers">): boolean =>
  freshness.forbidsSharing(headers) || headers["set-cookie"] !== undefined;

export function withCache(send: Send, store: StoreShelf | undefined, maxSeconds: number): Send {
  const cache = new ReplyCache(send, store, maxSeconds);
  return (request, caller) => {
    if (request.isRead) return request.cache === 0 ? send(request, caller) : cache.read(request, caller);
    return request.method === "OPTIONS" ? send(request, caller) : cache.write(request, caller);
  };
}
