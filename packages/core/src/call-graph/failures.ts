// What the failure of a node or alias holds back.

import { getOrCreate, postOrder } from "../collections.js";
import { cellsIn, eagerOperandsOf, operandsOf } from "../plan/operands.js";
import type { Cell, Step } from "../plan/types.js";
import type { Call } from "./types.js";

/** Every step that evaluating the cell may evaluate, short of what lies behind a step that `enters` refuses. */
export function stepsBehind(cell: Cell, enters: (step: Step) => boolean = () => true): Set<Step> {
  const steps = new Set([cell.body]);
  for (const step of steps) {
    if (!enters(step)) continue;
    for (const next of "cell" in step ? [step.cell.body] : operandsOf(step)) steps.add(next);
  }
  return steps;
}

export const isRaise = (step: Step): boolean =>
  step.kind === "throw" || step.kind === "panic" || step.syntax?.kind === "throwObject";

/** Gives the test of whether a call is never made when the cells that `fails` picks fail. */
export function heldBackBy(fails: (cell: Cell) => boolean): (call: Call) => boolean {
  const failing = new Map<Cell, boolean>();

  function cellFails(cell: Cell): boolean {
    // From the far end, since cells can be chained deeper than the call stack.
    const undecided = postOrder([cell], (each) => (failing.has(each) ? [] : cellsIn(each.body)));
    for (const each of undecided) getOrCreate(failing, each, () => fails(each) || mustFail(each.body));
    return failing.get(cell)!;
  }

  function mustFail(step: Step): boolean {
    if (step.kind === "read") return failing.get(step.cell) ?? cellFails(step.cell);
    if (step.kind === "signal" || isRaise(step)) return true;
    if (step.kind === "sequence" || step.kind === "guards") return operandsOf(step).some(mustFail);
    if (step.kind === "branch")
      return mustFail(step.condition) || (mustFail(step.whenTrue) && mustFail(step.whenFalse));
    if (step.kind === "fallback" && (step.operator === "catch" || step.operator === "onError")) {
      return mustFail(step.left) && mustFail(step.right);
    }
    return step.kind !== "caught" && eagerOperandsOf(step).some(mustFail);
  }

  return ({ step, paths }) =>
    mustFail(step.input) || paths.every((path) => path.some(({ kind, test }) => kind !== "fails" && mustFail(test)));
}
