const bigintAsText = (_key: string, value: unknown): unknown => (typeof value === "bigint" ? String(value) : value);

function stringify(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    // Only now, because a replacer makes it several times slower.
    return JSON.stringify(value, bigintAsText);
  }
}

/** A bigint is written as text, which is how a long integer is read. Undefined for a value that holds itself. */
export function toJson(value: unknown): string | undefined {
  try {
    return stringify(value);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error instanceof RangeError ? new Error("The value is too deep or too long to be written as JSON") : error;
  }
}

/** A value as the key of an object: text as it is, a Date as ISO text, and a list or object as JSON. */
export function toKey(value: unknown): string | undefined {
  if (value == null || typeof value === "symbol" || typeof value === "function") return undefined;
  if (typeof value !== "object") return String(value as string);
  const json = toJson(value);
  return json?.[0] === '"' ? (JSON.parse(json) as string) : json === "null" ? undefined : json;
}
