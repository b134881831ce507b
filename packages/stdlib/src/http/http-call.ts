import type { CacheStore } from "../cache/cache-store.js";
import { createMemoryCache } from "../cache/memory-cache.js";
import { type HttpCallOptions, withCache } from "../cache/reply-cache.js";
import type { Inputs } from "../sync-tool.js";
import type { ToolContext, ToolMetadata } from "../tool-types.js";
import { resultOf } from "./reply.js";
import { buildRequest } from "./request.js";
import { type Fetch, send } from "./send.js";
import { escapePathPlaceholder } from "./url.js";

export type HttpCall = ((input: Inputs, context?: Partial<ToolContext>) => Promise<unknown>) & { bridge: ToolMetadata };

/** Makes an HTTP tool like `std.httpCall`, with its own `fetch` or cache. */
export function createHttpCall(fetch?: Fetch, cacheStore?: CacheStore, options: HttpCallOptions = {}): HttpCall {
  const cachedSend = withCache(
    (request, signal) => send(fetch ?? globalThis.fetch, request, signal),
    cacheStore ?? createMemoryCache(),
    options,
  );
  const httpCall = async (input: Inputs, context?: Partial<ToolContext>): Promise<unknown> => {
    const request = buildRequest(input);
    const signal = context?.signal;
    signal?.throwIfAborted();
    return resultOf(request, await cachedSend(request, signal, context?.logger));
  };
  const bridge: ToolMetadata = {
    pinned: ["baseUrl", "path", "method", "headers", "cache", "http"],
    escape: { path: escapePathPlaceholder },
    concurrency: 64,
  };
  return Object.assign(httpCall, { bridge });
}
