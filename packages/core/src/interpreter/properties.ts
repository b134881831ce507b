// Reading paths and building objects, where an interpreter spends most of its time.

import type { ObjectStep, PathStep, Scope } from "../plan/types.js";
import { Failure, thrown } from "../runtime/failure.js";
import { buildObject } from "../runtime/objects.js";
import { explainUndefined, failPath, readPath } from "../runtime/paths.js";
import { ITEM, RUN, type Builder, type Evaluate } from "./frames.js";

type Holder = Record<string | number, unknown> | undefined;

export function buildPath(builder: Builder, { args, info }: PathStep, at: Scope): Evaluate {
  const from = args[0]!;
  const evaluateBase = builder.value(from, at);
  const keys = info.segments.map(({ key }) => key);
  if (keys.length === 0) {
    return (frame) => {
      const base = evaluateBase(frame);
      return base instanceof Failure ? failPath(base, info) : readPath(base, info);
    };
  }
  const isItem = from.kind === "item" && from.scope === at;
  const isInput = from.kind === "root" && from.name === "input";
  const last = keys.pop()!;
  return (frame) => {
    let base: unknown;
    if (isItem) base = frame[ITEM];
    else if (isInput) base = frame[RUN].input;
    else if ((base = evaluateBase(frame)) instanceof Failure) return failPath(base, info);
    try {
      let holder = base as Holder;
      for (let n = 0; n < keys.length; n++) holder = holder?.[keys[n]!] as Holder;
      const value = holder?.[last];
      return value === undefined ? explainUndefined(holder, base, info) : value;
    } catch (error) {
      return thrown("value", error, info.site);
    }
  };
}

export function buildObjectStep(builder: Builder, { args, entries }: ObjectStep, at: Scope): Evaluate {
  const fields = args.map((arg) => builder.value(arg, at));
  const keys = entries.map(({ key }) => key!);
  if (entries.some(({ key }) => key === undefined)) {
    return (frame) =>
      buildObject(
        entries,
        fields.map((field) => field(frame)),
      );
  }
  return (frame) => {
    const object: Record<string, unknown> = {};
    let hasFailed = false;
    for (let n = 0; n < fields.length; n++) {
      const value = fields[n]!(frame);
      if (value instanceof Failure) hasFailed = true;
      object[keys[n]!] = value;
    }
    return hasFailed
      ? buildObject(
          entries,
          keys.map((key) => object[key]),
        )
      : object;
  };
}
