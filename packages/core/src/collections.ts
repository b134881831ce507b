interface Store<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function getOrCreate<K, V>(store: Store<K, V>, key: K, create: () => NoInfer<V>): V {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = create()));
  return value;
}

/**
 * Everything reachable from `roots`, each after all that it leads to. It keeps its own stack, because a file can
 * chain more names than the call stack holds. `onCycle` gets the open trail and the node that closes it.
 */
export function postOrder<T>(
  roots: Iterable<T>,
  next: (node: T) => Iterable<T>,
  onCycle?: (trail: readonly T[], closer: T) => void,
): T[] {
  const order: T[] = [];
  const isOpen = new Map<T, boolean>();
  const trail: T[] = [];
  const iterators = [roots[Symbol.iterator]()];
  while (iterators.length > 0) {
    const result = iterators.at(-1)!.next();
    if (result.done) {
      iterators.pop();
      if (trail.length === 0) break;
      const finished = trail.pop()!;
      isOpen.set(finished, false);
      order.push(finished);
    } else if (!isOpen.has(result.value)) {
      isOpen.set(result.value, true);
      trail.push(result.value);
      iterators.push(next(result.value)[Symbol.iterator]());
    } else if (isOpen.get(result.value)) {
      onCycle?.(trail, result.value);
    }
  }
  return order;
}

/** The same key as the JavaScript engine keeps it. Text cut from a source would be looked up anew at each use. */
export function interned<Given extends string | number>(key: Given): Given {
  return typeof key === "string" ? (Object.keys({ [key]: 0 })[0] as Given) : key;
}
