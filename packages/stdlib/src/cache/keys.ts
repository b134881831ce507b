import type { HttpRequest } from "../http/request.js";
import { REDIRECTS } from "../http/send.js";

/** Headers that differ on every call and say nothing about who is asking. */
const TRACING =
  /^(traceparent|tracestate|b3|sentry-trace|x-cloud-trace-context|x-(b3|datadog)-.*|(x-(amzn-|ms-client-)?|uber-)?(request|correlation|trace)-?id)$/;

/** All that decides a request's reply. It holds credentials, so only its hash may leave the process. */
export function identityOf({ method, url, body, headers, accept }: HttpRequest): string {
  const names = [...headers.keys()].filter((name) => !TRACING.test(name)).toSorted();
  return JSON.stringify([
    method,
    url.href,
    typeof body === "object" ? [...body] : body,
    names.map((name) => [name, headers.get(name)]),
    REDIRECTS.filter((status) => accept.includes(status)),
  ]);
}

/** What a write changes: the URL, under any query. */
export const resourceOf = ({ url }: HttpRequest): string => url.origin + url.pathname;

export async function hash(text: string): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
