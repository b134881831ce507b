// The tree's busy nodes are objects and not closures. V8 inlines a method with its imports as constants, while a
// closure is an indirect call that reaches each import through six dependent loads.

import { IDLE } from "../runtime/cells.js";
import { Failure, thrown } from "../runtime/failure.js";
import { explainUndefined, failPath, type PathInfo } from "../runtime/paths.js";
import type { Evaluate, Frame, Marks, Readable, Startable } from "./frames.js";

type Key = string | number;
type Holder = Record<Key, unknown> | undefined;

/** The same key as the JavaScript engine keeps it. Text cut from a source would be looked up anew at each use. */
export function interned<Given extends Key>(key: Given): Given {
  return typeof key === "string" ? (Object.keys({ [key]: 0 })[0] as Given) : key;
}

/** There are four classes of these, which is as many as V8 inlines at one call. */
export interface Compound {
  evaluate(frame: Frame): unknown;
}

/** Where an operand finds its value, or the object that holds it. */
export const LITERAL = 0;
export const COMPOUND = 1;
export const CLOSURE = 2;
export const INPUT = 3;
export const ITEM = 4;
export const CELL = 5;

/** A step that never waits. Its marks, and one key of something at hand, take no node of their own. */
export class Operand implements Readable {
  marks: Marks | undefined = undefined;
  literal: unknown = undefined;
  compound: Compound | undefined = undefined;
  closure: Evaluate | undefined = undefined;
  cell: Startable | undefined = undefined;
  /** How many frames out the item or the cell is. */
  hops = 0;
  key: Key | undefined = undefined;
  path: PathInfo | undefined = undefined;

  constructor(readonly origin: number) {}

  /** Gives the value, or a Failure. */
  read(frame: Frame): unknown {
    const { marks, origin, key } = this;
    if (marks !== undefined) marks.set(frame.run);
    if (origin === LITERAL) return this.literal;
    if (origin === COMPOUND) return this.compound!.evaluate(frame);
    if (origin === CLOSURE) return this.closure!(frame);
    let base: unknown;
    for (let { hops } = this; hops > 0; hops--) frame = frame.parent!;
    if (origin === INPUT) {
      base = frame.run.input;
    } else if (origin === ITEM) {
      base = frame.item;
    } else {
      const { slots } = frame;
      if (slots[this.cell!.slot] === IDLE) this.cell!.start(frame);
      base = slots[this.cell!.slot];
      if (key !== undefined && base instanceof Failure) return failPath(base, this.path!);
    }
    if (key === undefined) return base;
    try {
      const value = (base as Holder)?.[key];
      return value === undefined ? explainUndefined(base, base, this.path!) : value;
    } catch (error) {
      return thrown("value", error, this.path!.site);
    }
  }
}

export class Path implements Compound {
  private readonly keys: Key[];

  constructor(
    private readonly base: Readable,
    private readonly info: PathInfo,
  ) {
    this.keys = info.segments.map(({ key }) => interned(key));
  }

  evaluate(frame: Frame): unknown {
    const { keys, info } = this;
    const base = this.base.read(frame);
    if (base instanceof Failure) return failPath(base, info);
    if (keys.length === 0) return base;
    try {
      let holder: unknown;
      let value = base;
      for (let n = 0; n < keys.length; n++) value = ((holder = value) as Holder)?.[keys[n]!];
      return value === undefined ? explainUndefined(holder, base, info) : value;
    } catch (error) {
      return thrown("value", error, info.site);
    }
  }
}
