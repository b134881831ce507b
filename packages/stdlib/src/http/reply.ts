import { HttpError } from "./http-error.js";
import type { HttpRequest } from "./request.js";

/** Plain JSON with the body still as text, so that each reader of a cached or shared reply parses a copy of its own. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  text: string;
  /** After decompression. When this is over the call's limit, the body was not read to its end. */
  bytes: number;
}

const isSuccess = (status: number): boolean => status >= 200 && status < 300;

function decode(chunks: Uint8Array[], size: number, contentType = ""): string {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  const mark = bytes.subarray(0, 2).join();
  const charset =
    { "255,254": "utf-16le", "254,255": "utf-16be", "239,187": "utf-8" }[mark] ??
    /charset\s*=\s*"?([^\s";]+)/i.exec(contentType)?.[1];
  try {
    const decoder = new TextDecoder(charset);
    // Unless it streams, Node decodes windows-1252 as Latin-1 and loses the euro sign.
    return decoder.decode(bytes, { stream: decoder.encoding !== "utf-8" }) + decoder.decode();
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

export async function readReply(response: Response, maxBytes: number, signal?: AbortSignal): Promise<Reply> {
  // `get` joins a repeated Set-Cookie, where the entries would keep only the last.
  const headers = Object.fromEntries([...response.headers.keys()].map((name) => [name, response.headers.get(name)!]));
  const reader = response.body?.getReader();
  const cancel = (): void => void reader?.cancel().catch(() => {});
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  signal?.addEventListener("abort", cancel);
  try {
    while (reader && bytes <= maxBytes && !signal?.aborted) {
      const { value } = await reader.read();
      if (!value) break;
      chunks.push(value);
      bytes += value.length;
    }
  } finally {
    signal?.removeEventListener("abort", cancel);
    cancel();
  }
  signal?.throwIfAborted();
  const text = bytes > maxBytes ? "" : decode(chunks, bytes, headers["content-type"]);
  return { status: response.status, headers, text, bytes };
}

function quoteLongIntegers(json: string): string {
  if (!/\d{16}/.test(json)) return json;
  let inString = false;
  // Flat tokens, because a pattern for a whole string overflows the stack on a long one.
  return json.replace(/\\.|"|[\d.e+-]{16,}/gi, (token) => {
    if (token === '"') inString = !inString;
    return !inString && /^-?[1-9]\d*$/.test(token) && !Number.isSafeInteger(+token) ? `"${token}"` : token;
  });
}

/** What the call gives for a reply, or how it fails. */
export function resultOf({ label, accept, full, maxBytes }: HttpRequest, reply: Reply): unknown {
  const { status, headers, text } = reply;
  const isResult = isSuccess(status) || accept.includes(status);
  if (isResult && reply.bytes > maxBytes) throw new Error(`${label}: the reply is over maxBytes (${maxBytes} bytes)`);

  const type = headers["content-type"] ?? "";
  const isJson = /^[^;]*[/+]json\s*(;|,|$)/i.test(type);
  let body: unknown = text;
  if (!(isJson ? text.trim() : text)) body = {};
  else if (isJson || /^(text\/|$)/i.test(type)) {
    try {
      body = JSON.parse(quoteLongIntegers(text));
    } catch {
      // The parser's own error quotes the body.
      if (isJson && isResult) throw new Error(`${label}: the reply (status ${status}) is not valid JSON`);
    }
  }
  if (!isResult) throw new HttpError(`${label} failed with status ${status}`, status, body);
  return full ? { status, headers: { ...headers }, body } : body;
}

/** Whether the reply is a 2xx that the call can read: one that is too long, or broken JSON, is not worth keeping. */
export function isGoodReply(request: HttpRequest, reply: Reply): boolean {
  try {
    resultOf(request, reply);
    return isSuccess(reply.status);
  } catch {
    return false;
  }
}
