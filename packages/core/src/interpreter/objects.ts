import { interned } from "../collections.js";
import type { ObjectStep, Scope, Step } from "../plan/types.js";
import { Failure, thrown } from "../runtime/failure.js";
import { buildObject } from "../runtime/objects.js";
import type { PathInfo } from "../runtime/paths.js";
import type { Builder, Evaluate, Frame } from "./frames.js";
import type { Key } from "./paths.js";

type Fields = Record<Key, unknown>;

interface Field {
  key: string;
  evaluate: Evaluate;
  /** Set where the field only copies one key of the element's item, which then takes no call. */
  itemKey: Key | undefined;
  itemPath: PathInfo | undefined;
}

function itemPathOf(step: Step, at: Scope): PathInfo | undefined {
  const base = step.kind === "path" && step.info.segments.length === 1 ? step.args[0] : undefined;
  return base?.kind === "item" && base.scope === at && step.kind === "path" ? step.info : undefined;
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
    const item = typeof frame.item === "object" ? (frame.item as Fields | null) : null;
    const object: Fields = fields.length > 4 ? new this.Blank() : {};
    let hasFailed = false;
    for (let n = 0; n < fields.length; n++) {
      const field = fields[n]!;
      let value: unknown;
      if (field.itemKey === undefined || item === null) {
        value = field.evaluate(frame);
        if (value instanceof Failure) hasFailed = true;
      } else {
        try {
          value = item[field.itemKey];
        } catch (error) {
          value = thrown("value", error, field.itemPath!.site);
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
  const { entries, args } = step;
  const values = args.map((arg) => builder.value(arg, at));
  // A key comes twice when it holds its place before a spread, even one that is not demanded.
  const keys = new Set(entries.map(({ key }) => key));
  if (keys.size < entries.length || keys.has(undefined)) {
    return (frame) =>
      buildObject(
        entries,
        values.map((evaluate) => evaluate(frame)),
      );
  }
  const fields = entries.map(({ key }, n): Field => {
    const itemPath = itemPathOf(args[n]!, at);
    return {
      key: interned(key!),
      evaluate: values[n]!,
      itemKey: itemPath && interned(itemPath.segments[0]!.key),
      itemPath,
    };
  });
  const object = new PlainObject(step, fields);
  return (frame) => object.evaluate(frame);
}
