// A demand is a list of paths, each of which wants all that is below it.

export const ALL = [[]];

export const wantsAll = (demand) => demand.some((path) => path.length === 0);
export const wants = (demand, key) => wantsAll(demand) || demand.some((path) => path[0] === key);

export function below(demand, key) {
  return wantsAll(demand) ? ALL : demand.filter((path) => path[0] === key).map((path) => path.slice(1));
}

/** An empty demand still wants the value itself, so it is a path to a key that nothing has. */
export const above = (keys, demand) => (demand.length > 0 ? demand : [[null]]).map((path) => [...keys, ...path]);

/** What a reference needs of a define or its input: the fixed keys, as far as the first index. */
export function through(path, demand) {
  const end = path.findIndex(({ key }) => typeof key !== "string" || /^\d+$/.test(key));
  const keys = path.map(({ key }) => key);
  return end < 0 ? above(keys, demand) : [keys.slice(0, end)];
}

export function demandOf(requestedFields = []) {
  if (requestedFields.length === 0) return ALL;
  return requestedFields.map((field) => {
    const path = field.split(".");
    if (path.includes("*")) return path.slice(0, path.indexOf("*"));
    // `a.` wants the object `a` and none of its fields.
    return path.at(-1) === "" ? path.with(-1, null) : path;
  });
}
