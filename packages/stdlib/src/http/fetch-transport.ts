import { hrefOf, resolveAddress } from "./build/url.js";
import { joinBytes, NO_BYTES } from "../bytes.js";
import type { Caller } from "./caller.js";
import { RequestError } from "./errors.js";
import { addHeadersOf, createReply, isFollowed, REDIRECTS } from "./reply.js";
import type { HttpRequest, Reply, Transport } from "./types.js";

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

function headersOf(response: Response): Reply["headers"] {
  const headers: Reply["headers"] = {};
  // Only Set-Cookie comes more than once.
  response.headers.forEach((value, name) => {
    headers[name] = Object.hasOwn(headers, name) ? `${headers[name]}, ${value}` : value;
  });
  return headers;
}

/** One exchange through fetch. A host's fetch may ignore its signal, so this also stops reading by itself. */
class Exchange {
  private readonly controller: AbortController | undefined;
  private reader: ReadableStreamDefaultReader<Uint8Array> | undefined = undefined;

  constructor(
    private readonly request: HttpRequest,
    private readonly caller: Caller,
  ) {
    this.controller = caller.canCancel ? new AbortController() : undefined;
  }

  abort(reason: unknown): void {
    this.controller?.abort(reason);
    this.stopReading();
  }

  private stopReading(): void {
    this.reader?.cancel().catch(() => {});
  }

  async run(fetch: Fetch, redirect: RequestRedirect): Promise<Reply> {
    const { request, caller } = this;
    const { method, body, url, maxBytes } = request;
    const signal = this.controller?.signal;
    const response = await fetch(hrefOf(url), { method, headers: addHeadersOf(request, {}), body, signal, redirect });
    if (response.type === "opaqueredirect") {
      throw new RequestError(request, "the browser hides its redirect, so headers cannot be kept from it");
    }
    const { status } = response;
    const headers = headersOf(response);
    const reader = (this.reader = response.body?.getReader());
    const chunks: Uint8Array[] = [];
    let size = 0;
    while (reader) {
      if (size > maxBytes || caller.isCancelled || isFollowed(request, status, headers)) {
        this.stopReading();
        break;
      }
      const { value } = await reader.read();
      if (!value) break;
      chunks.push(value);
      size += value.length;
    }
    const cookies = headers["set-cookie"] === undefined ? undefined : response.headers.getSetCookie?.();
    const reply = createReply(status, headers, cookies, size > maxBytes ? NO_BYTES : joinBytes(chunks, size), size);
    // fetch does not say what kind of redirect it followed, so it counts as a temporary one.
    if (response.redirected)
      reply.redirects = [{ status: 302, headers: {}, to: resolveAddress(response.url, url) ?? url }];
    return reply;
  }
}

/**
 * Redirects are followed by a layer above, but for a call with no headers to protect in two places. A browser shows no
 * redirect to a script. A host's own fetch may add credentials, which it would add again for another origin.
 */
function redirectModeOf({ headers, options }: HttpRequest, isHostsFetch: boolean): RequestRedirect {
  const mayFollow = isHostsFetch || "document" in globalThis || "importScripts" in globalThis;
  return mayFollow && headers.size === 0 && !options.accept.some((status) => REDIRECTS.includes(status))
    ? "follow"
    : "manual";
}

/** Without a `fetch` of its own it uses the global one of the moment, which hosts replace in tests. */
export function createFetchTransport(fetch: Fetch | undefined): Transport {
  const send = (request: HttpRequest, caller: Caller): Promise<Reply> =>
    new Promise((resolve, reject) => {
      const exchange = new Exchange(request, caller);
      caller.onCancel = (reason) => {
        reject(reason);
        exchange.abort(reason);
      };
      exchange.run(fetch ?? globalThis.fetch, redirectModeOf(request, !!fetch)).then(resolve, reject);
    });
  return { send, canSendHost: false };
}
