import { BridgePanicError, BridgeRuntimeError } from "../errors.js";
import { DEFAULT_MAX_DEPTH } from "../limits.js";
import type { ExecuteBridgeResult, RunOptions } from "../options.js";
import type { Program } from "./program.js";
import { Run } from "./run.js";
import { SharedState } from "./scope.js";
import { abortOf, follow } from "./signals.js";
import type { Toolset } from "./tools/tools.js";

export function refuseOption(name: string, expected: string): never {
  throw new BridgeRuntimeError(`The option "${name}" must be ${expected}`);
}

function checkOptions({ loopDepth, deepestLoop }: Program, options: RunOptions): void {
  const { toolTimeoutMs, trace, scope, maxDepth = DEFAULT_MAX_DEPTH } = options;
  if (toolTimeoutMs !== undefined && !(typeof toolTimeoutMs === "number" && toolTimeoutMs >= 0)) {
    refuseOption("toolTimeoutMs", "a number of milliseconds, or 0");
  }
  if (trace !== undefined && trace !== "off" && trace !== "basic" && trace !== "full") {
    refuseOption("trace", '"off", "basic" or "full"');
  }
  if (scope !== undefined && !(scope instanceof SharedState)) refuseOption("scope", "made by createRunScope()");
  if (!(loopDepth <= maxDepth)) {
    const message = `Array mappings are nested ${loopDepth} deep, but maxDepth is ${maxDepth}`;
    throw new BridgePanicError(message, { kind: "program", site: deepestLoop });
  }
}

/** What only a run with tools needs: a way to be halted from outside, and its listeners. */
function connect(
  run: Run,
  { features }: Program,
  toolset: Toolset,
  { signal, logger, trace = "off" }: RunOptions,
): void {
  run.scope?.add(run);
  if (signal) follow((run.signal = signal), run);
  if (toolset.isObservable) run.observer = features.createObserver(run, trace, !!logger && toolset.logsExecution);
}

/** Starts a run. Its `outcome` is set when it needed no waiting. Throws for a bad option. */
export function startRun(program: Program, toolset: Toolset, input: unknown, options: RunOptions): Run {
  checkOptions(program, options);
  const run = new Run(program.traceIds, program.features, toolset, input ?? {}, options);
  const { signal } = options;
  const haltedBy = run.scope?.haltedBy ?? (signal?.aborted ? abortOf(signal) : undefined);
  if (haltedBy) {
    run.halt(haltedBy);
    return run;
  }
  if (toolset.tools.length > 0) connect(run, program, toolset, options);
  try {
    program.start(run);
  } catch (error) {
    run.crash(error);
  }
  return run;
}

export function resultOf(run: Run): Promise<ExecuteBridgeResult> {
  const { outcome } = run;
  if (outcome) return outcome instanceof Error ? Promise.reject(outcome) : Promise.resolve(outcome);
  return new Promise(run.settleThrough.bind(run));
}
