export function isPlain(value) {
  if (typeof value !== "object" || value === null) return false;
  return Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

const identities = new WeakMap();
let lastIdentity = 0;

function identityOf(object) {
  if (!identities.has(object)) identities.set(object, ++lastIdentity);
  return identities.get(object);
}

/**
 * Text that is equal for equal values. Instances and functions show only their class or name, which holds across runs.
 * `byIdentity` tells them apart, as memoize does within a run.
 */
export function fingerprint(value, { sorted = false, byIdentity = false } = {}) {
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
    if (byIdentity) return `<${identityOf(part)}>`;
    const kind = typeof part === "function" ? `function ${part.name}` : part.constructor?.name;
    return `<${kind}>`;
  };
  return describe(value);
}
