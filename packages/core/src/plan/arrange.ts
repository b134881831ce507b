// The first pass over the expanded steps: checks their depth, finds the guards, and finds the loops that are shared.

import { postOrder } from "../collections.js";
import { MAX_EVALUATION_DEPTH, TOO_DEEP } from "../limits.js";
import type { Draft } from "./draft.js";
import { after } from "./steps.js";
import type { AllStep, Cell, MapStep, Scope, Step } from "./types.js";

// Paths and objects do not count toward the language's limit, but they do take room on the call stack.
const MAX_STEP_DEPTH = 6.5 * MAX_EVALUATION_DEPTH;

/** Whether the step is an operator that the author wrote, and not one that planning added. */
function isOperator(step: Step): boolean {
  if (step.kind === "fallback") return step.operator !== "onError";
  if (step.kind === "branch") return !step.args.some((arm) => arm.kind === "literal" && arm.value === undefined);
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

export function arrange(draft: Draft, root: Cell): Arrangement {
  const reaches = new Map<Cell, Reach>();
  const seen = new Set<Cell>();
  const shared = new Set<Cell>();

  function cellsIn(step: Step, found: Cell[]): Cell[] {
    if ("cell" in step) found.push(step.cell);
    for (const arg of step.args) cellsIn(arg, found);
    const probes = step.kind === "all" ? draft.guardProbes.get(step) : undefined;
    probes?.forEach((probe, n) => probe && probe !== step.args[n] && cellsIn(probe, found));
    return found;
  }

  function reachOf(step: Step): Reach {
    if ("cell" in step) return reaches.get(step.cell)!;
    const reach = { depth: 0, steps: 0, reachesTool: step.kind === "call" };
    for (const arg of step.args) {
      const { depth, steps, reachesTool } = reachOf(arg);
      reach.depth = Math.max(reach.depth, depth);
      reach.steps = Math.max(reach.steps, steps);
      reach.reachesTool ||= reachesTool;
    }
    if (isOperator(step)) reach.depth++;
    if (step.kind !== "mark") reach.steps++;
    return reach;
  }

  function arrangeChecks(step: AllStep, at: Scope): Step {
    const probes = draft.guardProbes.get(step) ?? [];
    const isGuard = probes.map((probe) => probe && !reachOf(probe).reachesTool);
    // A guard is evaluated whole: were its failure to depend on the selection, fewer fields could start more calls.
    const args = step.args.map((arg, n) => visit(isGuard[n] ? probes[n]! : arg, at));
    const indexes = [...args.keys()];
    const rest = indexes.filter((n) => !isGuard[n]);
    const guards = indexes.filter((n) => isGuard[n]).sort((a, b) => step.parts[a]!.rank! - step.parts[b]!.rank!);
    const parts = rest.map((n) => step.parts[n]!);
    const body: Step = rest.length === 1 ? args.at(-1)! : { kind: "all", parts, args: rest.map((n) => args[n]!) };
    return guards.length === 0 ? body : after({ kind: "guards", args: guards.map((n) => args[n]!) }, body);
  }

  /** A mapping that is evaluated more than once for one list must not call its elements' nodes again. */
  function arrangeMap(step: MapStep, at: Scope): Step {
    const { list, maps } = draft.loops.get(step.scope)!;
    const isOverFrames = maps > 1 || at !== step.scope.parent;
    if (isOverFrames && list.body.kind !== "frames")
      list.body = { kind: "frames", scope: step.scope, args: [list.body] };
    const scope = isOverFrames ? draft.scope(step.scope.label, step.scope) : step.scope;
    const body = visit(step.args[2]!, scope);
    const isGated = body.kind === "branch" && body.args[0]!.kind === "guards" && step.args[2]!.kind === "all";
    const args = [visit(step.args[0]!, at), ...(isGated ? body.args.slice(0, 2) : [step.args[1]!, body])];
    return { ...step, scope, isOverFrames, args };
  }

  function visit(step: Step, at: Scope): Step {
    if ("cell" in step) {
      if (seen.has(step.cell) || at !== step.cell.scope) shared.add(step.cell);
      seen.add(step.cell);
      return step;
    }
    if (step.kind === "map") return arrangeMap(step, at);
    return step.kind === "all" ? arrangeChecks(step, at) : { ...step, args: step.args.map((arg) => visit(arg, at)) };
  }

  const cells = postOrder([root], (cell) => cellsIn(cell.body, []));
  for (const cell of cells) {
    const { depth, steps, reachesTool } = reachOf(cell.body);
    if (depth > MAX_EVALUATION_DEPTH || steps > MAX_STEP_DEPTH) draft.refuse(TOO_DEEP);
    const isNamed = cell.kind !== "part";
    reaches.set(cell, {
      depth: depth + Number(isNamed),
      steps: steps + 1,
      reachesTool: reachesTool || cell.kind === "define",
    });
    cell.body = visit(cell.body, cell.scope);
  }
  return { cells, shared, depth: reaches.get(root)!.steps };
}
