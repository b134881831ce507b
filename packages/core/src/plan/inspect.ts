// Plans for those who look at them rather than run them.

import { bindOperation } from "../bind/operation.js";
import type { BridgeDocument } from "../document.js";
import { resolveTools } from "../runtime/tools/tools.js";
import { createPlan, type PlanSettings } from "./plan.js";
import type { Plan } from "./types.js";

export interface PlanOptions extends Pick<PlanSettings, "requestedFields" | "afterPass"> {
  operation: string;
  /** A tool that is not here is planned as a plain async one. */
  tools?: object | undefined;
}

export function planOperation(
  document: BridgeDocument,
  { operation, tools = {}, requestedFields, afterPass }: PlanOptions,
  isToRun = false,
): Plan {
  const bound = bindOperation(document, operation);
  return createPlan(bound, resolveTools(bound.tools, tools).tools, { requestedFields, isToRun, afterPass });
}
