import { getOrCreate } from "../../collections.js";
import type { Call } from "./call.js";
import { timeOf } from "../values/operators.js";

// Deeper data compares by identity, which can only cost a call; recursing on could overflow the stack.
const MAX_COMPARED_DEPTH = 500;

/** The one call that equal inputs share. */
export class SharedCall {
  isSettled = false;
  value: unknown = undefined;
  readonly waiting: Call[] = [];
}

export function settleShared(shared: SharedCall, value: unknown): void {
  shared.isSettled = true;
  shared.value = value;
  for (const call of shared.waiting.splice(0)) call.deliver(value);
}

/** The calls of one memoized `with` line in one run. */
export class MemoTable {
  private readonly calls = new Map<string, SharedCall>();
  private readonly identities = new Map<unknown, number>();
  private readonly structures = new Map<string, number>();

  /** Can throw, from a getter in the input. */
  find(input: unknown): SharedCall {
    return getOrCreate(this.calls, this.describe(input as object, undefined, 0), () => new SharedCall());
  }

  private describe(object: object, known: Map<object, string> | undefined, depth: number): string {
    let seen = known;
    const keyOf = (value: unknown): string => {
      if (typeof value === "string") return `${value.length}"${value}`;
      if (typeof value === "object" && value !== null) return this.keyOfObject(value, (seen ??= new Map()), depth + 1);
      if (typeof value === "function" || typeof value === "symbol") return this.identityOf(value);
      return Object.is(value, -0) ? "-0" : typeof value === "bigint" ? `${value}n` : String(value as number);
    };
    if (Array.isArray(object)) return `[${Array.from(object, keyOf).join()}`;
    let description = "{";
    for (const key of Object.keys(object).sort()) {
      description += `${keyOf(key)}:${keyOf((object as Record<string, unknown>)[key])},`;
    }
    return description;
  }

  /** Equal data gets one number, so that a key stays short even when the input holds an object many times over. */
  private keyOfObject(object: object, seen: Map<object, string>, depth: number): string {
    const time = timeOf(object);
    if (time !== undefined) return `@${time}`;
    const prototype: unknown = Object.getPrototypeOf(object);
    const isPlain = prototype === Object.prototype || prototype === null || prototype === Array.prototype;
    if (!isPlain || depth > MAX_COMPARED_DEPTH) return this.identityOf(object);
    // The empty key marks an object that is still being described: one that holds itself.
    if (seen.has(object)) return seen.get(object) || this.identityOf(object);
    seen.set(object, "");
    const { structures } = this;
    const key = `=${getOrCreate(structures, this.describe(object, seen, depth), () => structures.size)}`;
    seen.set(object, key);
    return key;
  }

  private identityOf(value: unknown): string {
    return `#${getOrCreate(this.identities, value, () => this.identities.size)}`;
  }
}
