// The conditions under which the lazy operands of a step are evaluated.

import type { BoundBlock } from "../bind/types.js";
import { getOrCreate } from "../collections.js";
import type { Expression } from "../document.js";
import { operandsOf } from "../plan/operands.js";
import type { CallStep, Cell, FallbackStep, Scope, Step } from "../plan/types.js";
import type { Precondition, PathCondition } from "./types.js";

const MAX_PATHS = 8;

export const FALLS_BACK_IF: Record<FallbackStep["operator"], Precondition["kind"]> = {
  "||": "isFalsy",
  "??": "isMissing",
  catch: "fails",
  onError: "fails",
};

/** Looks for the source of a step under what the planner has put around it. */
function writtenAs(step: Step): Expression[] {
  if (step.syntax) return step.syntax.kind === "force" ? [] : [step.syntax];
  if (step.kind === "read") return step.cell.origin ? [] : writtenAs(step.cell.body);
  if (step.kind === "frames") return writtenAs(step.list);
  if (step.kind === "mark") return writtenAs(step.value);
  if (step.kind === "checked") return writtenAs(step.left);
  if (step.kind !== "fallback") return [];
  return step.operator === "??" ? [...writtenAs(step.left), ...writtenAs(step.right)] : writtenAs(step.left);
}

export class Preconditions {
  private readonly keywords = new Map<Expression | undefined, "require" | "where">();
  private readonly callsByCell = new Map<Cell, ReadonlySet<CallStep>>();
  /** A gate is one condition however many steps stand behind it, so that paths can be compared. */
  private readonly gates = new Map<Step, Precondition>();

  /** Each of `cells` comes after those that it reads. */
  constructor(blocks: BoundBlock[], cells: Cell[]) {
    for (const { where, requirements } of blocks.flatMap(({ scope, bodies }) => [scope, ...bodies.values()])) {
      if (where) this.keywords.set(where.value, "where");
      for (const { condition } of requirements) this.keywords.set(condition.value, "require");
    }
    for (const cell of cells) this.callsByCell.set(cell, this.nearestCalls(cell.body));
  }

  /** The calls that a value is made from, without those that only their inputs need. */
  nearestCalls(step: Step, found = new Set<CallStep>()): Set<CallStep> {
    if (step.kind === "call") found.add(step);
    else if (step.kind === "read") for (const call of this.callsByCell.get(step.cell)!) found.add(call);
    else for (const operand of operandsOf(step)) this.nearestCalls(operand, found);
    return found;
  }

  /** Whether the step decides by the condition of a `require` or a `where`. */
  keywordOf(step: Step): "require" | "where" | undefined {
    return step.kind === "branch" && step.isImplied ? this.keywords.get(writtenAs(step.condition)[0]) : undefined;
  }

  on(kind: Precondition["kind"], test: Step, loop?: Scope): Precondition {
    return { kind, test, written: writtenAs(test), awaits: this.nearestCalls(test), loop };
  }

  /** For what starts only once `gate` has passed. */
  behind(gate: Step, loop?: Scope): Precondition[] {
    if (gate.kind === "sequence" && !gate.syntax)
      return [...this.behind(gate.first, loop), ...this.behind(gate.next, loop)];
    return [getOrCreate(this.gates, gate, () => this.onGate(gate, loop))];
  }

  private onGate(gate: Step, loop: Scope | undefined): Precondition {
    const keyword = this.keywordOf(gate);
    if (keyword && gate.kind === "branch") {
      return this.on(keyword === "where" ? "holds" : "require", gate.condition);
    }
    const onlyOrders = gate.kind === "all" || (gate.kind === "read" && !gate.cell.origin);
    return this.on(onlyOrders ? "succeeds" : "guards", gate, loop);
  }
}

function implies(narrow: PathCondition, wide: PathCondition): boolean {
  const held = new Set(narrow);
  return wide.every((condition) => held.has(condition));
}

const NO_TEST: Step = { kind: "literal", value: true };

/** Leaves out each path that another covers. Too many become one, which says only what they have in common. */
export function mergePaths(paths: readonly PathCondition[]): PathCondition[] {
  const kept: PathCondition[] = [];
  for (const path of paths.toSorted((a, b) => a.length - b.length)) {
    if (kept.some((wide) => implies(path, wide))) continue;
    if (kept.push(path) <= MAX_PATHS) continue;
    const common = path.filter((condition) => paths.every((other) => other.includes(condition)));
    return [[...common, { kind: "oneOfMany", test: NO_TEST, written: [], awaits: new Set() }]];
  }
  return kept;
}
