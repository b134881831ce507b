import { boundedCache } from "../../bounded-cache.js";
import { toBinaryText } from "../../bytes.js";

/** What a Content-Type says about reading the body. */
export interface MediaType {
  isJson: boolean;
  /** Text whose type is vague enough that it may be JSON. */
  mayBeJson: boolean;
  /** Text for certain. Of any other type, only the bytes can tell. */
  isText: boolean;
  isXml: boolean;
  charset: string | undefined;
}

function parseMediaType(header: string): MediaType {
  const essence = /^[^;,]*/.exec(header)![0].trim().toLowerCase();
  const isJson = /[/+]json$|^application\/x-amz-json-[\d.]+$/.test(essence);
  const isXml = /[/+]xml$/.test(essence);
  const isOtherText = /^text\/|[/+-](javascript|ecmascript|yaml|ndjson|jsonl|json-seq|urlencoded|csv)$/.test(essence);
  return {
    isJson,
    mayBeJson: /^(text\/|$)/.test(essence),
    isText: isJson || isXml || isOtherText,
    isXml,
    charset: /charset\s*=\s*"?([^\s";,]+)/i.exec(header)?.[1],
  };
}

export const mediaTypeOf = /* @__PURE__ */ boundedCache(64, parseMediaType);

function charsetOf(bytes: Uint8Array, { charset, isXml, isJson }: MediaType): string | undefined {
  const start = (bytes[0]! << 8) | bytes[1]!;
  if (start === 0xfffe) return "utf-16le";
  if (start === 0xfeff) return "utf-16be";
  if (start === 0xefbb) return undefined;
  if (charset !== undefined || isJson) return charset;
  if (isXml && (start === 0x3c00 || start === 0x003c)) return start === 0x3c00 ? "utf-16le" : "utf-16be";
  if (start !== 0x3c3f) return undefined;
  const declared = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)/.exec(toBinaryText(bytes.subarray(0, 200)))?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return /^utf-?16/i.test(declared ?? "") ? undefined : declared;
}

let utf8: TextDecoder | undefined;

function decode(bytes: Uint8Array, charset: string | undefined, fatal: boolean): string {
  if (!fatal && (charset === undefined || charset === "utf-8")) return (utf8 ??= new TextDecoder()).decode(bytes);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(charset, { fatal });
  } catch {
    decoder = new TextDecoder(undefined, { fatal });
  }
  // Unless it streams, Node decodes windows-1252 as Latin-1 and loses the euro sign.
  return decoder.decode(bytes, { stream: decoder.encoding !== "utf-8" }) + decoder.decode();
}

/** By the byte-order mark, else the type's charset, else an XML declaration, else as UTF-8. */
export const decodeText = (bytes: Uint8Array, type: MediaType): string => decode(bytes, charsetOf(bytes, type), false);

/** The text, unless decoding would damage the bytes or they hold control characters that no text has. */
export function decodeIfText(bytes: Uint8Array, type: MediaType): string | undefined {
  try {
    const text = decode(bytes, charsetOf(bytes, type), true);
    return /[^\t-\r -\uffff]/.test(text.replaceAll("\x1b", "")) ? undefined : text;
  } catch {
    return undefined;
  }
}
