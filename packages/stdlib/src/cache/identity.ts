import { hrefOf } from "../http/build/url.js";
import { DEFAULT_OPTIONS } from "../http/build/options.js";
import { REDIRECTS } from "../http/reply.js";
import type { HttpRequest } from "../http/types.js";

/** Headers that differ on every call and say nothing about who is asking, and those that speak to the cache itself. */
const NOT_IN_KEY =
  /^(cache-control|pragma|traceparent|tracestate|b3|sentry-trace|x-cloud-trace-context|x-(b3|datadog)-.*|(x-(amzn-|ms-client-)?|uber-)?(request|correlation|trace)-?id)$/;

/**
 * All that decides a request's reply, or undefined if its body has bytes. It holds credentials, so only its hash may
 * leave the process. Only the body, which comes last, can have a line break.
 */
export function identityOf({
  method,
  url,
  headers,
  contentType,
  options,
  body,
  loadBody,
}: HttpRequest): string | undefined {
  if (loadBody || ArrayBuffer.isView(body)) return undefined;
  let identity = `${method} ${hrefOf(url)}`;
  for (const name of headers.size > 1 ? [...headers.keys()].sort() : headers.keys()) {
    if (!NOT_IN_KEY.test(name)) identity += `\n${name}:${headers.get(name)}`;
  }
  if (contentType) identity += `\ncontent-type:${contentType}`;
  if (options.oauth) identity += `\n=${options.oauth.key}`;
  for (const status of options.accept) if (REDIRECTS.includes(status)) identity += `\n>${status}`;
  if (body === undefined) return identity;
  return `${identity}\n\n${typeof body === "string" ? body : JSON.stringify([...(body as FormData)])}`;
}

/** What else two calls must agree on to share a request, so that the limits of one never decide for another. */
export function policyOf({ cache, retries, maxBytes, options }: HttpRequest): string {
  if (options === DEFAULT_OPTIONS && cache === "auto") return "";
  const { timeoutMs, breaker, accept } = options;
  return `${cache} ${retries} ${maxBytes} ${timeoutMs} ${breaker?.failures} ${breaker?.seconds} ${accept.join()}\n`;
}

/** Of the headers that a reply names in `Vary`, the values of those that its request's identity leaves out. */
export function variantOf({ headers, traceHeaders }: HttpRequest, vary: string | undefined): string {
  if (!vary) return "";
  const valueOf = (name: string): string | undefined =>
    headers.has(name) ? (NOT_IN_KEY.test(name) ? headers.get(name) : undefined) : traceHeaders?.[name];
  return JSON.stringify(
    vary
      .toLowerCase()
      .split(/\s*,\s*/)
      .map(valueOf),
  );
}
