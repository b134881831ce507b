// Keeps the trace id independent of timing. The result does not wait for fire-and-forget work, so what such work does
// after a wait may come before the result or after it. Those branches never count, unless the result needs them too.
// Mostly the plan shows which is the case. A cell that may serve either gets a ledger, which decides at run time.

import { postOrder } from "../collections.js";
import { ALL, NONE, START, type LedgerEntry } from "../runtime/ledger.js";
import { masksOf } from "../runtime/trace-id.js";
import type { Draft } from "./draft.js";
import { after, literal, read, unmarked } from "./steps.js";
import type { Cell, Step } from "./types.js";

function startedBy(step: Step): Cell[] {
  if (step.kind === "wait") return step.cells;
  return step.kind === "detach" || (step.kind === "read" && !step.cell.isAsync) ? [step.cell] : [];
}

/** The claim that it takes for a step's args to count, when the step itself takes `needs`. */
const needsBelow = (step: Step, needs: number): number =>
  step.kind === "wait" && step.cells.some(({ isAsync }) => isAsync) ? ALL : needs;

const grantOf = (step: Step): number => (step.kind === "detach" ? START : ALL);

function startsIn(step: Step, needs = START): { cell: Cell; needs: number; grants: number }[] {
  const own = startedBy(step).map((cell) => ({ cell, needs, grants: grantOf(step) }));
  return own.concat(step.args.flatMap((arg) => startsIn(arg, needsBelow(step, needs))));
}

export function settleBackgroundBits(draft: Draft, root: Cell): void {
  const cells = postOrder([root], (cell) => startsIn(cell.body).map((start) => start.cell));
  /** Every claim that a cell can be started with. */
  const claims = new Map(cells.map((cell) => [cell, new Set(cell === root ? [ALL] : [])]));
  for (const starter of cells.toReversed()) {
    for (const { cell, needs, grants } of startsIn(starter.body)) {
      for (const claim of claims.get(starter)!) claims.get(cell)!.add(claim < needs ? NONE : Math.min(claim, grants));
    }
  }

  const ledgers = new Map<Cell, Cell>();
  for (const cell of cells) {
    const possible = [...claims.get(cell)!];
    const [least, most] = [Math.min(...possible), Math.max(...possible)];

    const record = (entry: LedgerEntry, subject: Step): Step => {
      if (least < most && !ledgers.has(cell)) {
        ledgers.set(cell, draft.cell("part", "ledger", cell.scope, { kind: "object", entries: [], args: [] }));
      }
      return { kind: "record", entry, args: [least < most ? read(ledgers.get(cell)!) : literal(null), subject] };
    };
    const recordFirst = (entry: LedgerEntry, subject: Step, next: Step): Step => ({
      ...after(record(entry, subject), next),
      isAsync: next.isAsync,
    });

    const rewrite = (given: Step, needs: number): Step => {
      let step = { ...given, args: given.args.map((arg) => rewrite(arg, needsBelow(given, needs))) };
      const [first, ...rest] = step.args as [Step, ...Step[]];
      const [mayCount, isSureToCount] = [most >= needs, least >= needs];
      if (step.kind === "mark" && !isSureToCount) {
        return mayCount ? recordFirst({ needs, masks: masksOf(step.bits) }, literal(true), first) : first;
      }
      if (step.kind === "map" && step.columns && unmarked(rest[1]!).kind !== "wait") step.columns = undefined;
      if (step.kind === "map" && !isSureToCount) {
        const entry = { needs, masks: masksOf(step.filledBits), emptyMasks: masksOf(step.emptyBits) };
        return { ...step, emptyBits: [], filledBits: [], args: [mayCount ? record(entry, first) : first, ...rest] };
      }
      for (const started of mayCount ? startedBy(given) : []) {
        const ledger = ledgers.get(started);
        if (ledger) step = recordFirst({ needs, grants: Math.min(most, grantOf(given)) }, read(ledger), step);
      }
      return step;
    };
    cell.body = rewrite(cell.body, START);
  }
}
