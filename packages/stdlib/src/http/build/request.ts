import type { Inputs } from "../../sync-tool.js";
import { refuse } from "../errors.js";
import { traceHeaders } from "../trace-context.js";
import type { HttpOptions, HttpRequest, Transport } from "../types.js";
import { setBody } from "./body.js";
import { readHeaders, TOKEN } from "./headers.js";
import { encodeQuery } from "./parameters.js";
import { baseOf, baseOfPath, buildUrl } from "./url.js";
import { numberInput, objectInput } from "./values.js";

export const SETTINGS = ["baseUrl", "path", "method", "headers", "cache", "http"];

/** The inputs that are not settings, if there are any. */
function payloadOf(input: Inputs): Inputs | undefined {
  let payload: Record<string, unknown> | undefined;
  for (const name of Object.keys(input)) {
    // Without a prototype, so that a field may have any name.
    if (!SETTINGS.includes(name)) (payload ??= Object.create(null))[name] = input[name];
  }
  return payload;
}

function readMethod(method: unknown): string {
  if (method == null || method === "GET") return "GET";
  return typeof method === "string" && TOKEN.test(method) && !/^(CONNECT|TRAC[EK])$/i.test(method)
    ? method.toUpperCase()
    : refuse("method must be a word such as GET, and neither CONNECT nor TRACE");
}

export function buildRequest(input: Inputs, options: HttpOptions, transport: Transport): HttpRequest {
  const { baseUrl, path, cache } = input;
  const http = input.http as Inputs | undefined;
  const headers = readHeaders(input.headers);
  const method = readMethod(input.method);
  const isGet = method === "GET" || method === "HEAD";
  if (isGet && http?.body != null) refuse(`a ${method} request cannot have http.body`);

  const payload = payloadOf(input);
  let query = isGet ? payload : undefined;
  if (http?.query != null) query = { ...query, ...objectInput(http.query, "http.query") };
  const hasBase = baseUrl != null && baseUrl !== "";
  const base = hasBase ? baseOf(baseUrl) : baseOfPath(path);
  const url = buildUrl(base, hasBase ? path : "", query ? encodeQuery(query, options.arrays) : "");

  if (options.authorization) headers.set("authorization", options.authorization);
  else if (base.authorization && !headers.has("authorization")) headers.set("authorization", base.authorization);
  if (!transport.canSendHost && headers.has("host")) {
    if (headers.get("host") !== new URL(url.origin).host)
      refuse("fetch cannot send a Host header that is not the URL's");
    headers.delete("host");
  }
  const contentType = headers.get("content-type");
  if (contentType !== undefined) headers.delete("content-type");

  const { idempotent } = options;
  const request: HttpRequest = {
    method,
    url,
    headers,
    traceHeaders: traceHeaders(),
    body: undefined,
    loadBody: undefined,
    contentType,
    options,
    cache: cache == null || cache === "auto" ? "auto" : numberInput(cache, 'cache, unless "auto",'),
    // A tool block's `idempotent` must not turn a PUT made through the same block into a cached read.
    isRead: isGet || (idempotent && !/^(PUT|PATCH|DELETE)$/.test(method)),
    retries: isGet || idempotent || /^(PUT|DELETE|OPTIONS)$/.test(method) ? options.retry : 0,
    maxBytes: options.maxBytes,
    journal: undefined,
  };
  if (isGet) return request;
  if (http?.body !== undefined) setBody(request, http.body);
  else if (payload || contentType) {
    setBody(request, Object.fromEntries(Object.entries(payload ?? {}).filter(([, value]) => value != null)));
  }
  return request;
}
