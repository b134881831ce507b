// A call ends once, by whichever comes first of its answer, its timeout and a halt; what comes later is ignored. Its
// outcome goes to its caller as a value, and after a halt not at all.

import type { Logger } from "@bridgelang/stdlib";
import type { CallNotes, EngineCall } from "@bridgelang/stdlib/internal";
import type { Observation, Observer } from "../observe/observer.js";
import type { ToolFunction } from "../tools/tool-lookup.js";
import type { Tool } from "../tools/tools.js";
import { Failure, NamedFailure, thrown } from "../values/failure.js";
import { CallContext } from "./context.js";
import type { Semaphore } from "./semaphore.js";
import { NOT_QUEUED, requestTimer, type SharedTimer, type TimedRun } from "./timeouts.js";

/** What a call needs of the run that makes it. */
export interface CallingRun extends TimedRun {
  readonly tools: Tool[];
  readonly functions: (ToolFunction | undefined)[];
  readonly logger: Logger;
  readonly observer: Observer | undefined;
  readonly isHalted: boolean;
  isShareable: boolean;
  lastCall: Call | undefined;
  dispatch(call: Call, input: unknown): void;
  crash(error: unknown): void;
}

type Cancellable = Parameters<EngineCall["cancelWith"]>[0];

/** Receives a result or a Failure. With its target passed in, it can be one function for all frames. */
export type Done<Target> = (target: Target, value: unknown, index: number) => void;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && value !== null && typeof (value as PromiseLike<unknown>).then === "function";
}

export function logFailure({ logger }: CallingRun, { name, fn, errorLevel }: Tool, failure: Failure): Failure {
  if (errorLevel && logger[errorLevel] && logger !== SILENT_LOGGER) {
    const err = failure.text === undefined ? failure.cause : failure.toError();
    try {
      logger[errorLevel]({ tool: name, fn, err }, "[bridge] tool failed");
    } catch {
      // A broken logger must not change the result.
    }
  }
  return failure;
}

const ignore = (): void => {};
export const SILENT_LOGGER: Logger = /* @__PURE__ */ Object.freeze({
  debug: ignore,
  info: ignore,
  warn: ignore,
  error: ignore,
});

/** Why `reply` cannot be the answer to a batch of `size` inputs, if it cannot. */
function checkBatchReply({ name }: Tool, reply: unknown, size: number): Failure | undefined {
  try {
    const length = Array.isArray(reply) ? reply.length : undefined;
    if (length === size) return undefined;
    const got = length === undefined ? "no array" : `${length} results`;
    return new NamedFailure("tool", name, (tool) => `Batch tool "${tool}" returned ${got} for ${size} inputs`);
  } catch (error) {
    return thrown("tool", error);
  }
}

/** One call of a tool that may answer later. For a batch tool it is the real call, and `index` is the batch's size. */
export class Call implements EngineCall {
  /** Started, and not yet settled, timed out or aborted. */
  isInFlight = false;
  /** The call that its run started before it. */
  previous: Call | undefined = undefined;
  timer: SharedTimer | undefined = undefined;
  semaphore: Semaphore | undefined = undefined;
  private context: CallContext | undefined = undefined;
  private observation: Observation | undefined = undefined;
  isShareable = false;
  /** Equal calls that wait for its outcome, and the input that they all have. */
  private followers: Call[] | undefined = undefined;
  private followedInput: unknown = undefined;
  /** What a bundled tool wants cancelled with it. Only a host's tool that makes several calls has a list. */
  private cancellables: Cancellable | Set<Cancellable> | undefined = undefined;
  private notes: CallNotes | undefined = undefined;

  constructor(
    readonly run: CallingRun,
    readonly tool: number,
    private readonly target: unknown,
    private readonly done: Done<never>,
    private readonly index: number,
  ) {}

  start(input: unknown): void {
    const { run } = this;
    if (run.isHalted) return;
    const fn = run.functions[this.tool]!;
    const context = (this.context = new CallContext(run.logger, this));
    // Listed before the tool runs, since the tool itself may abort the run's signal.
    this.isInFlight = true;
    this.previous = run.lastCall;
    run.lastCall = this;
    let result: unknown;
    try {
      const observation = (this.observation ??= run.observer?.begin(run.tools[this.tool]!, input));
      result = observation ? observation.invoke(fn, input, context) : fn(input, context);
      run.isShareable &&= this.isShareable;
      if (isThenable(result)) {
        // Through a promise of our own, since another thenable could call back twice, or at once.
        Promise.resolve(result).then(this.succeed.bind(this), this.reject.bind(this));
        if (run.timerQueueIndex === NOT_QUEUED && run.timeoutMs > 0) requestTimer(run);
        return;
      }
    } catch (error) {
      return this.reject(error);
    }
    this.succeed(result);
  }

  /** In place of `start`. It needs no context or timer, since it ends when the leader does. */
  follow(leader: Call, input: unknown): void {
    this.isInFlight = true;
    this.observation = this.run.observer?.begin(this.run.tools[this.tool]!, input);
    this.observation?.startSpan();
    (leader.followers ??= []).push(this);
    leader.followedInput = input;
  }

  private endFollowers(value: unknown, failure: Failure | undefined): void {
    for (const follower of this.followers!) {
      const { run, tool } = follower;
      follower.isShareable = this.isShareable;
      if (run.isHalted) follower.close(undefined, failure ?? new Failure("abort", "The run was halted"));
      else if (!this.isShareable) run.dispatch(follower, this.followedInput);
      else if (!failure) follower.succeed(value);
      else follower.fail(failure instanceof NamedFailure ? failure.renamed(run.tools[tool]!.name) : failure);
    }
  }

  private succeed(value: unknown): void {
    const tool = this.run.tools[this.tool]!;
    const failure = tool.mode === "batch" ? checkBatchReply(tool, value, this.index) : undefined;
    if (failure) return this.fail(failure);
    if (!this.close(value, undefined)) return;
    this.deliver(value);
    if (this.followers) this.endFollowers(value, undefined);
  }

  private reject(error: unknown): void {
    this.fail(thrown("tool", error));
  }

  private fail(failure: Failure): void {
    if (!this.close(undefined, failure)) return;
    this.deliver(logFailure(this.run, this.run.tools[this.tool]!, failure));
    if (this.followers) this.endFollowers(undefined, failure);
  }

  /** False when the call had ended already. */
  private close(result: unknown, failure: Failure | undefined): boolean {
    if (!this.isInFlight) return false;
    this.isInFlight = false;
    this.timer?.callEnded();
    this.observation?.end(result, failure, this.notes);
    return true;
  }

  deliver(value: unknown): void {
    this.run.isShareable &&= this.isShareable;
    if (this.run.isHalted) return;
    try {
      this.done(this.target as never, value, this.index);
      // After the result, so that a panic over it keeps the next call from starting.
      this.semaphore?.release();
    } catch (error) {
      this.run.crash(error);
    }
  }

  expire(): void {
    if (!this.isInFlight) return;
    const { tools, timeoutMs } = this.run;
    const describe = (name: string): string => `Tool "${name}" timed out after ${timeoutMs}ms`;
    const failure = new NamedFailure("timeout", tools[this.tool]!.name, describe);
    this.cancel(failure);
    this.fail(failure);
  }

  abort(reason: Failure): void {
    if (!this.close(undefined, reason)) return;
    this.cancel(reason);
    // They are of the same scope, which halts as a whole.
    for (const follower of this.followers ?? []) follower.close(undefined, reason);
  }

  private cancel(reason: Failure): void {
    CallContext.abort(this.context!, reason);
    const { cancellables } = this;
    if (cancellables instanceof Set) for (const each of cancellables) each.cancel(reason.toError());
    else cancellables?.cancel(reason.toError());
  }

  get scope(): object {
    return this.run.scope ?? this.run;
  }

  isCallOf(tool: unknown): boolean {
    return this.run.functions[this.tool] === tool;
  }

  deadline(): number {
    const { timeoutMs } = this.run;
    return timeoutMs > 0 ? (this.timer?.startedAt ?? Date.now()) + timeoutMs : Infinity;
  }

  cancelWith(target: Cancellable): (() => void) | undefined {
    const reason = CallContext.reasonOf(this.context!);
    if (reason) target.cancel(reason.toError());
    const { cancellables } = this;
    if (!cancellables) {
      this.cancellables = target;
      return undefined;
    }
    const all = (this.cancellables = cancellables instanceof Set ? cancellables : new Set([cancellables]));
    all.add(target);
    return () => void all.delete(target);
  }

  note(notes: CallNotes): void {
    this.notes = { ...this.notes, ...notes };
  }
}
