import { sleep } from "./abort.js";
import { readReply, type Reply } from "./reply.js";
import type { HttpRequest } from "./request.js";
import { parseHttpUrl } from "./url.js";

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export const REDIRECTS = [301, 302, 303, 307, 308];
const RETRIED = [408, 429, 502, 503, 504];
const MAX_REDIRECTS = 20;

/** The reply at the end of any redirects, or why one could not be followed. */
async function exchange(fetch: Fetch, request: HttpRequest, signal?: AbortSignal): Promise<Reply | string> {
  let { method, url, body, contentType } = request;
  let headers = { ...request.traceHeaders, ...Object.fromEntries(request.headers) };
  delete headers["content-type"];
  // fetch's own redirects would hand every header but Authorization and Cookie to another origin.
  const isManual = request.headers.size > 0 || request.accept.some((status) => REDIRECTS.includes(status));

  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    signal?.throwIfAborted();
    const response = await fetch(url.href, {
      method,
      headers: contentType ? { ...headers, "content-type": contentType } : headers,
      body,
      signal,
      redirect: isManual ? "manual" : "follow",
    });
    if (response.type === "opaqueredirect") return "the browser hides its redirect, so headers cannot be kept from it";
    const { status } = response;
    const location = REDIRECTS.includes(status) && !request.accept.includes(status) && response.headers.get("location");
    if (!location) return readReply(response, request.maxBytes, signal);

    response.body?.cancel().catch(() => {});
    const next = parseHttpUrl(location, url.href);
    if (!next) return "it redirects to what is not an http or https URL";
    if (next.origin !== url.origin) headers = {};
    if (status === 303 ? method !== "HEAD" : status < 303 && method === "POST") {
      method = "GET";
      body = undefined;
    }
    if (body === undefined) contentType = undefined;
    url = next;
  }
  return `it redirects more than ${MAX_REDIRECTS} times`;
}

/** fetch's errors may quote the URL or a header, so only a code or a fixed phrase is passed on. */
function describeNetworkError(error: unknown): string {
  const { code, message } = ((error as Error)?.cause ?? error ?? {}) as { code?: string; message?: string };
  const known = /^[A-Z][A-Z\d_]+$/.exec(code ?? "") ?? /redirect count exceeded|bad port/.exec(message ?? "");
  return known ? `network error (${known[0]})` : "network error";
}

function retryDelayMs(attempt: number, retryAfter = ""): number {
  const backOff = Math.min(50 * 2 ** attempt, 2500) * (1 + Math.random());
  const asked = Number.isNaN(+retryAfter) ? Date.parse(retryAfter) - Date.now() : +retryAfter * 1000;
  // Clients that were all told the same time should not all come back at once.
  return asked > backOff ? asked + Math.random() * 100 : backOff;
}

/** Gives the last reply, whatever its status. */
export async function send(fetch: Fetch, request: HttpRequest, signal?: AbortSignal): Promise<Reply> {
  for (let attempt = 0; ; attempt++) {
    const isLast = attempt + 1 > request.retries;
    const outcome = await exchange(fetch, request, signal).catch((error: unknown) => {
      signal?.throwIfAborted();
      return isLast ? describeNetworkError(error) : undefined;
    });
    if (typeof outcome === "string") throw new Error(`${request.label} failed: ${outcome}`);
    if (outcome && (isLast || !RETRIED.includes(outcome.status) || request.accept.includes(outcome.status))) {
      return outcome;
    }
    await sleep(retryDelayMs(attempt, outcome?.headers["retry-after"]), signal);
  }
}
