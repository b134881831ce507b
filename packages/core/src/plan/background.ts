// Keeps the trace id independent of timing. The result does not wait for fire-and-forget work, so what such work does
// after a wait may come before the result or after it. Those branches are hidden, unless the result needs them too.
// A cell is as visible as the most visible of those that start it. Mostly the plan shows how visible that is; a cell
// that may serve either the result or the background gets a state, which decides at run time.

import { postOrder } from "../collections.js";
import { masksOf } from "../runtime/branches/trace-id.js";
import { HIDDEN, UNTIL_WAIT, VISIBLE, type VisibilityRule } from "../runtime/branches/visibility.js";
import { mapOperands, operandsOf } from "./operands.js";
import { literal, read, sequence, type PlanFactory } from "./steps.js";
import type { Cell, MapStep, Scope, Step } from "./types.js";

function startedBy(step: Step): Cell[] {
  if (step.kind === "wait") return step.cells;
  return step.kind === "detach" || (step.kind === "read" && !step.cell.isAsync) ? [step.cell] : [];
}

/** How visible a cell must be for a step's operands to count, when the step itself takes `needs`. */
const needsBelow = (step: Step, needs: number): number =>
  step.kind === "wait" && step.cells.some(({ isAsync }) => isAsync) ? VISIBLE : needs;

/** The most that a step passes on to the cells that it starts. */
const passedOnBy = (step: Step): number => (step.kind === "detach" ? UNTIL_WAIT : VISIBLE);

function startsIn(step: Step, needs = UNTIL_WAIT): { cell: Cell; needs: number; passesOn: number }[] {
  const own = startedBy(step).map((cell) => ({ cell, needs, passesOn: passedOnBy(step) }));
  return own.concat(operandsOf(step).flatMap((operand) => startsIn(operand, needsBelow(step, needs))));
}

/** How visible a cell can turn out to be, or the elements of a map over shared frames. */
interface Range {
  least: number;
  most: number;
  /** Made on first use, and only where the two differ: one per frame of `scope`. */
  state?: Cell | undefined;
  scope: Scope;
}

function findRanges(root: Cell): Map<Cell, Range> {
  const cells = postOrder([root], (cell) => startsIn(cell.body).map((start) => start.cell));
  const ranges = new Map(
    cells.map((cell) => [cell, { scope: cell.scope, least: VISIBLE, most: cell === root ? VISIBLE : HIDDEN }]),
  );
  for (const starter of cells.toReversed()) {
    const { least, most } = ranges.get(starter)!;
    for (const { cell, needs, passesOn } of startsIn(starter.body)) {
      const inherited = (level: number): number => (level < needs ? HIDDEN : Math.min(level, passesOn));
      const range = ranges.get(cell)!;
      range.least = Math.min(range.least, inherited(least));
      range.most = Math.max(range.most, inherited(most));
    }
  }
  return ranges;
}

export function hideBackgroundBranches(root: Cell, factory: PlanFactory): void {
  const ranges = findRanges(root);

  function whenVisible(range: Range, rule: VisibilityRule, subject: Step): Step {
    const { scope, least, most } = range;
    const blank: Step = { kind: "object", entries: [], values: [] };
    if (least < most) range.state ??= factory.cell("unnamed", "visibility", scope, blank);
    return { kind: "whenVisible", rule, own: range.state ? read(range.state) : literal(null), subject };
  }

  const before = (next: Step, first: Step): Step => ({ ...sequence(first, next), isAsync: next.isAsync });

  /** `next`, once `from` has passed its visibility on to `to`. */
  function linked(next: Step, from: Range, to: Range, needs: number, passesOn: number): Step {
    if (!to.state || from.most < needs) return next;
    return before(next, whenVisible(from, { needs, passesOn: Math.min(from.most, passesOn) }, read(to.state)));
  }

  function rewriteMap(given: MapStep, range: Range, needs: number): Step {
    // A shared frame leads back to where its mapping is written, and so perhaps not to this range's scope.
    const inner = given.isOverFrames ? { ...range, scope: given.scope.parent!.parent!, state: undefined } : range;
    const step = mapOperands(given, (operand, isList) => rewrite(operand, isList ? range : inner, needs));
    if (range.least < needs) {
      const rule = { needs, masks: masksOf(step.filledBits), emptyMasks: masksOf(step.emptyBits) };
      if (range.most >= needs) step.list = whenVisible(range, rule, step.list);
      step.emptyBits = step.filledBits = [];
    }
    return inner === range ? step : linked(step, range, inner, needs, VISIBLE);
  }

  function rewrite(given: Step, range: Range, needs: number): Step {
    if (given.kind === "map") return rewriteMap(given, range, needs);
    const step = mapOperands(given, (operand) => rewrite(operand, range, needsBelow(given, needs)));
    if (step.kind === "mark" && range.least < needs) {
      if (range.most < needs) return step.value;
      return before(step.value, whenVisible(range, { needs, masks: masksOf(step.bits) }, literal(true)));
    }
    const link = (next: Step, cell: Cell): Step => linked(next, range, ranges.get(cell)!, needs, passedOnBy(given));
    return startedBy(given).reduce(link, step);
  }

  // Each cell comes after those it starts, so whether they have a state is known by then.
  for (const [cell, range] of ranges) cell.body = rewrite(cell.body, range, UNTIL_WAIT);
}
