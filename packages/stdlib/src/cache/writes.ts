import { resolveHeaderAddress, resourceOf } from "../http/build/url.js";
import { sourceOf } from "../http/layers/redirects.js";
import type { HttpRequest, Reply } from "../http/types.js";

/**
 * A write in the list of this process's writes, which is linked from older to newer. A read holds the last one before
 * it was sent, and so can see those that overtook it. What no read holds is collected.
 */
export interface Write {
  resource: string;
  next: Write | undefined;
}

export function isWrittenSince({ next }: Write, resources: string[]): boolean {
  for (let write = next; write; write = write.next) if (resources.includes(write.resource)) return true;
  return false;
}

/** Those whose writes end a reply: its request's, then each that it was redirected to. */
export const resourcesOf = (request: HttpRequest, reply: Reply): string[] =>
  [request.url, ...(reply.redirects ?? []).map(({ to }) => to)].map(resourceOf);

/** RFC 9111, 4.4. `sent` lists each request that went out for the write, and `reply` is absent if it was lost. */
export function changedBy(request: HttpRequest, sent: string[], reply: Reply | undefined): Set<string> {
  // A refusal shows that nothing changed only if it answers the one request that was made.
  if (reply && reply.status >= 400 && sent.length === 1 && !reply.redirects) return new Set();
  const changed = new Set(sent);
  if (!reply) return changed;
  const source = sourceOf(request, reply);
  for (const reference of ["", reply.headers.location, reply.headers["content-location"]]) {
    const named = reference ? resolveHeaderAddress(reference, source) : source;
    if (named?.origin === request.url.origin) changed.add(resourceOf(named));
  }
  return changed;
}
