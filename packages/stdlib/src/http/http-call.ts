import { type CacheStore, type HttpCallOptions, MAX_CACHE_SECONDS } from "../cache/cache-store.js";
import { withCache } from "../cache/reply-cache.js";
import { shelfFor, type StoreShelf } from "../cache/store-shelf.js";
import { ENGINE_CALL, type EngineCall, type EngineContext } from "../engine-call.js";
import type { Inputs } from "../sync-tool.js";
import type { ToolContext, ToolMetadata } from "../tool-types.js";
import { readOptions } from "./build/options.js";
import { buildRequest, SETTINGS } from "./build/request.js";
import { escapePathPlaceholder } from "./build/url.js";
import { objectInput } from "./build/values.js";
import { Caller } from "./caller.js";
import { areEqual, keyOf } from "./equal-inputs.js";
import { createFetchTransport, type Fetch } from "./fetch-transport.js";
import { isBatched, mergeCalls, readBatched } from "./layers/batch.js";
import { withBreaker } from "./layers/breaker.js";
import { withFiles } from "./layers/files.js";
import { type Reader, readPages } from "./layers/pages.js";
import { withRedirects } from "./layers/redirects.js";
import { withRetries } from "./layers/retry.js";
import { withSignIn } from "./layers/sign-in.js";
import { withTimeout } from "./layers/timeout.js";
import { bodyOf, resultOf } from "./read/result.js";
import type { HttpOptions, HttpRequest, Reply, Transport } from "./types.js";

export type HttpCall = ((input: Inputs, context?: Partial<ToolContext>) => Promise<unknown>) & { bridge: ToolMetadata };

/** The engine's own call, unless a host has put another signal in front of it. */
function engineCallOf(context: Partial<ToolContext> | undefined): EngineCall | undefined {
  const call = (context as EngineContext | undefined)?.[ENGINE_CALL];
  return call && !Object.hasOwn(context!, "signal") ? call : undefined;
}

/** Has `signal` cancel the caller, until the function that this gives is called. */
function follow(signal: AbortSignal | undefined, caller: Caller): (() => void) | undefined {
  if (!signal) return undefined;
  signal.throwIfAborted();
  const cancel = (): void => caller.cancel(signal.reason);
  signal.addEventListener("abort", cancel);
  return () => signal.removeEventListener("abort", cancel);
}

/** Calls with equal inputs still differ in their trace headers. */
const variesBySpan = ({ traceHeaders }: HttpRequest, { headers }: Reply): boolean =>
  !!traceHeaders && Object.keys(traceHeaders).some((name) => headers.vary?.toLowerCase().includes(name));

/** The tool over any transport. A layer whose option is off passes a request straight on. */
export function createHttpTool(
  transport: Transport,
  store?: StoreShelf,
  maxCacheSeconds = MAX_CACHE_SECONDS,
): HttpCall {
  const attempt = withTimeout(withRedirects(withBreaker(transport.send)));
  const send = withCache(withFiles(withSignIn(withRetries(attempt))), store, maxCacheSeconds);

  /** For a call that is batched, paged or both. */
  async function readList(input: Inputs, options: HttpOptions, caller: Caller, call?: EngineCall): Promise<unknown> {
    const { batch, pages } = options;
    let count = 0;
    const reader: Reader = {
      build: (fields) => buildRequest(fields, options, transport),
      async read(request) {
        if (pages) call?.note({ pages: ++count });
        const reply = await send(request, caller);
        return { reply, body: bodyOf(request, reply) };
      },
    };
    if (batch) return readBatched(input, options, batch, reader);
    const { items, reply } = await readPages(input, pages!, reader, (_, total) => total >= pages!.limit);
    return resultOf(options, reply, items.slice(0, pages!.limit));
  }

  async function httpCall(input: Inputs, context?: Partial<ToolContext>): Promise<unknown> {
    const options = readOptions(objectInput(input.http, "http"));
    const caller = new Caller(context?.logger);
    const call = engineCallOf(context);
    caller.scope = call?.scope;
    caller.canCancel = !!(call ?? context?.signal);
    const unfollow = call ? call.cancelWith(caller) : follow(context?.signal, caller);
    try {
      caller.throwIfCancelled();
      if (options.retry > 0 && call) caller.deadline = call.deadline();
      if (options.batch || options.pages) return await readList(input, options, caller, call);
      const request = buildRequest(input, options, transport);
      const sent = send(request, caller);
      // A host's tool that calls this one has an outcome of its own, and the headers of `full` may hold a cookie.
      const own = !options.full && call?.isCallOf(httpCall) ? call : undefined;
      if (own) own.isShareable = caller.isShareable;
      const reply = await sent;
      if (own && (reply.isPersonal || variesBySpan(request, reply))) own.isShareable = false;
      return resultOf(options, reply, bodyOf(request, reply));
    } finally {
      unfollow?.();
    }
  }

  const bridge: ToolMetadata = {
    pinned: [...SETTINGS],
    escape: { path: escapePathPlaceholder },
    concurrency: 64,
    merge: { applies: isBatched, merge: mergeCalls, keyOf, areEqual },
  };
  return Object.assign(httpCall, { bridge });
}

/** Makes an HTTP tool like `std.httpCall`, with its own `fetch` or cache. */
export function createHttpCall(fetch?: Fetch, cacheStore?: CacheStore, options: HttpCallOptions = {}): HttpCall {
  return createHttpTool(createFetchTransport(fetch), shelfFor(cacheStore, options), options.maxCacheSeconds);
}
