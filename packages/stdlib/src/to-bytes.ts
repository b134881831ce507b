import { bytesOf } from "./realm.js";

/** Half of a surrogate pair has no UTF-8, and an encoder would put another character in its place. */
export const isWellFormed = (text: string): boolean => !/\p{Cs}/u.test(text);

/** Text as UTF-8, or bytes as they are. */
export function toBytes(value: unknown): Uint8Array | undefined {
  if (typeof value !== "string") return bytesOf(value);
  return isWellFormed(value) ? new TextEncoder().encode(value) : undefined;
}
