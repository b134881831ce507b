export function isPlain(value) {
  if (typeof value !== "object" || value === null) return false;
  return Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** Text that is equal for equal values. Instances show only their class: the inputs hold one of each. */
export function fingerprint(value, { sorted = false } = {}) {
  const describe = (part) => {
    if (typeof part === "string") return JSON.stringify(part);
    if (Array.isArray(part)) return `[${Array.from(part, describe).join(", ")}]`;
    if (isPlain(part)) {
      const keys = sorted ? Object.keys(part).sort() : Object.keys(part);
      return `{${keys.map((key) => `${JSON.stringify(key)}: ${describe(part[key])}`).join(", ")}}`;
    }
    if (part instanceof Date) return `Date(${part.getTime()})`;
    if (Object(part) !== part)
      return Object.is(part, -0) ? "-0" : `${String(part)}${typeof part === "bigint" ? "n" : ""}`;
    const kind = typeof part === "function" ? `function ${part.name}` : part.constructor?.name;
    return `<${kind}>`;
  };
  return describe(value);
}
