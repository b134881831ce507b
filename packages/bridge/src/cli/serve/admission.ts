// Loopback keeps out other machines, but not the pages that the user's browser has open.

import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";
import { UsageError } from "../failures.js";
import { Refusal, type Reply } from "./endpoint.js";

export interface Admission {
  /** Other origins whose pages may call; `*` is any. */
  origins: string[];
  /** Host names besides localhost. Absent when any is fine. */
  hosts: string[] | undefined;
}

const parseUrl = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);

export function readOrigin(given: string): string {
  if (given === "*") return given;
  const url = parseUrl(given);
  if (url?.host) return `${url.protocol}//${url.host}`;
  throw new UsageError(`--cors takes an origin such as http://localhost:5173, or "*", not "${given}".`);
}

/** A page can point a name of its own at 127.0.0.1, and would then count as the same origin. */
export function checkHost({ host }: IncomingHttpHeaders, { hosts }: Admission): void {
  if (!hosts || host === undefined) return;
  const name = parseUrl(`http://${host}`)?.hostname.replace(/^\[|\]$/g, "") ?? "";
  if (isIP(name) || /(^|\.)localhost$/.test(name) || hosts.includes(name)) return;
  throw new Refusal(403, "FORBIDDEN", `This host name is not served. To allow it, start with --allow-host ${name}`);
}

/** Gives the CORS headers for a request from another origin, or refuses it before anything runs. */
export function checkOrigin(headers: IncomingHttpHeaders, { origins }: Admission): Reply["headers"] {
  const { origin, host, "sec-fetch-site": site, "sec-fetch-dest": destination } = headers;
  if (origin !== undefined && origins.includes(origin)) {
    return { "access-control-allow-origin": origin, "access-control-allow-credentials": "true" };
  }
  if (origins.includes("*")) return { "access-control-allow-origin": "*" };
  const isOwn =
    origin === undefined
      ? site === undefined || site === "same-origin" || site === "none" || destination === "document"
      : site === "same-origin" || parseUrl(origin)?.host === host;
  if (isOwn) return {};
  const message = `Pages of other origins may not call this server. To allow one, start with --cors ${origin ?? "ORIGIN"}`;
  throw new Refusal(403, "FORBIDDEN", message);
}

export function preflightReply(headers: IncomingHttpHeaders): Reply {
  return {
    status: 204,
    headers: {
      "access-control-allow-methods": "GET, HEAD, POST",
      "access-control-allow-headers": headers["access-control-request-headers"] ?? "content-type",
      "access-control-max-age": "600",
    },
  };
}
