// Decides where evaluation waits. Afterwards a step is either plain synchronous code, or waits only at its very end,
// so an engine needs no promise and no way to suspend in the middle of an expression.

import type { Draft } from "./draft.js";
import { FactFinder } from "./facts.js";
import { read, strictCount, unmarked } from "./steps.js";
import type { Cell, MapStep, Scope, Step } from "./types.js";

/** The cells that enclosing waits have already seen settle. */
interface Settled {
  cells: ReadonlySet<Cell>;
  outer: Settled | undefined;
}

function isSettled(cell: Cell, settled: Settled | undefined): boolean {
  return settled !== undefined && (settled.cells.has(cell) || isSettled(cell, settled.outer));
}

class Scheduler {
  readonly facts: FactFinder;
  /** What has settled by the time a loop's elements start. */
  readonly settledIn = new Map<Scope, Settled | undefined>();

  constructor(private readonly draft: Draft) {
    this.facts = new FactFinder(draft.traits);
  }

  private isReady(step: Step, settled: Settled | undefined, awaited?: ReadonlySet<Cell>): boolean {
    const { suspends, reads } = this.facts.of(step);
    if (suspends) return false;
    for (const cell of reads) if (!awaited?.has(cell) && !isSettled(cell, settled)) return false;
    return true;
  }

  /** Makes `root` synchronous, and adds the cells that must settle first to `awaited`. */
  private prepare(root: Step, at: Scope, settled: Settled | undefined, awaited: Set<Cell>): Step {
    const { facts } = this;
    const { alwaysReads } = facts.of(root);

    const canFollowWait = (step: Step): boolean =>
      !facts.of(step).hasEffect && this.isReady(step, settled, alwaysReads);

    // `isAlone`: nothing else is waited for, so an effect of this step is not put off by staying where it is.
    const visit = (step: Step, isAlone: boolean): Step => {
      if (canFollowWait(step)) {
        for (const cell of facts.of(step).reads) if (!isSettled(cell, settled)) awaited.add(cell);
        return step;
      }
      const waitsOnlyForOperands = !facts.isAsyncCall(step) && step.args.slice(strictCount(step)).every(canFollowWait);
      if (waitsOnlyForOperands && !this.isReady(step, settled) && (isAlone || !facts.hasOwnEffect(step))) {
        const waiting = step.args.filter((arg) => !this.isReady(arg, settled));
        const args = step.args.map((arg) => visit(arg, isAlone && waiting.length === 1 && waiting[0] === arg));
        return { ...step, args };
      }
      const body = this.schedule(step, at, settled);
      const label = step.kind === "call" ? this.draft.operation.tools[step.tool]!.name : "part";
      const cell = this.draft.cell(step.kind === "call" ? "node" : "part", label, at, body);
      cell.isAsync = body.isAsync === true;
      awaited.add(cell);
      return read(cell);
    };
    return this.isReady(root, settled) ? root : visit(root, true);
  }

  /** The calls of a loop whose elements wait once, for calls that wait for nothing, and then only compute. */
  private columnsOf({ scope, isOverFrames }: MapStep, element: Step): Cell[] | undefined {
    const wait = unmarked(element);
    if (isOverFrames || wait.kind !== "wait") return undefined;
    const rest = wait.args[0]!;
    if (rest.isAsync || this.facts.of(rest).hasEffect) return undefined;
    return wait.cells.filter((cell) => cell.isAsync && cell.scope === scope);
  }

  private scheduleMap(step: MapStep, list: Step, settled: Settled | undefined): Step {
    this.settledIn.set(step.scope, settled);
    const element = this.schedule(step.args[2]!, step.scope, settled);
    const columns = this.columnsOf(step, element);
    return { ...step, args: [list, step.args[1]!, element], isAsync: element.isAsync, columns };
  }

  schedule(step: Step, at: Scope, settled: Settled | undefined): Step {
    if (this.isReady(step, settled)) return step;
    if (step.kind === "mark") {
      const inner = this.schedule(step.args[0]!, at, settled);
      return { ...step, args: [inner], isAsync: inner.isAsync };
    }

    const awaited = new Set<Cell>();
    const isCall = this.facts.isAsyncCall(step);
    const waitsInTail = isCall || strictCount(step) < step.args.length;
    let next = this.prepare(waitsInTail ? step.args[0]! : step, at, settled, awaited);
    const afterWait = { cells: awaited, outer: settled };
    if (step.kind === "map") {
      next = this.scheduleMap(step, next, afterWait);
    } else if (waitsInTail) {
      const arms = step.args.slice(1).map((arm) => this.schedule(arm, at, afterWait));
      next = { ...step, args: [next, ...arms], isAsync: isCall || arms.some(({ isAsync }) => isAsync) };
    }
    if (awaited.size === 0) return next;
    return { kind: "wait", id: this.draft.id(), cells: [...awaited], args: [next], isAsync: true };
  }
}

/** `cells` lists each cell after those it reads. */
export function schedule(draft: Draft, cells: Cell[]): void {
  const scheduler = new Scheduler(draft);
  for (const cell of cells) scheduler.facts.learn(cell);
  // Readers go first, so that a loop is scheduled before the cells of its elements.
  for (const cell of cells.toReversed()) {
    cell.body = scheduler.schedule(cell.body, cell.scope, scheduler.settledIn.get(cell.scope));
  }
}
