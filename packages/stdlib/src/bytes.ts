import { bytesOf } from "./realm.js";

/** Half of a surrogate pair has no UTF-8, and an encoder would put another character in its place. */
export const isWellFormed = (text: string): boolean => !/\p{Cs}/u.test(text);

/** Text as UTF-8, or bytes as they are. */
export function toBytes(value: unknown): Uint8Array | undefined {
  if (typeof value !== "string") return bytesOf(value);
  return isWellFormed(value) ? new TextEncoder().encode(value) : undefined;
}

export const NO_BYTES = /* @__PURE__ */ new Uint8Array();

export function joinBytes(chunks: Uint8Array[], size: number): Uint8Array {
  if (chunks.length === 1) return chunks[0]!;
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** As many as are safe to pass as the arguments of one call. */
const SLICE = 8192;

/** One character for each byte. */
export function toBinaryText(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += SLICE) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + SLICE));
  }
  return text;
}

export const toBase64 = (bytes: Uint8Array): string => btoa(toBinaryText(bytes));

export function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}
