// Decides where evaluation waits. Afterwards a step is either plain synchronous code, or waits only at its very end,
// so an engine needs no promise and no way to suspend in the middle of an expression.

import { FactFinder } from "./facts.js";
import { lazyOperandsOf, lazyScopeOf, mapOperands, operandsOf } from "./operands.js";
import { read, type PlanFactory } from "./steps.js";
import type { Cell, Plan, Scope, Step } from "./types.js";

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

  constructor(
    private readonly tools: Plan["tools"],
    private readonly factory: PlanFactory,
  ) {
    this.facts = new FactFinder(tools);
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
      const waitsOnlyForOperands = !facts.isAsyncCall(step) && lazyOperandsOf(step).every(canFollowWait);
      if (waitsOnlyForOperands && !this.isReady(step, settled) && (isAlone || !facts.hasOwnEffect(step))) {
        const waiting = operandsOf(step).filter((operand) => !this.isReady(operand, settled));
        return mapOperands(step, (operand) =>
          visit(operand, isAlone && waiting.length === 1 && waiting[0] === operand),
        );
      }
      const body = this.schedule(step, at, settled);
      const label = step.kind === "call" ? this.tools[step.tool]!.name : step.kind;
      const cell = this.factory.cell(step.kind === "call" ? "node" : "unnamed", label, at, body);
      cell.isAsync = body.isAsync === true;
      awaited.add(cell);
      return read(cell);
    };
    return this.isReady(root, settled) ? root : visit(root, true);
  }

  /** For a call, or a step with lazy operands: only its eager operand is waited for, and the rest is its tail. */
  private scheduleTail(step: Step, at: Scope, settled: Settled | undefined, awaited: Set<Cell>): Step {
    const afterWait = { cells: awaited, outer: settled };
    if (step.kind === "map") this.settledIn.set(step.scope, afterWait);
    const tail = mapOperands(step, (operand, isEager) =>
      isEager ? this.prepare(operand, at, settled, awaited) : this.schedule(operand, lazyScopeOf(step, at), afterWait),
    );
    tail.isAsync = this.facts.isAsyncCall(step) || lazyOperandsOf(tail).some(({ isAsync }) => isAsync);
    return tail;
  }

  schedule(step: Step, at: Scope, settled: Settled | undefined): Step {
    if (this.isReady(step, settled)) return step;
    if (step.kind === "mark") {
      const value = this.schedule(step.value, at, settled);
      return { ...step, value, isAsync: value.isAsync };
    }

    const awaited = new Set<Cell>();
    const hasTail = this.facts.isAsyncCall(step) || lazyOperandsOf(step).length > 0;
    const next = hasTail ? this.scheduleTail(step, at, settled, awaited) : this.prepare(step, at, settled, awaited);
    if (awaited.size === 0) return next;
    const onlyComputes = !next.isAsync && !this.facts.of(next).hasEffect;
    return { kind: "wait", id: this.factory.id(), cells: [...awaited], next, onlyComputes, isAsync: true };
  }
}

/** `cells` lists each cell after those it reads. */
export function schedule(cells: Cell[], tools: Plan["tools"], factory: PlanFactory): void {
  const scheduler = new Scheduler(tools, factory);
  for (const cell of cells) cell.isAsync = scheduler.facts.learn(cell);
  // Readers go first, so that a loop is scheduled before the cells of its elements.
  for (const cell of cells.toReversed()) {
    cell.body = scheduler.schedule(cell.body, cell.scope, scheduler.settledIn.get(cell.scope));
  }
}
