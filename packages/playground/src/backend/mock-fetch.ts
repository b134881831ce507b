import { parseJson } from "../json.js";
import type { Route } from "../project.js";

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** The requests that left the page. A browser does not say why one went unanswered. */
export interface RealRequests {
  sent: number;
  unanswered: number;
}

export interface MockBackend {
  fetch: Fetch;
  requests: RealRequests;
}

interface Endpoint {
  route: Route;
  url: URL;
  body: unknown;
}

function readRoute(route: Route): Endpoint {
  const name = `${route.method} ${route.url}`;
  if (!/^https?:\/\//i.test(route.url.trim()) || !URL.canParse(route.url)) {
    throw new Error(`The mock route "${name}" needs a whole URL, such as https://api.example/users/:id.`);
  }
  return { route, url: new URL(route.url), body: parseJson(route.body, `The reply of the mock route "${name}"`) };
}

/** The request's path and query parameters, when its path fits the pattern. */
function match(pattern: URL, url: URL): URLSearchParams | undefined {
  const [wanted, given] = [pattern, url].map(({ pathname }) => pathname.replace(/\/$/, "").split("/")) as [
    string[],
    string[],
  ];
  if (pattern.origin !== url.origin || wanted.length !== given.length) return undefined;
  if ([...pattern.searchParams].some(([name, value]) => !url.searchParams.has(name, value))) return undefined;
  const parameters = new URLSearchParams(url.search);
  for (const [n, segment] of wanted.entries()) {
    if (segment.startsWith(":")) parameters.set(segment.slice(1), decodeURIComponent(given[n]!));
    else if (segment !== given[n]) return undefined;
  }
  return parameters;
}

function wait(ms: number, signal: AbortSignal | null | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const timer = ms === Infinity ? undefined : setTimeout(resolve, ms);
    signal?.addEventListener("abort", () => {
      clearTimeout(timer);
      reject(signal.reason);
    });
  });
}

const refusal = (status: number, error: string): Response => Response.json({ error }, { status });

/** The rows that the request asks for, as a REST service filters and pages a list. */
function listReplyOf({ filter = "", pageSize = 0 }: Route, list: unknown[], url: URL): Response {
  const wanted = url.searchParams.getAll(filter.trim());
  const isWanted = (row: unknown): boolean =>
    wanted.includes(String((row as Record<string, unknown> | null)?.[filter.trim()]));
  const rows = wanted.length > 0 ? list.filter(isWanted) : list;
  const size = Math.floor(pageSize);
  if (size < 1) return Response.json(rows);

  const page = Number(url.searchParams.get("page") ?? 1);
  if (!Number.isInteger(page) || page < 1) return refusal(400, "page must be a whole number from 1 up");
  const next = new URL(url);
  next.searchParams.set("page", String(page + 1));
  const headers: HeadersInit = page * size < rows.length ? { link: `<${next.href}>; rel="next"` } : {};
  return Response.json(rows.slice((page - 1) * size, page * size), { headers });
}

function replyOf({ route, body }: Endpoint, parameters: URLSearchParams, url: URL): Response {
  const { outcome } = route;
  const key = route.key.trim();
  if (outcome === "drop") throw new TypeError("The mock route dropped the connection");
  if (outcome !== "200") return refusal(Number(outcome), "The mock route is set to fail");
  const send = (reply: unknown, text: string): Response => {
    if (Array.isArray(reply) && (route.filter || route.pageSize)) return listReplyOf(route, reply, url);
    return new Response(text, { headers: { "content-type": "application/json" } });
  };
  // The text itself, so that httpCall sees a long integer as it was written.
  if (key === "") return send(body, route.body);

  const table = new Map(Object.entries(body ?? {}));
  const listed = parameters.getAll(`${key}[]`);
  if (listed.length > 0) return Response.json(listed.map((value) => table.get(value) ?? null));
  const value = parameters.get(key) ?? "";
  const entry: unknown = table.get(value);
  return table.has(value) ? send(entry, JSON.stringify(entry)) : refusal(404, `No entry for ${key} "${value}"`);
}

/** A host is mocked when a route names it or its name ends in `.example`. Any other request goes to `network`. */
export function createMockBackend(routes: Route[], network: Fetch): MockBackend {
  const endpoints = routes.map(readRoute);
  const requests = { sent: 0, unanswered: 0 };

  const fetch: Fetch = async (address, init) => {
    const url = new URL(address);
    if (!/\.example\.?$/.test(url.hostname) && !endpoints.some((endpoint) => endpoint.url.host === url.host)) {
      requests.sent++;
      return network(address, { ...init, credentials: "omit", referrerPolicy: "no-referrer" }).catch(
        (error: unknown) => {
          if (!init.signal?.aborted) requests.unanswered++;
          throw error;
        },
      );
    }
    for (const endpoint of endpoints) {
      const { method, outcome, delayMs } = endpoint.route;
      const parameters = method === init.method && match(endpoint.url, url);
      if (!parameters) continue;
      await wait(outcome === "hang" ? Infinity : delayMs, init.signal);
      return replyOf(endpoint, parameters, url);
    }
    return refusal(404, "No mock route matches");
  };
  return { fetch, requests };
}
