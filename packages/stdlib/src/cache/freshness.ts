// RFC 9111, for a shared cache that never serves a stale reply.

import { parseHttpDate } from "../http/http-date.js";
import type { HttpRequest, Reply } from "../http/types.js";
import { variantOf } from "./identity.js";

type ReplyHeaders = Reply["headers"];
export type Directives = Map<string, string>;

/** A reply as it is kept. */
export interface Entry {
  reply: Reply;
  receivedAt: number;
  /** In seconds, when it was received. */
  age: number;
  /** For how many seconds after that its headers let it be reused. */
  freshSeconds: number;
  variant: string;
}

/** Of a directive that is repeated, the first counts. */
function parseDirectives(header = ""): Directives {
  const directives: Directives = new Map();
  for (const [, name, quoted, plain] of header.matchAll(/([^\s,=]+)(?:=(?:"((?:\\.|[^"\\])*)"|([^\s,]*)))?/g)) {
    if (!directives.has(name!.toLowerCase())) directives.set(name!.toLowerCase(), quoted ?? plain ?? "");
  }
  return directives;
}

/** What is no number of seconds counts as none, which makes a reply stale. */
const secondsIn = (text: string | undefined): number | undefined =>
  text === undefined ? undefined : /^\d+$/.test(text) ? +text : 0;

/** What a request's own headers ask of the cache, if anything. */
export function directivesOf({ headers }: HttpRequest): Directives | undefined {
  const header = headers.get("cache-control") ?? headers.get("pragma");
  return header === undefined ? undefined : parseDirectives(header);
}

export function forbidsSharing({ "cache-control": control, vary }: ReplyHeaders): boolean {
  return (control !== undefined && /(^|,)\s*(no-store|no-cache|private)\b/i.test(control)) || !!vary?.includes("*");
}

/** 4.2.3, in whole seconds since Date has no finer ones. */
export function ageOf({ date, age = "" }: ReplyHeaders, sentAt: number, receivedAt: number): number {
  const byDate = (receivedAt - parseHttpDate(date)) / 1000 || 0;
  return Math.floor(Math.max(byDate, Math.max(parseInt(age) || 0, 0) + (receivedAt - sentAt) / 1000, 0));
}

/** 4.2.1. Undefined when the headers name no lifetime. */
function lifetimeOf(headers: ReplyHeaders, receivedAt: number): number | undefined {
  if (forbidsSharing(headers)) return 0;
  const directives = parseDirectives(headers["cache-control"]);
  const maxAge = secondsIn(directives.get("s-maxage") ?? directives.get("max-age"));
  if (maxAge !== undefined || headers.expires === undefined) return maxAge;
  return Math.floor((parseHttpDate(headers.expires) - (parseHttpDate(headers.date) || receivedAt)) / 1000) || 0;
}

/** A quick test that spares most replies of most services all the rest. */
export const namesLifetime = ({ headers }: Reply): boolean =>
  headers.expires !== undefined || /age=/i.test(headers["cache-control"] ?? "");

/** A reply is no fresher than any redirect that led to it, and a temporary one must say that it lasts. */
export function freshSecondsOf(reply: Reply, sentAt: number, receivedAt: number): number {
  const left = [...(reply.redirects ?? []), reply].map(({ status, headers }) => {
    const unstated = status === 301 || status === 308 ? Infinity : 0;
    return (lifetimeOf(headers, receivedAt) ?? unstated) - ageOf(headers, sentAt, receivedAt);
  });
  return Math.max(Math.min(...left), 0);
}

/** For how many seconds after it was received this request's `cache` setting lets an entry be reused. */
export const secondsFor = ({ cache }: HttpRequest, entry: Entry, maxSeconds: number): number =>
  Math.min(cache === "auto" ? entry.freshSeconds : cache, maxSeconds);

export function isUsable(
  entry: Entry,
  request: HttpRequest,
  asked: Directives | undefined,
  maxSeconds: number,
): boolean {
  const kept = (Date.now() - entry.receivedAt) / 1000;
  const left = secondsFor(request, entry, maxSeconds) - kept;
  if (!(left > 0) || entry.variant !== variantOf(request, entry.reply.headers.vary)) return false;
  if (!asked) return true;
  if (asked.has("no-cache") || asked.has("no-store")) return false;
  const maxAge = secondsIn(asked.get("max-age")) ?? Infinity;
  return entry.age + Math.max(kept, 0) < maxAge && left >= (secondsIn(asked.get("min-fresh")) ?? 0);
}

/** The reply as it may be stored, or shown to a caller that did not send the request. */
export function withoutCredentials({ status, headers, bytes, size, redirects }: Reply): Reply {
  const isSecret = /authorization|cookie|api[-_]?key|secret|password/;
  return {
    status,
    headers: Object.fromEntries(Object.entries(headers).filter(([name]) => !isSecret.test(name))),
    cookies: undefined,
    bytes,
    size,
    parsed: undefined,
    isPersonal: false,
    redirects: redirects?.map(({ status, to }) => ({ status, headers: {}, to: { ...to, query: "" } })),
  };
}
