import { interned } from "../collections.js";
import type { PathStep, Scope } from "../plan/types.js";
import { Failure, thrown } from "../runtime/values/failure.js";
import { explainUndefined, failPath, type PathInfo } from "../runtime/values/paths.js";
import type { Builder, Evaluate } from "./frames.js";

export type Key = string | number;
type Holder = Record<Key, unknown> | undefined;

function readKey(base: unknown, key: Key, info: PathInfo): unknown {
  try {
    const value = (base as Holder)?.[key];
    return value === undefined ? explainUndefined(base, base, info) : value;
  } catch (error) {
    return thrown("value", error, info.site);
  }
}

function readKeys(base: unknown, keys: Key[], info: PathInfo): unknown {
  try {
    let holder: unknown;
    let value = base;
    for (let n = 0; n < keys.length; n++) value = ((holder = value) as Holder)?.[keys[n]!];
    return value === undefined ? explainUndefined(holder, base, info) : value;
  } catch (error) {
    return thrown("value", error, info.site);
  }
}

function readFrom(base: unknown, keys: Key[], info: PathInfo): unknown {
  if (base instanceof Failure) return failPath(base, info);
  return keys.length === 1 ? readKey(base, keys[0]!, info) : keys.length === 0 ? base : readKeys(base, keys, info);
}

/** Paths are most of a program's steps, so those from something at hand make no call to find it. */
export function buildPath(builder: Builder, { base, info }: PathStep, at: Scope): Evaluate {
  const keys = info.segments.map(({ key }) => interned(key));
  const [key] = keys;
  if (key !== undefined && base.kind === "root" && base.name === "input") {
    if (keys.length === 1) return (frame) => readKey(frame.run.input, key, info);
    return (frame) => readKeys(frame.run.input, keys, info);
  }
  if (key !== undefined && base.kind === "item" && base.scope === at) {
    return keys.length === 1 ? (frame) => readKey(frame.item, key, info) : (frame) => readKeys(frame.item, keys, info);
  }
  if (base.kind === "read" && base.cell.isAsync && base.cell.scope === at) {
    const slot = builder.layout.slotOf(base.cell);
    return (frame) => readFrom(frame.slots[slot], keys, info);
  }
  const evaluate = builder.value(base, at);
  return (frame) => readFrom(evaluate(frame), keys, info);
}
