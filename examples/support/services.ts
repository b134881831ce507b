// Small HTTP servers that stand in for the services which an example would call in production.
import type { IncomingHttpHeaders } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { listen, sendJson } from "./listen.js";

export interface ServiceRequest {
  method: string;
  /** The path's segments, decoded. */
  path: string[];
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  body: string;
}

export interface Reply {
  status?: number;
  body: unknown;
}

export type Handler = (request: ServiceRequest) => Reply | Promise<Reply>;

export interface Services<Name extends string> {
  urls: Record<Name, string>;
  close: () => Promise<void>;
}

export const unauthorized: Reply = { status: 401, body: { error: "unauthorized" } };

export const unavailable: Handler = () => ({ status: 503, body: { error: "unavailable" } });

export const silent: Handler = () => new Promise(() => {});

export function foundOr404(body: unknown): Reply {
  return body === undefined ? { status: 404, body: { error: "not found" } } : { body };
}

export function after(ms: number, handle: Handler): Handler {
  return (request) => sleep(ms).then(() => handle(request));
}

/** Starts one server for each handler. */
export async function startServices<Name extends string>(handlers: Record<Name, Handler>): Promise<Services<Name>> {
  const names = Object.keys(handlers) as Name[];
  const servers = await Promise.all(
    names.map((name) =>
      listen(async (request, response) => {
        try {
          const url = new URL(request.url!, "http://service");
          const { status = 200, body } = await handlers[name]({
            method: request.method!,
            path: url.pathname.split("/").slice(1).map(decodeURIComponent),
            query: url.searchParams,
            headers: request.headers,
            body: await text(request),
          });
          sendJson(response, status, body);
        } catch (error) {
          sendJson(response, 500, { error: String(error) });
        }
      }),
    ),
  );
  return {
    urls: Object.fromEntries(names.map((name, index) => [name, servers[index]!.url])) as Record<Name, string>,
    async close() {
      await Promise.all(servers.map((server) => server.close()));
    },
  };
}
