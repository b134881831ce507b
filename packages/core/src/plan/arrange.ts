// The first pass over the expanded steps. It checks their depth, puts each scope's checks in order, and has the maps of
// one mapping share their elements' frames. Afterwards there is no `unarranged` step.

import { postOrder } from "../collections.js";
import { MAX_EVALUATION_DEPTH } from "../limits.js";
import type { Loop } from "./expand/draft.js";
import { mapOperands, operandsOf } from "./operands.js";
import { balanced, sequence, type PlanFactory } from "./steps.js";
import type { Cell, MapStep, Scope, Step, UnarrangedStep } from "./types.js";

// Paths and objects do not count toward the language's limit, but they do take room on the call stack.
const MAX_STEP_DEPTH = 6.5 * MAX_EVALUATION_DEPTH;

/** Whether the step is an operator that the author wrote, and not one that planning added. */
function isWrittenOperator(step: Step): boolean {
  if (step.kind === "fallback") return step.operator !== "onError";
  if (step.kind === "branch") return !step.isImplied;
  if (step.kind === "checked") return step.right !== undefined;
  return step.kind === "operator" || step.kind === "index" || step.kind === "map";
}

interface Reach {
  /** In operators, aliases and nodes. */
  depth: number;
  steps: number;
  reachesTool: boolean;
}

export interface Arrangement {
  /** Each cell comes after those it reads; the root is last. */
  cells: Cell[];
  /** The cells that are read from more than one place, or many times from one. */
  shared: Set<Cell>;
  depth: number;
}

function cellsIn(step: Step, found: Cell[] = []): Cell[] {
  if ("cell" in step) found.push(step.cell);
  for (const operand of operandsOf(step)) cellsIn(operand, found);
  if (step.kind === "unarranged")
    step.asGuards.forEach((guard, n) => guard && guard !== step.checks[n] && cellsIn(guard, found));
  return found;
}

const inSequence = (steps: Step[]): Step => balanced(steps, sequence);

export function arrange(root: Cell, loops: Map<Scope, Loop>, factory: PlanFactory, refuse: () => never): Arrangement {
  const reaches = new Map<Cell, Reach>();
  const seen = new Set<Cell>();
  const shared = new Set<Cell>();

  function reachOf(step: Step): Reach {
    if ("cell" in step) return reaches.get(step.cell)!;
    const reach = { depth: 0, steps: 0, reachesTool: step.kind === "call" };
    for (const operand of operandsOf(step)) {
      const { depth, steps, reachesTool } = reachOf(operand);
      reach.depth = Math.max(reach.depth, depth);
      reach.steps = Math.max(reach.steps, steps);
      reach.reachesTool ||= reachesTool;
    }
    if (isWrittenOperator(step)) reach.depth++;
    if (step.kind !== "mark") reach.steps++;
    return reach;
  }

  /** What a scope does, one after another: its preconditions, its guards, and all the rest together. */
  function stagesOf(step: UnarrangedStep, at: Scope): { gates: Step[]; rest: Step[] } {
    const { asGuards, rankings } = step;
    const preconditions = step.preconditions.map((precondition) => visit(precondition, at));
    const isGuard = asGuards.map((guard) => guard && !reachOf(guard).reachesTool);
    // A guard is evaluated whole: were its failure to depend on the selection, fewer fields could start more calls.
    const checks = step.checks.map((check, n) => visit(isGuard[n] ? asGuards[n]! : check, at));
    const value = visit(step.value, at);

    const [first, ...later] = [...checks.keys()]
      .filter((n) => isGuard[n])
      .sort((a, b) => rankings[a]!.rank! - rankings[b]!.rank!)
      .map((n) => checks[n]!);
    const guards: Step[] = first ? [later.length > 0 ? { kind: "guards", first, rest: later } : first] : [];
    const others = checks.filter((_, n) => !isGuard[n]);
    const all: Step = { kind: "all", checks: others, value, rankings: rankings.filter((_, n) => !isGuard[n]) };

    const stages = [...preconditions, ...guards, others.length > 0 ? all : value];
    const firstWithTool = step.preconditions.findIndex((precondition) => reachOf(precondition).reachesTool);
    return { gates: stages.slice(0, firstWithTool), rest: stages.slice(firstWithTool) };
  }

  /** A mapping that is evaluated more than once for one list must not call its elements' nodes again. */
  function arrangeMap(step: MapStep, at: Scope): Step {
    const { list, maps } = loops.get(step.scope)!;
    const isOverFrames = maps > 1 || at !== step.scope.parent;
    if (isOverFrames && list.body.kind !== "frames") list.body = { kind: "frames", scope: step.scope, list: list.body };
    const scope = isOverFrames ? factory.scope(step.scope.label, step.scope) : step.scope;
    const { element } = step;
    const { gates, rest } =
      element.kind === "unarranged" ? stagesOf(element, scope) : { gates: [], rest: [visit(element, scope)] };
    const gate = gates.length > 0 ? inSequence(gates) : undefined;
    return { ...step, scope, isOverFrames, list: visit(step.list, at), gate, element: inSequence(rest) };
  }

  function visit(step: Step, at: Scope): Step {
    if ("cell" in step) {
      if (seen.has(step.cell) || at !== step.cell.scope) shared.add(step.cell);
      seen.add(step.cell);
      return step;
    }
    if (step.kind === "map") return arrangeMap(step, at);
    if (step.kind !== "unarranged") return mapOperands(step, (operand) => visit(operand, at));
    const { gates, rest } = stagesOf(step, at);
    return gates.length > 0 ? sequence(inSequence(gates), inSequence(rest)) : inSequence(rest);
  }

  const cells = postOrder([root], (cell) => cellsIn(cell.body));
  for (const cell of cells) {
    const { depth, steps, reachesTool } = reachOf(cell.body);
    if (depth > MAX_EVALUATION_DEPTH || steps > MAX_STEP_DEPTH) refuse();
    const isNamed = cell.kind !== "unnamed" && cell.kind !== "alternative";
    reaches.set(cell, {
      depth: depth + Number(isNamed),
      steps: steps + 1,
      reachesTool: reachesTool || cell.kind === "define",
    });
    cell.body = visit(cell.body, cell.scope);
  }
  return { cells, shared, depth: reaches.get(root)!.steps };
}
