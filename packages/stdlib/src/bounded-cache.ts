/** A Map that forgets its oldest key to make room, for what is remembered under keys that callers choose. */
export class BoundedMap<Key, Value> extends Map<Key, Value> {
  constructor(private readonly capacity: number) {
    super();
  }

  override set(key: Key, value: Value): this {
    super.set(key, value);
    if (this.size > this.capacity) this.delete(this.keys().next().value!);
    return this;
  }
}

/** Remembers what `make` gave for the latest `limit` keys. */
export function boundedCache<Value>(limit: number, make: (key: string) => Value): (key: string) => Value {
  const values = new BoundedMap<string, Value>(limit);
  return (key) => {
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = make(key)));
    return value;
  };
}
