import type { Site } from "../errors.js";
import type { Features } from "./features.js";
import type { Run } from "./run.js";
import { TraceIds } from "./branches/trace-id.js";

/** Evaluates the output, and calls `run.finish` with it, now or later. */
export type Start = (run: Run) => void;

export interface ProgramLimits {
  branchCount: number;
  loopDepth: number;
  deepestLoop?: Site | undefined;
}

/** A plan as an engine has made it ready to run. */
export interface Program {
  start: Start;
  features: Features;
  traceIds: TraceIds;
  loopDepth: number;
  deepestLoop: Site | undefined;
}

export function createProgram(
  { branchCount, loopDepth, deepestLoop }: ProgramLimits,
  start: Start,
  features: Features,
): Program {
  return { start, features, traceIds: new TraceIds(branchCount), loopDepth, deepestLoop };
}
