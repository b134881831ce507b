import { BoundedMap } from "../../bounded-cache.js";
import { refuse } from "../errors.js";
import type { Address } from "../types.js";

const DOT_SEGMENT = /(^|[/\\])(\.|%2e){1,2}($|[/\\])/i;
/** A path that the URL parser would leave as it is: it has nothing to escape, and no segment that starts with a dot. */
const PLAIN_PATH = /^(?![/]{2})(?!.*(?:^|\/)(?:\.|%2[eE]))[\w!$%&()*+,./:;=@~-]*$/;

export function escapePathPlaceholder(text: string, before: string): string {
  // Without its id, `/users/{id}` would name the whole collection.
  if (text === "" && /^([^?#]*\/)?$/.test(before)) refuse("an empty placeholder starts a segment of the path");
  try {
    return encodeURIComponent(text);
  } catch {
    return refuse("a placeholder in the path is not valid Unicode");
  }
}

export function parseHttpUrl(text: string, base?: string): URL | undefined {
  try {
    const url = new URL(text, base);
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined; // The parser's own error quotes the text.
  }
}

export const addressOf = (url: URL): Address => ({ origin: url.origin, path: url.pathname, query: url.search });
export const hrefOf = ({ origin, path, query }: Address): string => origin + path + query;
/** What a write changes: the URL, under any query. */
export const resourceOf = ({ origin, path }: Address): string => origin + path;

export function resolveAddress(reference: string, base: Address): Address | undefined {
  const url = parseHttpUrl(reference, hrefOf(base));
  return url && addressOf(url);
}

/** A header's text has one character for each byte, which the URL parser would encode as UTF-8 a second time. */
export function resolveHeaderAddress(reference: string, base: Address): Address | undefined {
  const escapeByte = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`;
  // Some runtimes have decoded it already, and then its bytes are not UTF-8.
  const escaped = reference.replace(/[\xc2-\xf4][\x80-\xbf]+/g, (bytes) => bytes.replace(/[^]/g, escapeByte));
  return resolveAddress(escaped, base);
}

/** What comes before the query, and the query. A fragment is never sent. */
function splitAtQuery(value: unknown, name: string): [string, string] {
  if (typeof value !== "string" && !Number.isFinite(value)) refuse(`${name} must be text`);
  const [, place, query = ""] = /^([^?#]*)(?:\?([^#]*))?/.exec(String(value))!;
  // The URL parser drops white space and control characters, so they cannot be allowed to hide a dot segment.
  if (DOT_SEGMENT.test(place!.replace(/[^!-\uffff]/g, ""))) refuse(`${name} has a "." or ".." segment`);
  return [place!, query];
}

/** A `baseUrl`, parsed. */
export interface Base extends Address {
  /** The path, without the slashes at its end. */
  prefix: string;
  /** The header that a user and password in it make. */
  authorization: string | undefined;
}

function parseBase(text: unknown, name: string, nameInFull = name): Base {
  const [place, query] = splitAtQuery(text, name);
  const url = parseHttpUrl(place, globalThis.location?.href) ?? refuse(`${nameInFull} must be an http or https URL`);
  url.search = query && `?${query}`;
  const { username, password, pathname } = url;
  // `unescape` gives one character per byte, as `btoa` needs.
  const authorization = username || password ? `Basic ${btoa(unescape(`${username}:${password}`))}` : undefined;
  return { ...addressOf(url), prefix: pathname.replace(/(?<!\/)\/+$/, ""), authorization };
}

/** A program has few base URLs, and parsing one costs more than all else in building a request. */
const bases = /* @__PURE__ */ new BoundedMap<unknown, Base>(256);

export function baseOf(baseUrl: unknown): Base {
  let base = bases.get(baseUrl);
  if (!base) {
    base = parseBase(baseUrl, "baseUrl");
    // A relative one changes with the page's address.
    if (/^https?:\/\//.test(baseUrl as string)) bases.set(baseUrl, base);
  }
  return base;
}

/** For a call without a `baseUrl`. */
export const baseOfPath = (path: unknown): Base => parseBase(path ?? "", "path", "without a baseUrl, path");

const addToQuery = (query: string, more: string): string => (more ? `${query}${query ? "&" : "?"}${more}` : query);

/** `parameters` is encoded already. */
export function buildUrl(base: Base, path: unknown, parameters: string): Address {
  const { origin, prefix } = base;
  if (path == null || path === "") return { origin, path: base.path, query: addToQuery(base.query, parameters) };
  if (typeof path === "string" && PLAIN_PATH.test(path)) {
    return {
      origin,
      path: path[0] === "/" ? prefix + path : `${prefix}/${path}`,
      query: addToQuery(base.query, parameters),
    };
  }
  const [rest, pathQuery] = splitAtQuery(path, "path");
  const url = new URL(origin);
  // These setters cannot reach the origin, whatever they are given.
  url.pathname = rest ? `${prefix}/${rest.replace(/^[/\\]+/, "")}` : base.path;
  url.search = addToQuery(base.query, pathQuery);
  return { origin, path: url.pathname, query: addToQuery(url.search, parameters) };
}
