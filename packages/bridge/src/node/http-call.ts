import type { CacheStore, HttpCallOptions } from "@bridgelang/stdlib";
import { createHttpTool, type HttpCall, shelfFor } from "@bridgelang/stdlib/internal";
import { checkConnectionOptions, type ConnectionOptions, createDispatcher } from "./dispatcher.js";
import { createUndiciTransport } from "./transport.js";

export interface NodeHttpCallOptions extends HttpCallOptions, ConnectionOptions {
  cacheStore?: CacheStore;
}

/** Makes the same tool as `createHttpCall`, on undici's dispatcher, which takes a fraction of the time of `fetch`. */
export function createNodeHttpCall(options: NodeHttpCallOptions = {}): HttpCall {
  checkConnectionOptions(options);
  const transport = createUndiciTransport(() => createDispatcher(options));
  // Tools with different client certificates may be given one store.
  const certificate = Buffer.from(options.tls?.cert ?? options.tls?.pfx ?? "").toString("base64");
  return createHttpTool(transport, shelfFor(options.cacheStore, options, certificate), options.maxCacheSeconds);
}
