import type { Cell, Scope, Step, WaitStep } from "../plan/types.js";
import { IDLE } from "../runtime/cells.js";
import type { Elements } from "../runtime/loops.js";
import type { Run } from "../runtime/run.js";

/** One instance of a scope. */
export class Frame {
  /** Where an element that waits hands in its result. */
  elements: Elements<Frame> | undefined = undefined;
  index = 0;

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
/** Starts a step that may wait; its result goes to the `Settle` that it was built with. */
export type Begin = (frame: Frame) => void;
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

  frameMaker(scope: Scope): (run: Run, parent: Frame | undefined, item: unknown) => Frame {
    const blank = this.blanks.get(scope)!;
    return (run, parent, item) => new Frame(run, parent, item, blank.length === 0 ? blank : blank.slice());
  }
}

/** What the parts of the interpreter build one another's closures through. */
export interface Builder {
  layout: Layout;
  value(step: Step, at: Scope): Evaluate;
  tail(step: Step, at: Scope, settle: Settle): Begin;
  /** Filled in once every cell is built, so that building never recurses through a chain of cells. */
  starterOf: (cell: Cell) => { start: Evaluate };
}
