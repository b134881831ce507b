import type { ObjectStep } from "../plan/types.js";
import { Failure } from "../runtime/failure.js";
import { buildObject } from "../runtime/objects.js";
import type { Evaluate } from "./frames.js";
import { interned, type Operand } from "./operand.js";

export function buildObjectStep({ entries }: ObjectStep, fields: Operand[]): Evaluate {
  // A key comes twice when it holds its place before a spread, even one that is not demanded.
  if (entries.some(({ key }) => key === undefined) || new Set(entries.map(({ key }) => key)).size < entries.length) {
    return (frame) =>
      buildObject(
        entries,
        fields.map((field) => field.read(frame)),
      );
  }
  const keys = entries.map(({ key }) => interned(key!));
  const explain = (object: Record<string, unknown>): unknown =>
    buildObject(
      entries,
      keys.map((key) => object[key]),
    );
  // A constructor of its own learns how many fields to make room for, where `{}` would grow as they are added.
  const Blank = function () {} as unknown as new () => Record<string, unknown>;
  Blank.prototype = Object.prototype;
  return (frame) => {
    const object = keys.length > 4 ? new Blank() : {};
    let hasFailed = false;
    for (let n = 0; n < fields.length; n++) {
      const value = fields[n]!.read(frame);
      if (value instanceof Failure) hasFailed = true;
      object[keys[n]!] = value;
    }
    return hasFailed ? explain(object) : object;
  };
}
