import { BoundedMap } from "./http/bounded-map.js";

/** Remembers what `make` gave for the latest `limit` keys. A key may be a caller's data, so there has to be a limit. */
export function boundedCache<Value>(limit: number, make: (key: string) => Value): (key: string) => Value {
  const values = new BoundedMap<string, Value>(limit);
  return (key) => {
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = make(key)));
    return value;
  };
}
