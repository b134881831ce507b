// Walks a plan from its output down to each call, and notes on the way what the call is for and what it waits on.

import { getOrCreate, operandsOf, postOrder } from "@bridgelang/core/internal";
import type { CallStep, Cell, Plan, Scope, Step } from "@bridgelang/core/internal";
import { conditionText, mergeWays, type Condition, type Way } from "./conditions.js";
import { isCandidate, phrase } from "./phrase.js";

const FORCED = "(force)";
const DETACHED = "(force, not waited for)";
const FILTER = "(filter)";

interface Need {
  ways: readonly Way[];
  /** The output fields, forces and filters that it serves. The whole output is "". */
  purposes: readonly string[];
  /** The value goes to the output as it is, so its keys are fields. */
  isOutput: boolean;
}

export interface FoundCall extends Need {
  step: CallStep;
  scope: Scope;
  /** The calls whose results its input reads. */
  inputs: ReadonlySet<CallStep>;
}

function cellsIn(step: Step, found: Cell[] = []): Cell[] {
  if ("cell" in step) found.push(step.cell);
  for (const operand of operandsOf(step)) cellsIn(operand, found);
  return found;
}

function mergeNeeds(needs: Need[]): Need {
  if (needs.length === 1) return needs[0]!;
  const purposes = [...new Set(needs.flatMap((need) => need.purposes))];
  return { ways: mergeWays(needs.flatMap(({ ways }) => ways)), purposes, isOutput: false };
}

const under = (need: Need, condition: Condition): Need => ({
  ...need,
  ways: need.ways.map((way) => [...way, condition]),
});
const consumed = (need: Need): Need => ({ ...need, isOutput: false });
const servingOnly = (need: Need, purpose: string): Need => ({ ...need, purposes: [purpose], isOutput: false });

function inField(need: Need, suffix: string): Need {
  return need.isOutput ? { ...need, purposes: need.purposes.map((path) => (path + suffix).replace(/^\./, "")) } : need;
}

export function findCalls(plan: Plan): FoundCall[] {
  const cells = postOrder(cellsIn(plan.body), (cell) => cellsIn(cell.body));
  const sourcesByCell = new Map<Cell, ReadonlySet<CallStep>>();
  const needsByCell = new Map<Cell, Need[]>();
  const calls: FoundCall[] = [];

  /** The nearest calls that a value is made from. */
  function sourcesOf(step: Step, found = new Set<CallStep>()): Set<CallStep> {
    if (step.kind === "call") found.add(step);
    else if (step.kind === "read") for (const call of sourcesByCell.get(step.cell)!) found.add(call);
    else for (const operand of operandsOf(step)) sourcesOf(operand, found);
    return found;
  }

  function needOfOperand(step: Step, n: number, need: Need): Need {
    const first = operandsOf(step)[0]!;
    switch (step.kind) {
      case "mark":
      case "wait":
        return need;
      case "object": {
        const { key } = step.entries[n]!;
        return key === undefined ? need : inField(need, `.${key}`);
      }
      case "all":
        if (n === step.checks.length) return need;
        return servingOnly(need, step.rankings[n]!.isFilter ? FILTER : FORCED);
      case "fallback":
      case "branch":
      case "sequence":
        if (n === 0) return step.kind === "fallback" ? need : consumed(need);
        return under(need, { text: conditionText(step, n), after: sourcesOf(first) });
      case "map": {
        if (n === 0) return consumed(need);
        const text = (): string => `${phrase(first)} has an element`;
        const each = under(inField(need, "[]"), { text, after: sourcesOf(first), loop: step.scope });
        const isGuarded = n === 2;
        return isGuarded
          ? under(each, { text: () => `${step.scope.label} passes its guards`, after: new Set() })
          : each;
      }
      default:
        return consumed(need);
    }
  }

  function visit(step: Step, scope: Scope, need: Need): void {
    if ("cell" in step) {
      getOrCreate(needsByCell, step.cell, () => []).push(step.kind === "detach" ? servingOnly(need, DETACHED) : need);
    }
    operandsOf(step).forEach((arg, n) => {
      // Each of several wires to one target is tried under a `catch`. The later, bare read only fetches its outcome.
      if (isCandidate(arg) && !(step.kind === "fallback" && step.operator === "catch")) return;
      visit(arg, step.kind === "map" && n > 0 ? step.scope : scope, needOfOperand(step, n, need));
    });
    if (step.kind === "call") calls.push({ ...need, step, scope, inputs: sourcesOf(step.input) });
  }

  for (const cell of cells) sourcesByCell.set(cell, sourcesOf(cell.body));
  visit(plan.body, plan.scopes[0]!, { ways: [[]], purposes: [""], isOutput: true });
  for (const cell of cells.toReversed()) visit(cell.body, cell.scope, mergeNeeds(needsByCell.get(cell)!));
  return calls;
}
