import type { PathStep, Scope, Step } from "../plan/types.js";
import { Failure, thrown } from "../runtime/failure.js";
import { explainUndefined, failPath, type PathInfo } from "../runtime/paths.js";
import type { Builder, Evaluate, Frame } from "./frames.js";

type Key = string | number;
type Holder = Record<Key, unknown> | undefined;

/** The same key as the JavaScript engine keeps it. Text cut from a source would be looked up anew at each use. */
export function interned<Given extends Key>(key: Given): Given {
  return typeof key === "string" ? (Object.keys({ [key]: 0 })[0] as Given) : key;
}

/**
 * A step's value, with no call for a literal or for one key of the input or the item. These are most of a program's
 * steps, and a call from one closure to another costs as much as they do.
 */
export class Operand {
  private readonly evaluate: Evaluate | undefined;
  private readonly literal: unknown;
  private readonly path: PathInfo | undefined;
  private readonly key: Key | undefined;
  private readonly isOfItem: boolean;

  constructor(builder: Builder, step: Step, at: Scope) {
    const base = step.kind === "path" && step.info.segments.length === 1 ? step.args[0] : undefined;
    this.isOfItem = base?.kind === "item" && base.scope === at;
    this.path = this.isOfItem || (base?.kind === "root" && base.name === "input") ? (step as PathStep).info : undefined;
    this.key = this.path && interned(this.path.segments[0]!.key);
    this.literal = step.kind === "literal" ? step.value : undefined;
    this.evaluate = this.path || step.kind === "literal" ? undefined : builder.value(step, at);
  }

  read(frame: Frame): unknown {
    const { evaluate, key } = this;
    if (evaluate !== undefined) return evaluate(frame);
    if (key === undefined) return this.literal;
    const base = (this.isOfItem === true ? frame.item : frame.run.input) as Holder;
    try {
      const value = base?.[key];
      return value === undefined ? explainUndefined(base, base, this.path!) : value;
    } catch (error) {
      return thrown("value", error, this.path!.site);
    }
  }
}

export function buildPath(builder: Builder, { args, info }: PathStep, at: Scope): Evaluate {
  const from = args[0]!;
  const operand = new Operand(builder, from, at);
  const keys = info.segments.map(({ key }) => interned(key));
  const last = keys.pop();
  const isItem = from.kind === "item" && from.scope === at;
  const slot =
    from.kind === "read" && from.cell.isAsync && from.cell.scope === at ? builder.layout.slotOf(from.cell) : -1;
  return (frame) => {
    let base: unknown;
    if (isItem) base = frame.item;
    else if ((base = slot >= 0 ? frame.slots[slot] : operand.read(frame)) instanceof Failure)
      return failPath(base, info);
    if (last === undefined) return base;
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
