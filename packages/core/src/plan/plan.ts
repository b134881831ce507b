// The passes, in order. A cell keeps its identity through them all, and a pass gives it a new body.

import { refuseOperation, type BoundOperation } from "../bind/operation.js";
import { TOO_DEEP } from "../limits.js";
import type { ToolTraits } from "../runtime/tools/tools.js";
import { arrange } from "./arrange.js";
import { hideBackgroundBranches } from "./background.js";
import { expand } from "./expand/expand.js";
import { layOut } from "./layout.js";
import { schedule } from "./schedule.js";
import { simplify } from "./simplify.js";
import { PlanFactory } from "./steps.js";
import type { Cell, Plan } from "./types.js";

export type PassName = "expand" | "arrange" | "simplify" | "schedule" | "background" | "layout";

export interface PlanSettings {
  requestedFields?: readonly string[] | undefined;
  /** A plan that is only to be looked at leaves out what `background` adds. */
  isToRun?: boolean | undefined;
  afterPass?: ((pass: PassName, root: Cell) => void) | undefined;
}

/** `traits` has one entry for each of the operation's tools. */
export function createPlan(operation: BoundOperation, traits: ToolTraits[], settings: PlanSettings = {}): Plan {
  const { requestedFields, isToRun = true, afterPass } = settings;
  const factory = new PlanFactory();

  const { root, loops, deepestLoop, hasBackgroundWork, size } = expand(operation, traits, requestedFields, factory);
  afterPass?.("expand", root);

  const arrangement = arrange(root, loops, factory, () => refuseOperation(operation, TOO_DEEP));
  afterPass?.("arrange", root);

  const cells = simplify(arrangement);
  afterPass?.("simplify", root);

  const tools = operation.tools.map((reference, n) => ({ ...traits[n]!, ...reference }));
  schedule(cells, tools, factory);
  afterPass?.("schedule", root);

  if (isToRun && hasBackgroundWork) {
    hideBackgroundBranches(root, factory);
    afterPass?.("background", root);
  }

  const scopes = layOut(root);
  afterPass?.("layout", root);

  return {
    body: root.body,
    scopes,
    tools,
    branches: operation.blocks.flatMap(({ branches, file }) => branches.map((branch) => ({ ...branch, file }))),
    size,
    depth: arrangement.depth,
    loopDepth: deepestLoop.depth,
    deepestLoop: deepestLoop.site,
  };
}
