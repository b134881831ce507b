// Keeps the trace id independent of timing. The result does not wait for fire-and-forget work, so what such work does
// after a wait may come before the result or after it. Those branches never count, unless the result needs them too.
// Mostly the plan shows which is the case. A cell that may serve either gets a ledger, which decides at run time.

import { postOrder } from "../collections.js";
import { ALL, NONE, START, type LedgerEntry } from "../runtime/branches/ledger.js";
import { masksOf } from "../runtime/branches/trace-id.js";
import type { Draft } from "./draft.js";
import { after, literal, read, unmarked } from "./steps.js";
import type { Cell, MapStep, Scope, Step } from "./types.js";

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

/** What has one ledger per frame of `scope`: a cell, or the elements of a map over shared frames. */
interface Account {
  scope: Scope;
  /** The lowest and the highest claim that it can be started with. */
  least: number;
  most: number;
  /** Made on first use, and only where the two differ. */
  ledger?: Cell | undefined;
}

function openAccounts(root: Cell): Map<Cell, Account> {
  const cells = postOrder([root], (cell) => startsIn(cell.body).map((start) => start.cell));
  const accounts = new Map(
    cells.map((cell) => [cell, { scope: cell.scope, least: ALL, most: cell === root ? ALL : NONE }]),
  );
  for (const starter of cells.toReversed()) {
    const { least, most } = accounts.get(starter)!;
    for (const { cell, needs, grants } of startsIn(starter.body)) {
      const passedOn = (claim: number): number => (claim < needs ? NONE : Math.min(claim, grants));
      const account = accounts.get(cell)!;
      account.least = Math.min(account.least, passedOn(least));
      account.most = Math.max(account.most, passedOn(most));
    }
  }
  return accounts;
}

export function settleBackgroundBits(draft: Draft, root: Cell): void {
  const accounts = openAccounts(root);

  function record(account: Account, entry: LedgerEntry, subject: Step): Step {
    const { scope, least, most } = account;
    if (least < most) account.ledger ??= draft.cell("part", "ledger", scope, { kind: "object", entries: [], args: [] });
    return { kind: "record", entry, args: [account.ledger ? read(account.ledger) : literal(null), subject] };
  }

  const before = (next: Step, first: Step): Step => ({ ...after(first, next), isAsync: next.isAsync });

  /** `next`, once `from` has passed its claim on to `to`. */
  function linked(next: Step, from: Account, to: Account, needs: number, grants: number): Step {
    if (!to.ledger || from.most < needs) return next;
    return before(next, record(from, { needs, grants: Math.min(from.most, grants) }, read(to.ledger)));
  }

  function rewriteMap(given: MapStep, account: Account, needs: number): Step {
    // A shared frame leads back to where its mapping is written, and so perhaps not to this account's scope.
    const inner = given.isOverFrames ? { ...account, scope: given.scope.parent!.parent!, ledger: undefined } : account;
    const step = { ...given, args: given.args.map((arg, n) => rewrite(arg, n === 0 ? account : inner, needs)) };
    if (unmarked(step.args[2]!).kind !== "wait") step.columns = undefined;
    if (account.least < needs) {
      const entry = { needs, masks: masksOf(step.filledBits), emptyMasks: masksOf(step.emptyBits) };
      if (account.most >= needs) step.args[0] = record(account, entry, step.args[0]!);
      step.emptyBits = step.filledBits = [];
    }
    return inner === account ? step : linked(step, account, inner, needs, ALL);
  }

  function rewrite(given: Step, account: Account, needs: number): Step {
    if (given.kind === "map") return rewriteMap(given, account, needs);
    const args = given.args.map((arg) => rewrite(arg, account, needsBelow(given, needs)));
    if (given.kind === "mark" && account.least < needs) {
      if (account.most < needs) return args[0]!;
      return before(args[0]!, record(account, { needs, masks: masksOf(given.bits) }, literal(true)));
    }
    const link = (step: Step, cell: Cell): Step => linked(step, account, accounts.get(cell)!, needs, grantOf(given));
    return startedBy(given).reduce(link, { ...given, args });
  }

  // Each cell comes after those it starts, so whether they have a ledger is known by then.
  for (const [cell, account] of accounts) cell.body = rewrite(cell.body, account, START);
}
