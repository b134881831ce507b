// The one account of which call needs which. It is read off the plan, as it stands once its checks are in order, so it
// cannot differ from what the engines do.

import { refuseOperation, type BoundOperation } from "../bind/operation.js";
import { postOrder } from "../collections.js";
import { TOO_DEEP } from "../limits.js";
import { arrange } from "../plan/arrange.js";
import { expand } from "../plan/expand/expand.js";
import { PlanFactory } from "../plan/steps.js";
import type { CallStep } from "../plan/types.js";
import { resolveTools, type ToolTraits } from "../runtime/tools/tools.js";
import { BlockShapes } from "../shapes/block-shapes.js";
import { CallFinder, type FoundCall } from "./find-calls.js";
import type { Call, CallGraph, PathCondition } from "./types.js";

export interface CallGraphOptions {
  /** A tool that is not here counts as a plain async one. */
  tools?: object | undefined;
  requestedFields?: readonly string[] | undefined;
}

/** The first stage that a call can be made in, and the path that allows it. */
interface Start {
  stage: number;
  path: PathCondition;
}

const awaitedOn = (path: PathCondition): CallStep[] => path.flatMap(({ awaits }) => [...awaits]);
const awaitedBy = ({ reads }: FoundCall, path: PathCondition): CallStep[] => [...reads, ...awaitedOn(path)];

function earliestStarts(found: Map<CallStep, FoundCall>, traits: ToolTraits[]): Map<CallStep, Start> {
  const starts = new Map<CallStep, Start>();
  const stageAfter = (step: CallStep): number =>
    (starts.get(step)?.stage ?? Infinity) + Number(traits[step.tool]!.mode !== "sync" && !traits[step.tool]!.isPure);
  const ordered = postOrder(found.values(), (call) => awaitedBy(call, call.paths[0]!).map((step) => found.get(step)!));
  // A later path to a call can depend on the call itself, as in `(c ? a.x : 0) || a.y`, so one pass may not do.
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const call of ordered) {
      for (const path of call.paths) {
        const stage = awaitedBy(call, path).reduce((latest, step) => Math.max(latest, stageAfter(step)), 1);
        if (stage >= (starts.get(call.step)?.stage ?? Infinity)) continue;
        starts.set(call.step, { stage, path });
        hasChanged = true;
      }
    }
  }
  return starts;
}

/** Throws as a run would if the operation cannot be planned. */
export function callGraphOf(
  operation: BoundOperation,
  { tools = {}, requestedFields }: CallGraphOptions = {},
): CallGraph {
  const traits = resolveTools(operation.tools, tools).tools;
  const factory = new PlanFactory();
  const { root, loops } = expand(operation, traits, requestedFields, factory);
  const { cells } = arrange(root, loops, factory, () => refuseOperation(operation, TOO_DEEP));
  const finder = new CallFinder(operation.blocks, cells);
  const found = new Map(finder.calls.map((call) => [call.step, call]));
  const starts = earliestStarts(found, traits);
  const shapes = new BlockShapes(operation.document, operation.bridge, { tools });

  const asDeclared = finder.calls.toSorted((a, b) => a.step.tool - b.step.tool || a.cell.id - b.cell.id);
  const ordered = postOrder(asDeclared, (call) =>
    awaitedBy(call, starts.get(call.step)!.path).map((step) => found.get(step)!),
  );
  ordered.sort((a, b) => starts.get(a.step)!.stage - starts.get(b.step)!.stage);
  const positions = new Map(ordered.map(({ step }, n) => [step, n]));

  const calls: Call[] = [];
  const callsAt = (steps: Iterable<CallStep>): Call[] =>
    [...new Set(steps)]
      .map((step) => positions.get(step)!)
      .sort((a, b) => a - b)
      .map((n) => calls[n]!);
  for (const { step, cell, scope, reads, paths, consumers } of ordered) {
    const { stage, path } = starts.get(step)!;
    calls.push({
      step,
      origin: cell.origin!,
      tool: { ...operation.tools[step.tool]!, ...traits[step.tool]! },
      scope,
      input: shapes.inputAt(cell.origin!),
      stage,
      dataDependencies: callsAt(reads),
      controlDependencies: callsAt(awaitedOn(path).filter((awaited) => !reads.has(awaited))),
      paths: [...new Set([path, ...paths])],
      consumers,
    });
  }
  const called = new Set(calls.map(({ step }) => step.tool));
  return {
    calls,
    forces: [...finder.forces.values()].flat(),
    uncalled: operation.tools.filter((_, n) => !called.has(n)),
  };
}
