import { unmarked } from "../plan/steps.js";
import type { PathStep, Scope, Step } from "../plan/types.js";
import { IDLE } from "../runtime/cells.js";
import { Failure, thrown } from "../runtime/failure.js";
import { explainUndefined, failPath, type PathInfo } from "../runtime/paths.js";
import { masksOf } from "../runtime/trace-id.js";
import type { Builder, Evaluate, Frame } from "./frames.js";

type Key = string | number;
type Holder = Record<Key, unknown> | undefined;

/** The same key as the JavaScript engine keeps it. Text cut from a source would be looked up anew at each use. */
export function interned<Given extends Key>(key: Given): Given {
  return typeof key === "string" ? (Object.keys({ [key]: 0 })[0] as Given) : key;
}

/** Where an operand finds its value, or the object that holds it. */
const COMPUTED = 0;
const LITERAL = 1;
const ITEM = 2;
const INPUT = 3;
const SLOT = 4;
const OUTER_SLOT = 5;

function originOf(step: Step, at: Scope): number {
  if (step.kind === "item" && step.scope === at) return ITEM;
  if (step.kind === "root" && step.name === "input") return INPUT;
  if (step.kind !== "read") return COMPUTED;
  return step.cell.scope === at ? SLOT : step.cell.scope === at.parent ? OUTER_SLOT : COMPUTED;
}

/**
 * A step's value, with no call for a mark, a literal, something at hand in the frame, or one key of that. These are
 * most of a program's steps, and a call from one closure to another costs as much as they do.
 */
export class Operand {
  private readonly mask: number = 0;
  private readonly origin: number = COMPUTED;
  private readonly slot: number = 0;
  private readonly key: Key | undefined = undefined;
  private readonly path: PathInfo | undefined = undefined;
  private readonly literal: unknown = undefined;
  /** For a cell, this serves the first read. */
  private readonly evaluate: Evaluate | undefined = undefined;

  constructor(builder: Builder, marked: Step, at: Scope) {
    const masks = marked.kind === "mark" ? masksOf(marked.bits) : [];
    if (masks.length === 1 && masks[0]!.word === 0) this.mask = masks[0]!.mask;
    const step = this.mask === 0 ? marked : unmarked(marked);
    const base = step.kind === "path" && step.info.segments.length === 1 ? step.args[0]! : step;
    this.origin = step.kind === "literal" ? LITERAL : originOf(base, at);
    if (step.kind === "literal") this.literal = step.value;
    else if (this.origin === COMPUTED || base.kind === "read") this.evaluate = builder.value(step, at);
    if (base.kind === "read") this.slot = builder.layout.slotOf(base.cell);
    if (base !== step) {
      this.path = (step as PathStep).info;
      this.key = interned(this.path.segments[0]!.key);
    }
  }

  read(frame: Frame): unknown {
    const { mask, origin, key } = this;
    if (mask !== 0) frame.run.bits |= mask;
    if (origin === COMPUTED) return this.evaluate!(frame);
    if (origin === LITERAL) return this.literal;
    let base: unknown;
    if (origin === ITEM) base = frame.item;
    else if (origin === INPUT) base = frame.run.input;
    else {
      base = (origin === SLOT ? frame : frame.parent!).slots[this.slot];
      if (base === IDLE || (key !== undefined && base instanceof Failure)) return this.evaluate!(frame);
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

export function buildPath(builder: Builder, { args, info }: PathStep, at: Scope): Evaluate {
  const operand = new Operand(builder, args[0]!, at);
  const keys = info.segments.map(({ key }) => interned(key));
  const last = keys.pop();
  return (frame) => {
    const base = operand.read(frame);
    if (base instanceof Failure) return failPath(base, info);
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
