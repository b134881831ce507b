// A run settles once: with its output, or with the first halt. It stays open, in its scope and following its signal,
// until its fire-and-forget work has settled too. Standalone modules use its public members by name, so those stay.

import type { Logger } from "@bridgelang/stdlib";
import { getOrCreate } from "../collections.js";
import type { BridgeError, Site, TraceEntry } from "../errors.js";
import { DEFAULT_TOOL_TIMEOUT_MS } from "../limits.js";
import type { ExecuteBridgeResult, RunOptions } from "../options.js";
import type { BatchQueue } from "./calls/batch.js";
import { Call, isThenable, logFailure, SILENT_LOGGER, type CallingRun, type Done } from "./calls/call.js";
import { CallContext } from "./calls/context.js";
import { Failure, PartialFailure, thrown } from "./values/failure.js";
import { Semaphore } from "./calls/semaphore.js";
import { settleMemoEntry, type MemoEntry, type MemoTable } from "./calls/memo.js";
import type { Features } from "./features.js";
import type { Observer } from "./observe/observer.js";
import { SharedState, type ScopedRun } from "./scope.js";
import { unfollow } from "./signals.js";
import { cancelTimerRequest, NOT_QUEUED, type TimedRun } from "./calls/timeouts.js";
import { missingToolMessage, type ToolFunction } from "./tools/tool-lookup.js";
import type { Tool, Toolset } from "./tools/tools.js";
import type { Mask, TraceIds } from "./branches/trace-id.js";

/** What a sync tool gets. The server's `http.respond` finds its request through the run. */
export class SyncContext extends CallContext {
  readonly #run: Run;

  constructor(run: Run) {
    super(run.logger);
    this.#run = run;
  }

  static runOf(context: object): Pick<Run, "context" | "outcome"> {
    return (context as SyncContext).#run;
  }
}

/** One execution of an operation: what the engines call tools through, and where their result goes. */
export class Run implements CallingRun, ScopedRun {
  readonly context: unknown;
  readonly parent: unknown;
  readonly tools: Tool[];
  readonly functions: (ToolFunction | undefined)[];
  readonly logger: Logger;
  readonly timeoutMs: number;
  readonly traces: TraceEntry[] = [];
  /** The first word of branch bits, and the others. */
  bits = 0;
  readonly moreBits: number[] | undefined;
  /** After a halt the engines may go on computing, but nothing starts and nothing is delivered. */
  isHalted = false;
  /** Until it has a call that an equal one could not follow, or fire-and-forget work. */
  isShareable = true;
  observer: Observer | undefined = undefined;
  scope: SharedState | undefined;
  signal: AbortSignal | undefined = undefined;
  lastCall: Call | undefined = undefined;
  /** These two belong to the scope. */
  earlier: ScopedRun | undefined = undefined;
  later: ScopedRun | undefined = undefined;
  /** These two belong to timeouts.ts. */
  timerQueueIndex = NOT_QUEUED;
  resumeForTimer: TimedRun["resumeForTimer"] = undefined;
  /** The result or the error, once there is one. */
  outcome: ExecuteBridgeResult | BridgeError | undefined = undefined;
  private resolve: ((result: ExecuteBridgeResult) => void) | undefined = undefined;
  private reject: ((error: unknown) => void) | undefined = undefined;
  private readonly isPartial: boolean;
  private readonly sharesScope: boolean;
  private readonly waitUntil: RunOptions["waitUntil"];
  /** The output, and each piece of fire-and-forget work, still to settle. */
  private open = 1;
  private onClosed: (() => void) | undefined = undefined;
  private sharedContext: CallContext | undefined = undefined;
  private memoTables: MemoTable[] | undefined = undefined;

  constructor(
    private readonly traceIds: TraceIds,
    private readonly features: Features,
    toolset: Toolset,
    readonly input: unknown,
    options: RunOptions,
  ) {
    this.context = options.context ?? {};
    this.parent = options.parent;
    this.tools = toolset.tools;
    this.functions = toolset.functions;
    this.logger = options.logger ?? SILENT_LOGGER;
    this.timeoutMs = options.toolTimeoutMs ?? DEFAULT_TOOL_TIMEOUT_MS;
    this.moreBits = traceIds.blankWords?.slice();
    this.scope = options.scope as SharedState | undefined;
    this.sharesScope = options.scope !== undefined;
    this.isPartial = options.partialSuccess === true;
    this.waitUntil = options.waitUntil;
  }

  settleThrough(resolve: (result: ExecuteBridgeResult) => void, reject: (error: unknown) => void): void {
    this.resolve = resolve;
    this.reject = reject;
  }

  mark(masks: Mask[]): void {
    for (const { word, mask } of masks) {
      if (word === 0) this.bits |= mask;
      else this.moreBits![word - 1]! |= mask;
    }
  }

  /** Calls a tool that may answer later. `done` gets the result or a Failure, perhaps before this returns. */
  call<Target>(tool: number, input: unknown, target: Target, done: Done<Target>, index: number, memo?: number): void {
    if (memo === undefined && this.tools[tool]!.mode === "batch") {
      // Only a column passes an index, and it adds to a batch by itself.
      return this.batchQueueOf(tool)?.addCall(this, tool, input, target, done);
    }
    const call = new Call(this, tool, target, done, index);
    if (memo !== undefined) this.callMemoized(call, input, memo);
    else if (this.functions[tool] === undefined) call.deliver(this.missing(tool));
    else if (this.tools[tool]!.merging && this.features.callMerging)
      this.features.callMerging((this.scope ??= new SharedState()), call, input);
    else this.dispatch(call, input);
  }

  /** Starts a real call, as soon as its tool's concurrency allows. */
  dispatch(call: Call, input: unknown): void {
    this.scope?.meter?.countCall();
    const { concurrency } = this.tools[call.tool]!;
    if (concurrency === Infinity) return call.start(input);
    const semaphores = ((this.scope ??= new SharedState()).semaphores ??= new Map<unknown, Semaphore>());
    call.semaphore = getOrCreate(semaphores, this.functions[call.tool], () => new Semaphore(concurrency));
    call.semaphore.acquire(call, input);
  }

  batchQueueOf(tool: number): BatchQueue | undefined {
    if (this.isHalted) return undefined;
    const scope = (this.scope ??= new SharedState());
    return scope.batchQueueOf(this.functions[tool]!, this.tools[tool]!, this.features.BatchQueue);
  }

  /** Whether the tool's function is out of the reach of other runs, and goes by no other name in this one. */
  isAloneWith(tool: number): boolean {
    const { functions } = this;
    const fn = functions[tool];
    return !this.sharesScope && functions.indexOf(fn) === tool && !functions.includes(fn, tool + 1);
  }

  private findMemoEntry(memo: number, input: unknown): MemoEntry | Failure {
    try {
      return ((this.memoTables ??= [])[memo] ??= new this.features.MemoTable()).find(input);
    } catch (error) {
      return thrown("value", error);
    }
  }

  private callMemoized(call: Call, input: unknown, memo: number): void {
    const entry = this.findMemoEntry(memo, input);
    if (entry instanceof Failure) return call.deliver(entry);
    if (entry.isSettled) return call.deliver(entry.value);
    if (entry.waiting.push(call) === 1) this.call(call.tool, input, entry, settleMemoEntry, 0);
  }

  private missing(tool: number): Failure {
    return new Failure("program", missingToolMessage(this.tools[tool]!));
  }

  /** The function of a sync tool, when nothing observes it, so that an engine may call it in place. */
  unobserved(tool: number): ToolFunction | undefined {
    return this.observer?.watches(this.tools[tool]!) ? undefined : this.functions[tool];
  }

  /** A sync tool is never in flight, so all of a run's share one context. A pure tool takes none. */
  syncContext(tool?: number): CallContext {
    if (tool !== undefined && this.tools[tool]!.isPure) return undefined as never;
    return (this.sharedContext ??= new SyncContext(this));
  }

  callSync(tool: number, input: unknown, memo?: number): unknown {
    if (memo !== undefined) {
      const entry = this.findMemoEntry(memo, input);
      if (entry instanceof Failure) return entry;
      if (!entry.isSettled) settleMemoEntry(entry, this.callSync(tool, input));
      return entry.value;
    }
    const fn = this.functions[tool];
    if (fn === undefined || this.isHalted) return this.missing(tool);
    const observation = this.observer?.begin(this.tools[tool]!, input);
    let result: unknown;
    let failure: Failure | undefined;
    try {
      const context = this.syncContext(tool);
      result = observation ? observation.invoke(fn, input, context) : fn(input, context);
      if (isThenable(result)) failure = this.refusePromise(tool, result);
    } catch (error) {
      failure = this.syncFailure(tool, error);
    }
    observation?.end(result, failure);
    return failure ?? result;
  }

  syncFailure(tool: number, error: unknown): Failure {
    return logFailure(this, this.tools[tool]!, thrown("tool", error));
  }

  refusePromise(tool: number, promise: PromiseLike<unknown>): Failure {
    Promise.resolve(promise).catch(() => {});
    const message = `Tool "${this.tools[tool]!.name}" is declared sync, but returned a promise`;
    return logFailure(this, this.tools[tool]!, new Failure("tool", message));
  }

  panic(message: string, site: Site): Failure {
    const failure = new Failure("panic", message, site);
    this.halt(failure);
    return failure;
  }

  /** For what no step expects, such as a string too long to make. */
  crash(error: unknown): void {
    this.halt(thrown("program", error));
  }

  halt(reason: Failure): void {
    if (this.isHalted) return;
    this.isHalted = true;
    // The whole scope stops before any signal fires, since a listener may try to start more work.
    this.scope?.halt(reason);
    const calls: Call[] = [];
    for (let call = this.lastCall; call; call = call.previous) calls.push(call);
    for (const call of calls.reverse()) call.abort(reason);
    if (this.sharedContext) CallContext.abort(this.sharedContext, reason);
    if (!this.outcome) this.fail(reason);
    this.close();
  }

  finish(value: unknown): void {
    if (this.isHalted) return;
    if (!(value instanceof Failure)) this.succeed(value, this.isPartial ? [] : undefined);
    else if (!this.isPartial || !(value instanceof PartialFailure)) this.fail(value.whole());
    else if (value.parts[0]!.path.length === 0) this.fail(value.parts[0]!.failure);
    else this.succeedInPart(value);
    this.release();
  }

  /** Keeps the run open for fire-and-forget work, until `release`. */
  hold(): void {
    this.open++;
    this.isShareable = false;
    if (this.waitUntil && !this.onClosed && !this.isHalted) {
      const { waitUntil } = this;
      waitUntil(new Promise((resolve) => (this.onClosed = resolve)));
    }
  }

  release(): void {
    if (--this.open === 0) this.close();
  }

  private close(): void {
    if (this.timerQueueIndex !== NOT_QUEUED) cancelTimerRequest(this);
    if (this.signal) unfollow(this.signal, this);
    this.scope?.remove(this);
    this.onClosed?.();
  }

  private traceId(): bigint {
    return this.traceIds.of(this.bits, this.moreBits);
  }

  private succeed(data: unknown, errors: ExecuteBridgeResult["errors"]): void {
    const { traces } = this;
    const executionTraceId = this.traceId();
    this.outcome = errors ? { data, traces, executionTraceId, errors } : { data, traces, executionTraceId };
    this.resolve?.(this.outcome);
  }

  private succeedInPart({ data, parts }: PartialFailure): void {
    const executionTraceId = this.traceId();
    const errorOf = (failure: Failure): BridgeError =>
      Object.assign(failure.toError(), { traces: this.traces, executionTraceId });
    this.succeed(
      data,
      parts.map(({ path, failure }) => ({ path, error: errorOf(failure) })),
    );
  }

  private fail(failure: Failure): void {
    this.outcome = Object.assign(failure.toError(), { traces: this.traces, executionTraceId: this.traceId() });
    this.reject?.(this.outcome);
  }
}
