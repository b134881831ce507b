import type { Site } from "../errors.js";
import type { CheckedOperator } from "../runtime/values/checked-operators.js";
import type { Operator } from "../runtime/values/operators.js";
import type { BranchStep, Cell, FallbackStep, Origin, Scope, SequenceStep, Step } from "./types.js";

/** Steps are cut into cells at this height, so that no pass and no generated function nests without bound. */
export const MAX_STEP_HEIGHT = 32;

export const literal = (value: unknown): Step => ({ kind: "literal", value });
export const read = (cell: Cell): Step => ({ kind: "read", cell });
export const sequence = (first: Step, next: Step): SequenceStep => ({ kind: "sequence", first, next });

export function operate(operator: Operator, left: Step, right?: Step): Step {
  return { kind: "operator", operator, left, right };
}

export function checked(operator: CheckedOperator, site: Site, left: Step, right?: Step): Step {
  return { kind: "checked", operator, left, right, site };
}

export function branch(condition: Step, whenTrue: Step, whenFalse: Step): BranchStep {
  return { kind: "branch", condition, whenTrue, whenFalse };
}

/** A branch that the program does not spell out. */
export function impliedBranch(condition: Step, whenTrue: Step, whenFalse: Step): Step {
  return { ...branch(condition, whenTrue, whenFalse), isImplied: true };
}

export function fallback(operator: FallbackStep["operator"], left: Step, right: Step): Step {
  return { kind: "fallback", operator, left, right };
}

/** `a op b op c`, for an associative `op`, as a balanced tree: it means the same, and stays shallow. */
export function balanced(steps: Step[], combine: (left: Step, right: Step) => Step): Step {
  const half = steps.length >> 1;
  return half === 0
    ? steps[0]!
    : combine(balanced(steps.slice(0, half), combine), balanced(steps.slice(half), combine));
}

export function plannedFrom(syntax: NonNullable<Step["syntax"]>, step: Step): Step {
  step.syntax = syntax;
  return step;
}

/** The nodes that lead from the bridge to `origin`, which comes last. */
export function nestingOf(origin: Origin): Origin[] {
  const nesting: Origin[] = [];
  for (let inner: Origin | undefined = origin; inner; inner = inner.user) nesting.push(inner);
  return nesting.reverse();
}

export const unmarked = (step: Step): Step => (step.kind === "mark" ? step.value : step);

/** Makes the scopes and cells of one plan, each with an id of its own. */
export class PlanFactory {
  private nextId = 0;

  id(): number {
    return this.nextId++;
  }

  scope(label: string, parent?: Scope, hasPosition = false): Scope {
    const depth = parent ? parent.depth + 1 : 0;
    return { id: this.id(), parent, depth, label, hasPosition, cells: [], waits: [], needsFrame: false };
  }

  cell(kind: Cell["kind"], label: string, scope: Scope, body: Step): Cell {
    return { id: this.id(), kind, label, scope, body, isAsync: false, listeners: [], hasSubscribers: false };
  }
}
