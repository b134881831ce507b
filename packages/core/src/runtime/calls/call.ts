import type { Logger, ToolContext } from "@bridgelang/stdlib";
import { NamedFailure, thrown, type Failure } from "../values/failure.js";
import type { Gate } from "./gate.js";
import type { Observation } from "../observe/observer.js";
import type { Run } from "../run.js";
import { watch, type Deadline } from "./timeouts.js";
import type { Tool } from "../tools/tools.js";

/** Receives a result or a Failure. With its target passed in, it can be one function for all frames. */
export type Done<Target> = (target: Target, value: unknown, index: number) => void;

export class CallContext implements ToolContext {
  private controller: AbortController | undefined = undefined;
  private reason: Failure | undefined = undefined;

  constructor(readonly logger: Logger) {}

  /** An AbortController costs more than a whole call, so it is made only for a tool that asks. */
  get signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController();
      if (this.reason) this.controller.abort(this.reason.toError());
    }
    return this.controller.signal;
  }

  static abort(context: CallContext, reason: Failure): void {
    context.reason = reason;
    context.controller?.abort(reason.toError());
  }
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && value !== null && typeof (value as PromiseLike<unknown>).then === "function";
}

export function logFailure({ logger }: Run, { name, fn, errorLevel }: Tool, failure: Failure): Failure {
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

/** One call of a tool that may answer later. For a batch tool it is the real call, and `index` is the batch's size. */
export class Call {
  /** Started, and not yet settled, timed out or aborted. */
  isOpen = false;
  /** The call that its run started before it. */
  previous: Call | undefined = undefined;
  deadline: Deadline | undefined = undefined;
  gate: Gate | undefined = undefined;
  private context: CallContext | undefined = undefined;
  private observation: Observation | undefined = undefined;

  constructor(
    readonly run: Run,
    readonly tool: number,
    private readonly target: unknown,
    private readonly done: Done<never>,
    private readonly index: number,
  ) {}

  start(input: unknown): void {
    const { run } = this;
    if (run.isHalted) return;
    const fn = run.functions[this.tool]!;
    const context = (this.context = new CallContext(run.logger));
    // Listed before the tool runs, since the tool itself may abort the run's signal.
    this.isOpen = true;
    this.previous = run.lastCall;
    run.lastCall = this;
    let result: unknown;
    try {
      const observation = (this.observation = run.observer?.begin(run.tools[this.tool]!, input));
      result = observation ? observation.invoke(fn, input, context) : fn(input, context);
      // A foreign thenable could call back twice, or at once.
      const promise = result instanceof Promise ? result : isThenable(result) && Promise.resolve(result);
      if (promise) {
        promise.then(this.succeed.bind(this), this.reject.bind(this));
        if (run.watchIndex < 0 && run.timeoutMs > 0) watch(run);
        return;
      }
    } catch (error) {
      return this.reject(error);
    }
    this.succeed(result);
  }

  private succeed(value: unknown): void {
    const tool = this.run.tools[this.tool]!;
    if (tool.mode === "batch" && !(Array.isArray(value) && value.length === this.index)) {
      const got = Array.isArray(value) ? `${value.length} results` : "no array";
      const describe = (name: string): string => `Batch tool "${name}" returned ${got} for ${this.index} inputs`;
      this.fail(new NamedFailure("tool", tool.name, describe));
    } else if (this.close(value)) {
      this.deliver(value);
    }
  }

  private reject(error: unknown): void {
    this.fail(thrown("tool", error));
  }

  private fail(failure: Failure): void {
    if (this.close(failure)) this.deliver(logFailure(this.run, this.run.tools[this.tool]!, failure));
  }

  /** False when the call had ended already. */
  private close(outcome: unknown): boolean {
    if (!this.isOpen) return false;
    this.isOpen = false;
    this.deadline?.leave();
    this.observation?.end(outcome);
    return true;
  }

  deliver(value: unknown): void {
    if (this.run.isHalted) return;
    try {
      this.done(this.target as never, value, this.index);
      // After the result, so that a panic over it keeps the next call from starting.
      this.gate?.leave();
    } catch (error) {
      this.run.crash(error);
    }
  }

  expire(): void {
    if (!this.isOpen) return;
    const { tools, timeoutMs } = this.run;
    const describe = (name: string): string => `Tool "${name}" timed out after ${timeoutMs}ms`;
    const failure = new NamedFailure("timeout", tools[this.tool]!.name, describe);
    CallContext.abort(this.context!, failure);
    this.fail(failure);
  }

  abort(reason: Failure): void {
    if (this.close(reason)) CallContext.abort(this.context!, reason);
  }
}
