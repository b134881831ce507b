import type { HttpRequest, Reply } from "./types.js";

export function createReply(
  status: number,
  headers: Reply["headers"],
  cookies: string[] | undefined,
  bytes: Uint8Array,
  size: number,
): Reply {
  return { status, headers, cookies, bytes, size, parsed: undefined, isPersonal: false, redirects: undefined };
}

export const REDIRECTS = [301, 302, 303, 307, 308];

/** Whether the reply is one to follow. A transport does not wait for the body of such a one. */
export function isFollowed({ options }: HttpRequest, status: number, headers: Reply["headers"]): boolean {
  return status > 300 && REDIRECTS.includes(status) && !!headers.location && !options.accept.includes(status);
}

/** What goes out, apart from what the transport adds of its own. */
export function addHeadersOf(request: HttpRequest, headers: Record<string, string>): Record<string, string> {
  if (request.traceHeaders) Object.assign(headers, request.traceHeaders);
  for (const [name, value] of request.headers) headers[name] = value;
  if (request.contentType) headers["content-type"] = request.contentType;
  return headers;
}
