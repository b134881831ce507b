// Loopback keeps out other machines, but not the pages that the user's browser has open.

import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";
import { Refusal, type Headers, type Reply } from "./reply.js";

const parseUrl = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);

export class Admission {
  /** Nearly every request names the same host, which is then parsed once. */
  private lastHost: string | undefined = undefined;

  constructor(
    private readonly origins: string[],
    private readonly hosts: string[] | undefined,
  ) {}

  /** A page can point a name of its own at 127.0.0.1, and would then count as the same origin. */
  checkHost({ host }: IncomingHttpHeaders): void {
    if (!this.hosts || host === undefined || host === this.lastHost) return;
    const name = parseUrl(`http://${host}`)?.hostname.replace(/^\[|\]$/g, "") ?? "";
    if (!isIP(name) && !/(^|\.)localhost$/.test(name) && !this.hosts.includes(name)) {
      const message = `This host name is not served. To allow it, start with --allow-host ${name}`;
      throw new Refusal(403, "FORBIDDEN", message);
    }
    this.lastHost = host;
  }

  /** Gives the CORS headers for a request from another origin, or refuses it before anything runs. */
  checkOrigin(headers: IncomingHttpHeaders): Headers | undefined {
    const { origin, host, "sec-fetch-site": site } = headers;
    if (origin !== undefined && this.origins.includes(origin)) {
      return { "access-control-allow-origin": origin, "access-control-allow-credentials": "true" };
    }
    if (this.origins.includes("*")) return { "access-control-allow-origin": "*" };
    const isOwn =
      origin === undefined
        ? site === undefined || site === "same-origin" || site === "none" || headers["sec-fetch-dest"] === "document"
        : site === "same-origin" || parseUrl(origin)?.host === host;
    if (isOwn) return undefined;
    const message = `Pages of other origins may not call this server. To allow one, start with --cors ${origin ?? "ORIGIN"}`;
    throw new Refusal(403, "FORBIDDEN", message);
  }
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
