import type { Cell, Scope, Step, WaitStep } from "../plan/types.js";
import { IDLE } from "../runtime/cells.js";
import type { Elements } from "../runtime/values/loops.js";
import type { Run } from "../runtime/run.js";
import { masksOf, type Mask } from "../runtime/branches/trace-id.js";

/** One instance of a scope. */
export class Frame {
  /** Where an element that waits hands in its result. */
  elements: Elements<Frame> | undefined = undefined;
  index = 0;
  /** The place of its item in the list. */
  position = 0;

  constructor(
    readonly run: Run,
    public parent: Frame | undefined,
    public item: unknown,
    /** One per cell, wait and list of subscribers. */
    readonly slots: unknown[],
  ) {}
}

/** Gives a step's value, or a Failure. */
export type Evaluate = (frame: Frame) => unknown;
export type Settle = (frame: Frame, value: unknown) => void;

export function ancestor(frame: Frame, hops: number): Frame {
  let found = frame;
  for (let n = 0; n < hops; n++) found = found.parent!;
  return found;
}

/** The slots of every scope's frame. A cell's subscribers sit in the slot after its value. */
export class Layout {
  private readonly slots = new Map<Cell | WaitStep, number>();
  private readonly blanks = new Map<Scope, unknown[]>();

  constructor(scopes: Scope[]) {
    for (const scope of scopes) {
      const blank: unknown[] = [];
      for (const cell of scope.cells) {
        this.slots.set(cell, blank.push(IDLE) - 1);
        if (cell.hasSubscribers) blank.push(undefined);
      }
      for (const wait of scope.waits) this.slots.set(wait, blank.push(0) - 1);
      this.blanks.set(scope, blank);
    }
  }

  slotOf(owner: Cell | WaitStep): number {
    return this.slots.get(owner)!;
  }

  frameMaker(scope: Scope): FrameMaker {
    return new FrameMaker(this.blanks.get(scope)!);
  }
}

export class FrameMaker {
  constructor(private readonly blank: unknown[]) {}

  make(run: Run, parent: Frame | undefined, item: unknown): Frame {
    const { blank } = this;
    return new Frame(run, parent, item, blank.length === 0 ? blank : blank.slice());
  }
}

/** Branch bits that are set together. */
export class Marks {
  private readonly first: number;
  private readonly rest: Mask[] | undefined;

  constructor(bits: number[]) {
    const masks = masksOf(bits);
    const rest = masks.filter(({ word }) => word > 0);
    this.first = masks.find(({ word }) => word === 0)?.mask ?? 0;
    this.rest = rest.length > 0 ? rest : undefined;
  }

  set(run: Run): void {
    run.bits |= this.first;
    if (this.rest !== undefined) run.mark(this.rest);
  }
}

export function splitMarks(marked: Step): { marks: Marks | undefined; step: Step } {
  let bits: number[] = [];
  let step = marked;
  for (; step.kind === "mark"; step = step.value) bits = bits.concat(step.bits);
  return { marks: bits.length > 0 ? new Marks(bits) : undefined, step };
}

export function withMarksOf(marked: Step, step: Step): Step {
  return marked.kind === "mark" ? { ...marked, value: withMarksOf(marked.value, step) } : step;
}

/** A cell, which is evaluated at most once per frame. Its slot holds IDLE until it is started. */
export interface Thunk {
  readonly slot: number;
  start(frame: Frame): void;
  /** For a cell that never waits. */
  read(frame: Frame): unknown;
}

/** A step that may wait. Its result goes to the `Settle` that it was built with. */
export interface Task {
  begin(frame: Frame): void;
}

/** What the parts of the interpreter build one another's nodes through. */
export interface Builder {
  layout: Layout;
  value(step: Step, at: Scope): Evaluate;
  tail(step: Step, at: Scope, settle: Settle): Task;
  /** Its body is filled in later, so that building never recurses through a chain of cells. */
  cellOf(cell: Cell): Thunk;
}
