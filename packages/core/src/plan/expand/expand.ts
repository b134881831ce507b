// The first pass: turns an operation into steps. It inlines defines, merges the layers of each input, chooses the
// operators of each block's version, and leaves out what is not demanded.

import type { BoundOperation } from "../../bind/operation.js";
import type { ToolTraits } from "../../runtime/tools/tools.js";
import { plannedFrom, type PlanFactory } from "../steps.js";
import type { Cell } from "../types.js";
import { Draft } from "./draft.js";
import type { Expander } from "./expander.js";
import { planExpression } from "./expression.js";
import { planInvocation, planNamed } from "./node.js";
import { planScope } from "./scope.js";
import { planSources } from "./wires.js";

export interface Expansion extends Pick<Draft, "loops" | "deepestLoop" | "hasBackgroundWork" | "size"> {
  root: Cell;
}

export function expand(
  operation: BoundOperation,
  traits: ToolTraits[],
  requestedFields: readonly string[] | undefined,
  factory: PlanFactory,
): Expansion {
  const draft = new Draft(operation, traits, factory);
  const expander: Expander = {
    draft,
    expression: (expression, at) =>
      draft.nested(at.instance.scope, () => plannedFrom(expression, planExpression(expander, expression, at))),
    named: (declaration, from, demand) => planNamed(expander, declaration, from, demand),
    invocation: (invocation, at) => planInvocation(expander, invocation, at),
    scope: (instance, demand) => planScope(expander, instance, demand),
    sources: (sources, demand) => planSources(expander, sources, demand),
  };
  const block = operation.bridge;
  const scope = factory.scope("root");
  const demand = draft.demands.fromRequestedFields(requestedFields);
  const output = expander.scope({ block, bound: block.scope, scope, planned: new Map() }, demand);
  draft.planQueuedCells();
  const { loops, deepestLoop, hasBackgroundWork, size } = draft;
  return { root: factory.cell("unnamed", "output", scope, output), loops, deepestLoop, hasBackgroundWork, size };
}
