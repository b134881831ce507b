import type { BoundOperation } from "../bind/operation.js";
import type { ToolTraits } from "../runtime/tools/tools.js";
import { arrange } from "./arrange.js";
import { settleBackgroundBits } from "./background.js";
import { Draft } from "./draft.js";
import { planExpression } from "./expand-expression.js";
import { planNamed, planPipe } from "./expand-node.js";
import { planSources } from "./expand-object.js";
import { planScope } from "./expand-scope.js";
import type { Expander } from "./expander.js";
import { layOut } from "./layout.js";
import { schedule } from "./schedule.js";
import { simplify } from "./simplify.js";
import type { Cell, Plan } from "./types.js";

/** Expands defines and tool layers, leaving out what is not demanded. */
function expand(draft: Draft, requestedFields: readonly string[] | undefined): Cell {
  const expander: Expander = {
    draft,
    expression: (expression, at) => draft.nested(at.instance.scope, () => planExpression(expander, expression, at)),
    named: (declaration, from, demand) => planNamed(expander, declaration, from, demand),
    pipe: (pipe, at) => planPipe(expander, pipe, at),
    scope: (instance, demand) => planScope(expander, instance, demand),
    sources: (sources, demand) => planSources(expander, sources, demand),
  };
  const block = draft.operation.bridge;
  const scope = draft.scope("root");
  const demand = draft.demands.fromRequestedFields(requestedFields);
  const output = expander.scope({ block, bound: block.scope, scope, planned: new Map() }, demand);
  draft.planQueuedCells();
  return draft.cell("part", "output", scope, output);
}

/** `traits` has one entry for each of the operation's tools. A plan that is not to run leaves out the bookkeeping. */
export function createPlan(
  operation: BoundOperation,
  traits: ToolTraits[],
  requestedFields?: readonly string[],
  isToRun = true,
): Plan {
  const draft = new Draft(operation, traits);
  const root = expand(draft, requestedFields);
  const arrangement = arrange(draft, root);
  schedule(draft, simplify(arrangement));
  if (isToRun && draft.hasBackgroundWork) settleBackgroundBits(draft, root);
  return {
    body: root.body,
    scopes: layOut(root),
    tools: operation.tools.map((reference, n) => ({ ...reference, ...traits[n]! })),
    branchCount: operation.bits.size,
    depth: arrangement.depth,
    loopDepth: draft.deepestLoop.depth,
    deepestLoop: draft.deepestLoop.site,
  };
}
