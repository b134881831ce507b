import type { Reply } from "../http/reply.js";

type ReplyHeaders = Reply["headers"];

export function forbidsSharing({ "cache-control": control = "", vary = "" }: ReplyHeaders): boolean {
  return /(^|,)\s*(no-store|no-cache|private)\b/i.test(control) || vary.includes("*");
}

/** For how many seconds after `receivedAt` a caller with this `cache` setting may reuse a reply. */
export function freshSeconds(headers: ReplyHeaders, cache: "auto" | number, receivedAt: number): number {
  if (cache !== "auto") return cache;
  if (forbidsSharing(headers)) return 0;
  const { "cache-control": control = "", expires = "", date = "", age = "" } = headers;
  const maxAge = /(?:^|,)\s*s-maxage="?(\d*)/i.exec(control) ?? /(?:^|,)\s*max-age="?(\d*)/i.exec(control);
  // Date.parse would read a bare number as a year. Counting from the server's own date cancels out its clock's error.
  const lifetime = maxAge
    ? +maxAge[1]!
    : (Date.parse(+expires ? "" : expires) - (Date.parse(date) || receivedAt)) / 1000;
  return Math.max(Math.floor(lifetime - Math.max(parseInt(age) || 0, 0)), 0) || 0;
}

/** The reply as it may be stored, or shown to a caller that did not send the request. */
export function withoutCredentials(reply: Reply): Reply {
  const isSecret = /authorization|cookie|api[-_]?key|secret|password/;
  const headers = Object.fromEntries(Object.entries(reply.headers).filter(([name]) => !isSecret.test(name)));
  return { ...reply, headers };
}
