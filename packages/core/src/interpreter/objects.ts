import { interned } from "../collections.js";
import type { ObjectStep, Scope, Step } from "../plan/types.js";
import { Failure, thrown } from "../runtime/values/failure.js";
import { buildObject } from "../runtime/values/objects.js";
import { explainUndefined, type PathInfo } from "../runtime/values/paths.js";
import type { Builder, Evaluate, Frame } from "./frames.js";
import type { Key } from "./paths.js";

type Fields = Record<Key, unknown>;

interface Field {
  key: string;
  evaluate: Evaluate;
  /** Set where the field only copies from the element's item. That takes no call, and no look at the value. */
  lastKey: Key | undefined;
  leadingKeys: Key[] | undefined;
  path: PathInfo | undefined;
}

function fieldOf(key: string, step: Step, evaluate: Evaluate, at: Scope): Field {
  const path = step.kind === "path" && step.base.kind === "item" && step.base.scope === at ? step.info : undefined;
  const keys = path?.segments.map((segment) => interned(segment.key)) ?? [];
  const lastKey = keys.pop();
  return { key: interned(key), evaluate, lastKey, leadingKeys: keys.length > 0 ? keys : undefined, path };
}

/** An object of named fields, each with a key of its own. */
class PlainObject {
  /** A constructor of its own learns how many fields to make room for, where `{}` would grow as they are added. */
  private readonly Blank = function () {} as unknown as new () => Fields;

  constructor(
    private readonly step: ObjectStep,
    private readonly fields: Field[],
  ) {
    this.Blank.prototype = Object.prototype;
  }

  evaluate(frame: Frame): unknown {
    const { fields } = this;
    const { item } = frame;
    const object: Fields = fields.length > 4 ? new this.Blank() : {};
    let hasFailed = false;
    for (let n = 0; n < fields.length; n++) {
      const field = fields[n]!;
      const { lastKey, leadingKeys } = field;
      let value: unknown;
      if (lastKey === undefined) {
        value = field.evaluate(frame);
        if (value instanceof Failure) hasFailed = true;
      } else {
        try {
          let holder = item as Fields | null | undefined;
          if (leadingKeys !== undefined) {
            for (let step = 0; step < leadingKeys.length; step++) holder = holder?.[leadingKeys[step]!] as Fields;
          }
          value = holder === undefined || holder === null ? undefined : holder[lastKey];
          if (value === undefined && (value = explainUndefined(holder, item, field.path!))) hasFailed = true;
        } catch (error) {
          value = thrown("value", error, field.path!.site);
          hasFailed = true;
        }
      }
      object[field.key] = value;
    }
    return hasFailed ? this.failureOf(object) : object;
  }

  private failureOf(object: Fields): unknown {
    const values = this.fields.map(({ key }) => object[key]);
    return buildObject(this.step.entries, values);
  }
}

export function buildObjectStep(builder: Builder, step: ObjectStep, at: Scope): Evaluate {
  const { entries } = step;
  const values = step.values.map((value) => builder.value(value, at));
  // A key comes twice when it holds its place before a spread, even one that is not demanded.
  const keys = new Set(entries.map(({ key }) => key));
  if (keys.size < entries.length || keys.has(undefined)) {
    return (frame) =>
      buildObject(
        entries,
        values.map((evaluate) => evaluate(frame)),
      );
  }
  const fields = entries.map(({ key }, n) => fieldOf(key!, step.values[n]!, values[n]!, at));
  const object = new PlainObject(step, fields);
  return (frame) => object.evaluate(frame);
}
