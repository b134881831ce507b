// A bridge evaluates only what is demanded, so its objects lack keys, and hold Errors where wires failed. A guard would take
// either for an answer. Whoever reads an object that has passed through here gets a key's true value, or an exception.

import { getOrCreate } from "@bridgelang/core/internal";
import { isPlainObject } from "@bridgelang/stdlib/internal";
import type { Gaps } from "../demand/gaps.js";
import { warn, type Host } from "../host.js";
import { damageOf, shareDamage, type Damage } from "./failed-parts.js";
import type { Exposure } from "./later-resolvers.js";

type Container = Record<string, unknown>;
type Failed = ReadonlyMap<string, unknown>;

/** Clients choose the selections, and with them what is missing. */
const MAX_WARNINGS = 100;

/** What promises, printers and servers ask of any object, to find out what it is. */
const isProbe = (key: string): boolean =>
  key === "then" || key === "toJSON" || key.startsWith("__") || key in Object.prototype;

class Tripwire implements ProxyHandler<Container> {
  constructor(
    private readonly gaps: Gaps | undefined,
    private readonly failed: Failed | undefined,
    private readonly refuse: (gaps: Gaps, key: string) => never,
  ) {}

  private check(object: Container, key: string | symbol): void {
    const { gaps, failed } = this;
    if (typeof key !== "string") return;
    if (failed?.has(key)) throw failed.get(key);
    if (gaps === undefined || gaps.demanded.has(key)) return;
    if (gaps.skipped.has(key) ? key !== "__typename" : gaps.isOpen && !(key in object) && !isProbe(key)) {
      this.refuse(gaps, key);
    }
  }

  get(object: Container, key: string | symbol): unknown {
    this.check(object, key);
    return object[key as string];
  }

  set(object: Container, key: string | symbol, value: unknown): boolean {
    return Reflect.set(object, key, value);
  }

  has(object: Container, key: string | symbol): boolean {
    this.check(object, key);
    return key in object;
  }

  getOwnPropertyDescriptor(object: Container, key: string | symbol): PropertyDescriptor | undefined {
    this.check(object, key);
    return Reflect.getOwnPropertyDescriptor(object, key);
  }

  /** A copy would lack the keys and the tripwire too. */
  ownKeys(object: Container): (string | symbol)[] {
    if (this.gaps && leavesOut(this.gaps)) this.refuse(this.gaps, "*");
    return Reflect.ownKeys(object);
  }
}

const leavesOut = ({ skipped, isOpen }: Gaps): boolean => isOpen || skipped.size > (skipped.has("__typename") ? 1 : 0);

/** A list with failed items, for the executor to go through once. Asking it anything else, such as `includes`, throws. */
function onlyIterable(items: unknown[], error: unknown): Iterable<unknown> {
  const get = (list: Iterable<unknown>, key: string | symbol): unknown => {
    if (typeof key === "string" && !isProbe(key)) throw error;
    return Reflect.get(list, key);
  };
  return new Proxy({ [Symbol.iterator]: () => items.values() }, { get });
}

/** Sets the tripwires in the results of one bridged field. */
export class Tripwires {
  private readonly shared = new WeakMap<Gaps, Tripwire>();
  private readonly warned = new Set<string>();

  constructor(
    private readonly host: Host,
    private readonly operation: string,
  ) {}

  /** `value` has Errors where it failed. So has the result, in the items of a list; it is an Error if all of it is lost. */
  set(value: unknown, gaps: Gaps | undefined, exposure: Exposure): unknown {
    if (typeof value !== "object" || value === null) return value;
    const damage = damageOf(value);
    if (gaps === undefined && damage === undefined) return value;
    if (Array.isArray(value)) return value.map((item) => this.set(item, gaps, exposure));
    // Anything else came whole from a tool, or is an Error.
    if (!isPlainObject(value)) return value;
    if (damage) return this.setInDamaged(value, damage, gaps, exposure);
    let object = value;
    if (gaps!.below.size > 0) {
      object = { ...value };
      for (const [key, inner] of gaps!.below) if (key in object) object[key] = this.set(object[key], inner, exposure);
    }
    if (!leavesOut(gaps!)) return object;
    return new Proxy(object, this.shared.get(gaps!) ?? this.addShared(gaps!));
  }

  private addShared(gaps: Gaps): Tripwire {
    return getOrCreate(this.shared, gaps, () => new Tripwire(gaps, undefined, this.refuse));
  }

  private setInDamaged(served: Container, damage: Damage, gaps: Gaps | undefined, exposure: Exposure): unknown {
    const object = { ...served };
    const failed = new Map<string, unknown>();
    for (const key of Object.keys(served)) object[key] = this.set(served[key], gaps?.below.get(key), exposure);
    for (const [step, { first }] of damage.failures.below) {
      const key = String(step);
      // What failed only in part was copied, and has a damage of its own.
      const value = damageOf(served[key]) ? this.closeList(object[key], key, exposure) : undefined;
      if (value !== undefined && !(value instanceof Error)) object[key] = value;
      else if (exposure.readInPlace?.has(key)) return value ?? first;
      else failed.set(key, value ?? first);
    }
    const standIn = new Proxy(object, new Tripwire(gaps, failed, this.refuse));
    shareDamage(standIn, damage);
    return standIn;
  }

  /** A list that holds Errors would look complete. It fails whole for a guard that named it, and where only arrays will do. */
  private closeList(value: unknown, key: string, exposure: Exposure): unknown {
    if (!Array.isArray(value)) return value;
    const error: unknown = value.flat(Infinity).find((item) => item instanceof Error);
    if (error === undefined) return value;
    return exposure.readInPlace || this.host.parentFields.mentions(key) ? error : onlyIterable(value, error);
  }

  private readonly refuse = ({ typeName, prefix }: Gaps, key: string): never => {
    const path = prefix + key;
    const read = key === "*" ? `copied or listed the keys of a ${typeName}` : `read "${path}" from a ${typeName}`;
    const message =
      `A resolver ${read}, but ${this.operation} evaluates only what the query selects. ` +
      `Name what it needs in the options of bridgeTransform: parentFields: { ${typeName}: ["${path}"] }`;
    // graphql-shield puts its own message in the place of any that a rule throws.
    if (this.warned.size < MAX_WARNINGS && !this.warned.has(message)) {
      this.warned.add(message);
      warn(this.host.options, { code: "unselected-parent-field" }, message);
    }
    throw new Error(message);
  };
}
