import type { Cell, Scope, Step, WaitStep } from "../plan/types.js";
import { IDLE } from "../runtime/cells.js";
import type { Run } from "../runtime/run.js";

/** One instance of a scope: the slots below, then one per cell, wait and list of subscribers. */
export type Frame = [run: Run, parent: Frame, item: unknown, elements: unknown, index: number, ...slots: unknown[]];

export const RUN = 0;
export const PARENT = 1;
export const ITEM = 2;
export const ELEMENTS = 3;
export const INDEX = 4;

/** Gives a step's value, or a Failure. */
export type Evaluate = (frame: Frame) => unknown;
/** Starts a step that may wait; its result goes to the `Settle` that it was built with. */
export type Begin = (frame: Frame) => void;
export type Settle = (frame: Frame, value: unknown) => void;

export function ancestor(frame: Frame, hops: number): Frame {
  let found = frame;
  for (let n = 0; n < hops; n++) found = found[PARENT];
  return found;
}

/** The slots of every scope's frame. A cell's subscribers sit in the slot after its value. */
export class Layout {
  private readonly slots = new Map<Cell | WaitStep, number>();
  private readonly blanks = new Map<Scope, unknown[]>();

  constructor(scopes: Scope[]) {
    for (const scope of scopes) {
      const blank: unknown[] = [undefined, undefined, undefined, undefined, 0];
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
    if (blank.length === INDEX + 1) return (run, parent, item) => [run, parent!, item, undefined, 0];
    return (run, parent, item) => {
      const frame = blank.slice() as Frame;
      frame[RUN] = run;
      frame[PARENT] = parent!;
      frame[ITEM] = item;
      return frame;
    };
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
