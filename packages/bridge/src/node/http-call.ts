import type { CacheStore, HttpCallOptions } from "@bridgelang/stdlib";
import { createHttpTool, type HttpCall } from "@bridgelang/stdlib/internal";
import { checkConnectionOptions, type ConnectionOptions, createDispatcher } from "./dispatcher.js";
import { createUndiciTransport } from "./transport.js";

export interface NodeHttpCallOptions extends HttpCallOptions, ConnectionOptions {
  cacheStore?: CacheStore;
}

/** Makes the same tool as `createHttpCall`, on undici's dispatcher, which takes a fraction of the time of `fetch`. */
export function createNodeHttpCall(options: NodeHttpCallOptions = {}): HttpCall {
  checkConnectionOptions(options);
  const transport = createUndiciTransport(() => createDispatcher(options));
  return createHttpTool(transport, options.cacheStore, options);
}
