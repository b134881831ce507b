import { toBase64 } from "../../bytes.js";
import { isObject } from "../../sync-tool.js";
import { HttpError, labelOf } from "../errors.js";
import type { HttpOptions, HttpRequest, Reply } from "../types.js";
import { parseJson } from "../../parse-json.js";
import { decodeIfText, decodeText, mediaTypeOf } from "./text.js";

export const isSuccess = (status: number): boolean => status >= 200 && status < 300;

const EMPTY = Symbol();

/** Why a body cannot be read. It is no Error, since that of the parser would quote the body. */
class Unreadable {
  constructor(
    readonly problem: string,
    readonly text?: string,
  ) {}
}

function parseLines(text: string, bigints: boolean): unknown[] | Unreadable {
  const values: unknown[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    try {
      if (line.trim()) values.push(parseJson(line, bigints));
    } catch {
      return new Unreadable(`is not valid JSON in line ${index + 1}`, text);
    }
  }
  return values;
}

function decodeBody({ bytes, headers }: Reply, { as, bigints }: HttpOptions): unknown {
  if (bytes.length === 0) return EMPTY;
  if (as === "bytes") return new Uint8Array(bytes);
  if (as === "base64") return toBase64(bytes);
  const type = mediaTypeOf(headers["content-type"] ?? "");
  const text = as || type.isText ? decodeText(bytes, type) : decodeIfText(bytes, type);
  if (text === undefined) return new Unreadable("is not text: set http.as to bytes or base64 to read it");
  if (as === "lines") return parseLines(text, bigints);
  const isJson = as ? as === "json" : type.isJson;
  if (as === "text" || !(isJson || type.mayBeJson)) return text;
  try {
    return parseJson(text, bigints);
  } catch {
    if (!(isJson ? text.trim() : text)) return EMPTY;
    return isJson ? new Unreadable("is not valid JSON", text) : text;
  }
}

/** Several times faster than parsing again, since texts need no copying. */
function copyJson(value: object): object {
  const copy = (Array.isArray(value) ? value.slice() : { ...value }) as Record<string, unknown>;
  if (Array.isArray(copy)) {
    for (let n = 0; n < copy.length; n++) if (isObject(copy[n])) copy[n] = copyJson(copy[n]);
  } else {
    for (const key in copy) if (isObject(copy[key]) && Object.hasOwn(copy, key)) copy[key] = copyJson(copy[key]);
  }
  return copy;
}

function decodeOrCopy(reply: Reply, options: HttpOptions): unknown {
  const { parsed } = reply;
  const { as, bigints } = options;
  if (!parsed || as === "bytes") return decodeBody(reply, options);
  if (parsed.bigints !== bigints || parsed.as !== as)
    Object.assign(parsed, { as, bigints, value: decodeBody(reply, options) });
  const { value } = parsed;
  try {
    return isObject(value) && !(value instanceof Unreadable) ? copyJson(value) : value;
  } catch {
    return decodeBody(reply, options); // It is nested deeper than the call stack reaches.
  }
}

function emptyValue({ empty, as }: HttpOptions): unknown {
  if (empty !== undefined) return empty;
  if (as === "lines") return [];
  if (as === "bytes") return new Uint8Array();
  return as === "text" || as === "base64" ? "" : {};
}

function failureOf(request: HttpRequest, reply: Reply): HttpError {
  // `as` describes what success looks like. An error is read by its own type.
  const decoded = decodeBody(reply, { ...request.options, as: undefined });
  const body = decoded instanceof Unreadable ? decoded.text : decoded === EMPTY ? {} : decoded;
  return new HttpError(`${labelOf(request)} failed with status ${reply.status}`, reply.status, body);
}

/** The value of a reply's body. Throws for a status that is not accepted, and for a body that cannot be read. */
export function bodyOf(request: HttpRequest, reply: Reply): unknown {
  const { options } = request;
  const { status, size } = reply;
  if (!isSuccess(status) && !options.accept.includes(status)) throw failureOf(request, reply);
  if (size > request.maxBytes) {
    throw new Error(`${labelOf(request)}: the reply is over maxBytes (${options.maxBytes} bytes)`);
  }
  const value = decodeOrCopy(reply, options);
  if (value instanceof Unreadable)
    throw new Error(`${labelOf(request)}: the reply (status ${status}) ${value.problem}`);
  return value === EMPTY ? emptyValue(options) : value;
}

/** What the call gives, in the shape that it asked for. */
export function resultOf({ full }: HttpOptions, { status, headers, cookies = [] }: Reply, body: unknown): unknown {
  return full ? { status, headers: { ...headers }, cookies: [...cookies], body } : body;
}

/** Whether the reply is a 2xx that the call can read: one that is too long, or broken JSON, is not worth keeping. */
export function isGoodReply(request: HttpRequest, reply: Reply): boolean {
  if (!isSuccess(reply.status)) return false;
  try {
    bodyOf(request, reply);
    return true;
  } catch {
    return false;
  }
}
