// Walks a plan from its output down to each call, and notes on the way what the call is for and what it waits on.
// A cell is entered once, after all its readers, with their reasons merged: so the work grows with the size of the
// plan, and not with the number of paths through it.

import type { BoundBlock } from "../bind/types.js";
import { getOrCreate } from "../collections.js";
import { operandsOf } from "../plan/operands.js";
import type { AllStep, BranchStep, CallStep, Cell, MapStep, Scope, Step } from "../plan/types.js";
import { Preconditions, FALLS_BACK_IF, mergePaths } from "./conditions.js";
import type { Precondition, Consumer, PlannedForce, PathCondition } from "./types.js";

/** Why a step is evaluated. */
interface Reason {
  scope: Scope;
  paths: readonly PathCondition[];
  consumers: readonly Consumer[];
  /** The value goes to the output as it is, so its keys are fields. */
  isOutput: boolean;
}

export interface FoundCall extends Reason {
  step: CallStep;
  cell: Cell;
  /** The calls whose results its input reads. */
  reads: ReadonlySet<CallStep>;
}

const CHECKS = { require: { kind: "require" }, where: { kind: "where" }, filter: { kind: "filter" } } as const;

const under = (reason: Reason, ...conditions: Precondition[]): Reason => ({
  ...reason,
  paths: reason.paths.map((path) => path.concat(conditions)),
});
const consumed = (reason: Reason): Reason => ({ ...reason, isOutput: false });
const serving = (reason: Reason, consumer: Consumer): Reason => ({ ...reason, consumers: [consumer], isOutput: false });

function targetOfForce(step: Step): Cell {
  if (step.kind === "read") return step.cell;
  if (step.kind === "detach") return targetOfForce(step.cell.body);
  return targetOfForce(step.kind === "branch" ? step.whenTrue : operandsOf(step)[0]!);
}

export class CallFinder {
  readonly calls: FoundCall[] = [];
  readonly forces = new Map<Cell, PlannedForce[]>();
  private readonly conditions: Preconditions;
  private readonly reasonsByCell = new Map<Cell, Reason[]>();
  private readonly fields = new Map<string, Consumer>();
  private cell: Cell;

  /** Each of `cells` comes after those that it reads, so the output is last. */
  constructor(blocks: BoundBlock[], cells: Cell[]) {
    this.conditions = new Preconditions(blocks, cells);
    this.cell = cells.at(-1)!;
    this.reach(this.cell, { scope: this.cell.scope, paths: [[]], consumers: [this.field("")], isOutput: true });
    for (this.cell of cells.toReversed()) {
      const reasons = this.reasonsByCell.get(this.cell);
      if (reasons) this.visit(this.cell.body, this.merge(reasons));
    }
  }

  private merge(reasons: Reason[]): Reason {
    const { kind, scope } = this.cell;
    // An alias is evaluated whole, whichever of its keys the output wants.
    if (reasons.length === 1) return { ...reasons[0]!, scope, isOutput: reasons[0]!.isOutput && kind !== "alias" };
    const consumers = [...new Set(reasons.flatMap((reason) => reason.consumers))];
    return { scope, paths: mergePaths(reasons.flatMap(({ paths }) => paths)), consumers, isOutput: false };
  }

  private reach(cell: Cell, reason: Reason): void {
    getOrCreate(this.reasonsByCell, cell, () => []).push(reason);
  }

  private field(path: string): Consumer {
    return getOrCreate(this.fields, path, () => ({ kind: "field", path }));
  }

  private inField(reason: Reason, suffix: string): Reason {
    const [consumer] = reason.consumers;
    if (!reason.isOutput || consumer?.kind !== "field") return reason;
    return { ...reason, consumers: [this.field((consumer.path + suffix).replace(/^\./, ""))] };
  }

  private visit(step: Step, outer: Reason): void {
    const reason = this.asCheck(step, outer);
    switch (step.kind) {
      case "read":
        // Each of several wires to one target is tried under a `catch`. This later read only fetches its outcome.
        return step.cell.kind === "alternative" ? undefined : this.reach(step.cell, reason);
      case "detach":
        return this.reach(step.cell, reason);
      case "caught":
        return undefined;
      case "mark":
        return this.visit(step.value, reason);
      case "object":
        return step.entries.forEach(({ key, computed }, n) => {
          const inner = key !== undefined ? this.inField(reason, `.${key}`) : computed ? consumed(reason) : reason;
          this.visit(step.values[n]!, inner);
        });
      case "list":
        return step.values.forEach((value, n) =>
          this.visit(value, step.items[n] ? reason : this.inField(reason, "[]")),
        );
      case "fallback":
        if (step.left.kind === "read" && step.operator === "catch") this.reach(step.left.cell, reason);
        else this.visit(step.left, reason);
        return this.visit(step.right, under(reason, this.conditions.on(FALLS_BACK_IF[step.operator], step.left)));
      case "branch":
        return this.visitBranch(step, reason);
      case "sequence":
        this.visit(step.first, consumed(reason));
        return this.visit(step.next, under(reason, ...this.conditions.behind(step.first)));
      case "all":
        return this.visitAll(step, reason);
      case "map":
        return this.visitMap(step, reason);
      case "call":
        this.addCall(step, reason);
        return this.visit(step.input, consumed(reason));
      case "literal":
      case "root":
      case "item":
      case "position":
      case "signal":
      case "path":
      case "index":
      case "operator":
      case "checked":
      case "text":
      case "template":
      case "throw":
      case "panic":
      case "guards":
      case "frames":
        return operandsOf(step).forEach((operand) => this.visit(operand, consumed(reason)));
      case "unarranged":
      case "wait":
      case "whenVisible":
        throw new TypeError(`A plan has no ${step.kind} step right after it is arranged`);
    }
  }

  /** A check is evaluated for its own sake, whatever its scope's value is for. */
  private asCheck(step: Step, reason: Reason): Reason {
    const { syntax: statement } = step;
    if (statement?.kind !== "force") {
      const keyword = this.conditions.keywordOf(step);
      return keyword ? serving(reason, CHECKS[keyword]) : reason;
    }
    const target = targetOfForce(step);
    const forces = getOrCreate(this.forces, target, () => []);
    if (!forces.some((force) => force.statement === statement)) {
      forces.push({ statement, target, calls: [...this.conditions.nearestCalls(target.body)], scope: reason.scope });
    }
    return serving(reason, statement);
  }

  private visitBranch({ condition, whenTrue, whenFalse }: BranchStep, reason: Reason): void {
    const holds = this.conditions.on("holds", condition);
    // The planner's own branches, such as that of `?.`, say nothing that the program does not show.
    if (holds.written.length === 0) holds.kind = "succeeds";
    this.visit(condition, consumed(reason));
    this.visit(whenTrue, under(reason, holds));
    this.visit(whenFalse, under(reason, holds.kind === "holds" ? { ...holds, kind: "doesNotHold" } : holds));
  }

  private visitAll({ checks, value, rankings }: AllStep, reason: Reason): void {
    checks.forEach((check, n) =>
      this.visit(check, rankings[n]!.isFilter ? serving(reason, CHECKS.filter) : consumed(reason)),
    );
    this.visit(value, reason);
  }

  private visitMap({ list, gate, element, scope: own, isOverFrames }: MapStep, reason: Reason): void {
    const scope = isOverFrames ? own.parent! : own;
    const each = under({ ...this.inField(reason, "[]"), scope }, this.conditions.on("hasElement", list, scope));
    this.visit(list, consumed(reason));
    if (gate) this.visit(gate, consumed(each));
    this.visit(element, gate ? under(each, ...this.conditions.behind(gate, scope)) : each);
  }

  /** A call's input also holds what the call must wait for: its `after`, and the checks of its tool blocks. */
  private addCall(step: CallStep, reason: Reason): void {
    const gates: Precondition[] = [];
    let input = step.input.kind === "read" ? step.input.cell.body : step.input;
    while (input.kind === "all" || input.kind === "sequence") {
      if (input.kind === "sequence") gates.push(...this.conditions.behind(input.first));
      else for (const check of input.checks) gates.push(this.conditions.on("succeeds", check));
      input = input.kind === "all" ? input.value : input.next;
    }
    this.calls.push({ ...under(reason, ...gates), step, cell: this.cell, reads: this.conditions.nearestCalls(input) });
  }
}
