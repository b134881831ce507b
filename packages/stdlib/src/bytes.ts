import { bytesOf } from "./realm.js";

/** Half of a surrogate pair has no UTF-8, and an encoder would put another character in its place. */
export const isWellFormed = (text: string): boolean => !/\p{Cs}/u.test(text);

/** Text as UTF-8, or bytes as they are. */
export function toBytes(value: unknown): Uint8Array | undefined {
  if (typeof value !== "string") return bytesOf(value);
  return isWellFormed(value) ? new TextEncoder().encode(value) : undefined;
}

/** Each piece is passed as arguments, of which a call can take only so many. */
const PIECE_LENGTH = 8192;

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += PIECE_LENGTH) {
    binary += String.fromCharCode(...bytes.subarray(at, at + PIECE_LENGTH));
  }
  return btoa(binary);
}
