/** Remembers what `make` gave for the latest `limit` keys. A key may be a caller's data, so there has to be a limit. */
export function boundedCache<Value>(limit: number, make: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) {
      value = make(key);
      if (values.size >= limit) values.delete(values.keys().next().value!);
      values.set(key, value);
    }
    return value;
  };
}
