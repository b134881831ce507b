/** What kind of value it is, for a message. The value itself is the user's data, and may be long or secret. */
export function describeType(value: unknown): string {
  if (value == null) return value === null ? "null" : "absent";
  if (typeof value !== "object") return typeof value === "string" ? "text" : `a ${typeof value}`;
  try {
    return Array.isArray(value) ? "a list" : "an object";
  } catch {
    return "an object that cannot be read";
  }
}
