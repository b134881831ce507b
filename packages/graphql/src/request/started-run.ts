import type { ExecuteBridgeResult } from "@bridgelang/core";
import type { StartedRun } from "@bridgelang/core/internal";

export function startedRunOf(result: Promise<ExecuteBridgeResult>): StartedRun {
  return { outcome: undefined, settleThrough: (resolve, reject) => void result.then(resolve, reject) };
}

/** Calls one of the two when the run has ended, which it may have already. */
export function whenSettled(
  run: StartedRun,
  onResult: (result: ExecuteBridgeResult) => void,
  onError: (error: unknown) => void,
): void {
  const { outcome } = run;
  if (outcome === undefined) run.settleThrough(onResult, onError);
  else if (outcome instanceof Error) onError(outcome);
  else onResult(outcome);
}
