import { resolveHeaderAddress, resourceOf } from "../build/url.js";
import type { Caller } from "../caller.js";
import { NetworkError, RequestError } from "../errors.js";
import { isFollowed } from "../reply.js";
import type { Address, HttpRequest, Redirect, Reply, Send } from "../types.js";
import { isCircuitOpen } from "./breaker.js";

const MAX_REDIRECTS = 20;
/** RFC 9110, 15.4: these go when the body does. */
const CONTENT_HEADER = /^(content-(encoding|language|location|digest|md5)|digest|last-modified)$/;

function redirected(request: HttpRequest, status: number, url: Address): HttpRequest {
  const next = { ...request, url };
  if (url.origin !== request.url.origin) {
    next.headers = new Map();
    next.traceHeaders = undefined;
  }
  if (status === 303 ? request.method !== "HEAD" : status < 303 && request.method === "POST") {
    next.method = "GET";
    next.body = undefined;
    next.headers = new Map([...next.headers].filter(([name]) => !CONTENT_HEADER.test(name)));
  }
  if (next.body === undefined) next.contentType = undefined;
  return next;
}

/** Follows redirects, and turns what a transport throws into errors that are safe to show. */
export function withRedirects(send: Send): Send {
  return async (request: HttpRequest, caller: Caller): Promise<Reply> => {
    let redirects: Redirect[] | undefined;
    for (let hop = request; ;) {
      caller.throwIfCancelled();
      // Another origin's entries are not this write's to end, unless it is repeated there.
      const isElsewhere = hop.url.origin !== request.url.origin && hop.method === "GET";
      request.journal?.push(resourceOf(isElsewhere ? request.url : hop.url));
      let reply: Reply;
      try {
        reply = await send(hop, caller);
      } catch (error) {
        caller.throwIfCancelled();
        if (isCircuitOpen(error)) request.journal?.pop();
        throw error instanceof RequestError ? error : NetworkError.from(request, error);
      }
      const { status, headers } = reply;
      if (!isFollowed(hop, status, headers)) {
        if (redirects) reply.redirects = [...redirects, ...(reply.redirects ?? [])];
        return reply;
      }
      const to = resolveHeaderAddress(headers.location!, hop.url);
      if (!to) throw new RequestError(request, "it redirects to what is not an http or https URL");
      if ((redirects ??= []).push({ status, headers, to }) > MAX_REDIRECTS) {
        throw new RequestError(request, `it redirects more than ${MAX_REDIRECTS} times`);
      }
      hop = redirected(hop, status, to);
    }
  };
}

/** Where the reply came from in the end. */
export const sourceOf = (request: HttpRequest, reply: Reply): Address => reply.redirects?.at(-1)!.to ?? request.url;
