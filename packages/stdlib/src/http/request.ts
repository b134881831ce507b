import { toNumber } from "../to-number.js";
import { type Inputs, isObject, isOn } from "../sync-tool.js";
import { type ArrayStyle, encodeParameters, flattenParameters } from "./parameters.js";
import { traceHeaders } from "./trace-context.js";
import { buildUrl, refuse } from "./url.js";

/** One call's inputs, checked and encoded. */
export interface HttpRequest {
  method: string;
  url: URL;
  /** Names the call in errors, so it holds no query and no credential. */
  label: string;
  /** The wired headers, by lower-case name. */
  headers: Map<string, string>;
  traceHeaders: Record<string, string>;
  body?: string | FormData;
  contentType?: string;
  cache: "auto" | number;
  /** May be cached and shared. */
  isRead: boolean;
  accept: number[];
  full: boolean;
  retries: number;
  maxBytes: number;
}

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

function objectInput(value: unknown, name: string): Inputs {
  if (value == null) return {};
  return isObject(value) && !Array.isArray(value) ? value : refuse(`${name} must be an object`);
}

function numberInput(value: unknown, name: string): number {
  const number = toNumber(value) ?? NaN;
  return number >= 0 ? number : refuse(`${name} must be a number, 0 or more`);
}

function toJson(value: unknown): string {
  try {
    return JSON.stringify(value, (_, member) => (typeof member === "bigint" ? String(member) : member));
  } catch {
    return refuse("a value cannot be written as JSON");
  }
}

function headerText(value: unknown): string {
  if (Array.isArray(value)) return value.join(", ");
  if (value instanceof Date) return value.toUTCString();
  return isObject(value) ? toJson(value) : String(value);
}

/** Checked here because fetch trims a line break at either end, and quotes the values that it refuses. */
function readHeaders(wired: unknown): Map<string, string> {
  const headers = new Map<string, string>();
  for (const [name, value] of Object.entries(objectInput(wired, "headers"))) {
    headers.delete(name.toLowerCase());
    if (value == null) continue;
    if (!TOKEN.test(name)) refuse("a header name has a line break or another invalid character");
    const text = headerText(value);
    if (/[^\t -~\x80-\xff]/.test(text)) refuse(`the header ${name} has a line break or another invalid character`);
    headers.set(name.toLowerCase(), text);
  }
  return headers;
}

function encodeBody(
  value: unknown,
  contentType: string | undefined,
  style: ArrayStyle,
): Pick<HttpRequest, "body" | "contentType"> {
  if (typeof value === "string") return { body: value, contentType: contentType ?? "text/plain;charset=UTF-8" };
  contentType ??= "application/json";
  if (/^\s*application\/x-www-form-urlencoded/i.test(contentType)) {
    return { body: encodeParameters(objectInput(value, "a form body"), style), contentType };
  }
  if (!/^\s*multipart\/form-data/i.test(contentType)) return { body: toJson(value), contentType };
  const body = new FormData();
  for (const [name, values] of flattenParameters(objectInput(value, "a form body"), style)) {
    body.append(name, values.join());
  }
  return { body }; // fetch writes the type, with its boundary.
}

export function buildRequest(input: Inputs): HttpRequest {
  const { baseUrl, path, method: wiredMethod, headers: wiredHeaders, cache, http: wiredOptions, ...fields } = input;
  const http = objectInput(wiredOptions, "http");
  const headers = readHeaders(wiredHeaders);

  const verb = wiredMethod ?? "GET";
  if (typeof verb !== "string" || !TOKEN.test(verb)) refuse("method must be a word such as GET");
  const method = verb.toUpperCase();
  const isGet = method === "GET" || method === "HEAD";
  if (isGet && http.body != null) refuse(`a ${method} request cannot have http.body`);

  const style = (http.arrays ?? "repeat") as ArrayStyle;
  if (!["repeat", "comma", "brackets"].includes(style)) refuse("http.arrays must be repeat, comma or brackets");
  const query = { ...(isGet && fields), ...objectInput(http.query, "http.query") };
  const url = buildUrl(baseUrl, path, encodeParameters(query, style));
  if (url.username || url.password) {
    // fetch refuses a URL that holds credentials. `unescape` gives one character per byte, as `btoa` needs.
    const basic = `Basic ${btoa(unescape(`${url.username}:${url.password}`))}`;
    headers.set("authorization", headers.get("authorization") ?? basic);
    url.username = url.password = "";
  }

  const contentType = headers.get("content-type");
  const entries = Object.entries(fields);
  let payload = http.body;
  if (payload === undefined && (entries.length > 0 || contentType)) {
    payload = Object.fromEntries(entries.filter(([, value]) => value != null));
  }

  const idempotent = isOn(http.idempotent);
  const retries = numberInput(http.retry ?? 0, "http.retry");
  return {
    method,
    url,
    label: `${method} ${url.origin}${url.pathname}`,
    headers,
    traceHeaders: traceHeaders(),
    ...(isGet || payload === undefined ? { contentType } : encodeBody(payload, contentType, style)),
    cache: (cache ?? "auto") === "auto" ? "auto" : numberInput(cache, 'cache, unless "auto",'),
    // A tool block's `idempotent` must not turn a PUT made through the same block into a cached read.
    isRead: isGet || (idempotent && !/^(PUT|PATCH|DELETE)$/.test(method)),
    accept: [http.accept ?? []].flat().map((status) => numberInput(status, "each of http.accept")),
    full: isOn(http.full),
    retries: isGet || idempotent || /^(PUT|DELETE|OPTIONS|TRACE)$/.test(method) ? retries : 0,
    maxBytes: numberInput(http.maxBytes ?? 2 ** 26, "http.maxBytes"),
  };
}
