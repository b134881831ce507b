export class UsageError extends Error {}

/** The items that `only` names, or all of them. A name that ends in `*` takes every item that starts so. */
export function choose(items, only) {
  if (!only) return items;
  const matches = (item, name) => (name.endsWith("*") ? item.name.startsWith(name.slice(0, -1)) : item.name === name);
  const unknown = only.find((name) => !items.some((item) => matches(item, name)));
  if (unknown !== undefined) {
    throw new UsageError(`Nothing here is called "${unknown}". There are: ${items.map(({ name }) => name).join(", ")}`);
  }
  return items.filter((item) => only.some((name) => matches(item, name)));
}
