// What kind a value is, whichever realm made it. Under Jest or node:vm there is more than one Date, Error and Object,
// and `instanceof` knows only this realm's. A Proxy can make any of these throw, apart from `timeOf`.

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

/** Values of this realm are told apart by `instanceof`, which is much faster than reading their tag. */
const mayBeForeign = (value: unknown): boolean => typeof value === "object" && !(value instanceof Object);

/** A Date's time, and undefined for anything else, even what only inherits from Date. */
export function timeOf(value: unknown): number | undefined {
  try {
    const looksLikeDate = value instanceof Date || (mayBeForeign(value) && tagOf(value) === "[object Date]");
    return looksLikeDate ? Date.prototype.getTime.call(value) : undefined;
  } catch {
    return undefined;
  }
}

export function isError(value: unknown): value is Error {
  if (value instanceof Error) return true;
  if (!mayBeForeign(value)) return false;
  const tag = tagOf(value);
  return tag === "[object Error]" || tag === "[object DOMException]";
}

/** Made by a literal, by JSON.parse or by Object.create(null): no array, and no instance of a class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Object.prototype || prototype === null) return true;
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, "isPrototypeOf");
}

/** An array that is no instance of a subclass. Of all prototypes, only a realm's Array.prototype is an array itself. */
export function isPlainArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value));
}

/** A view of the bytes of a typed array, DataView or ArrayBuffer, and undefined for anything else. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return tagOf(value) === "[object ArrayBuffer]" ? new Uint8Array(value as ArrayBuffer) : undefined;
}
