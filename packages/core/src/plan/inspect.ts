// Plans for those who look at them rather than run them.

import { bindOperation } from "../bind/operation.js";
import type { BridgeDocument } from "../document.js";
import { resolveTools } from "../runtime/tools.js";
import { createPlan } from "./plan.js";
import type { Plan, Step } from "./types.js";

export interface PlanOptions {
  operation: string;
  /** A tool that is not here is planned as a plain async one. */
  tools?: object | undefined;
  requestedFields?: readonly string[] | undefined;
}

export function planOperation(
  document: BridgeDocument,
  { operation, tools = {}, requestedFields }: PlanOptions,
  isToRun = false,
): Plan {
  const bound = bindOperation(document, operation);
  return createPlan(bound, resolveTools(bound.tools, tools).tools, requestedFields, isToRun);
}

/** The bits that some run of the plan could set. A replaced or never-read wire has a bit, but is in no plan. */
export function reachableBranches({ body, scopes }: Plan): Set<number> {
  const bits = new Set<number>();
  const visit = (step: Step): void => {
    if (step.kind === "mark") for (const bit of step.bits) bits.add(bit);
    if (step.kind === "map") for (const bit of step.emptyBits.concat(step.filledBits)) bits.add(bit);
    step.args.forEach(visit);
  };
  visit(body);
  for (const { cells } of scopes) for (const cell of cells) visit(cell.body);
  return bits;
}
