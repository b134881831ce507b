import type { ExecuteBridgeResult, PreparedBridge, RunOptions, RunScope } from "@bridgelang/core";
import { abortOf, follow, SharedState, unfollow } from "@bridgelang/core/internal";
import type { GraphQLResolveInfo } from "graphql";
import type { BridgeTransformOptions } from "../options.js";
import { isSignal, serverSignalOf, waitUntilOf } from "./server.js";
import { startTraces, type RequestTraces } from "./traces.js";

export type Options = BridgeTransformOptions<unknown>;

let requestCount = 0;

/** What the bridged fields of one execution share. */
export class BridgeRequest {
  readonly id = ++requestCount;
  private readonly traces: RequestTraces | undefined;
  private context: unknown;
  /** Until a bridge needs the context: a hand-written mutation, such as logging in, must not depend on the mapper. */
  private contextMapper: Options["contextMapper"];
  private readonly signal: AbortSignal | undefined;
  private readonly waitUntil: RunOptions["waitUntil"];
  /** graphql 17 aborts this one after every execution, so it is followed only while a field is waiting. */
  private readonly executorSignal: AbortSignal | undefined;
  private waiting = 0;

  constructor(
    private readonly options: Options,
    private readonly scope: SharedState,
    context: unknown,
    info: GraphQLResolveInfo,
  ) {
    const { contextMapper, signalMapper, trace = "off" } = options;
    this.context = context;
    this.contextMapper = contextMapper;
    this.signal = (signalMapper ? signalMapper(context) : serverSignalOf(context)) ?? undefined;
    if (this.signal !== undefined && !isSignal(this.signal))
      throw new TypeError("signalMapper must return an AbortSignal");
    this.executorSignal = signalMapper ? undefined : (info as ExecutorInfo).getAbortSignal?.();
    this.waitUntil = waitUntilOf(context);
    this.traces = trace === "off" ? undefined : startTraces(context);
  }

  /** Runs one field's operation as a part of this request. */
  start(run: PreparedBridge, input: unknown, parent: unknown, partialSuccess: boolean): Promise<ExecuteBridgeResult> {
    const options = this.runOptions(parent, partialSuccess);
    const isWatched = this.traces !== undefined || this.executorSignal !== undefined;
    return isWatched ? this.startWatched(run, input, options) : run(input, options);
  }

  private startWatched(run: PreparedBridge, input: unknown, options: RunOptions): Promise<ExecuteBridgeResult> {
    this.beginField();
    const result = run(input, options);
    const end = (outcome: unknown): void =>
      this.endField((outcome as Partial<ExecuteBridgeResult> | undefined)?.traces);
    result.then(end, end);
    return result;
  }

  private runOptions(parent: unknown, partialSuccess: boolean): RunOptions {
    const { options, contextMapper } = this;
    if (contextMapper) this.mapContext(contextMapper);
    return {
      context: this.context,
      parent,
      scope: this.scope as unknown as RunScope,
      signal: this.signal,
      logger: options.logger,
      trace: options.trace,
      toolTimeoutMs: options.toolTimeoutMs,
      maxDepth: options.maxDepth,
      partialSuccess,
      waitUntil: this.waitUntil,
    };
  }

  private mapContext(contextMapper: (context: unknown) => unknown): void {
    try {
      this.context = contextMapper(this.context);
      if (this.context instanceof Promise) refusePromise("contextMapper", this.context);
      this.contextMapper = undefined;
    } catch (error) {
      this.contextMapper = () => {
        throw error;
      };
      throw error;
    }
  }

  /** The panic or disconnect that has ended the request, if one has. */
  haltError(): Error | undefined {
    if (this.signal?.aborted) this.scope.halt(abortOf(this.signal));
    return this.scope.haltedBy?.toError();
  }

  private beginField(): void {
    const signal = this.executorSignal;
    if (signal === undefined || this.waiting++ > 0) return;
    if (signal.aborted) this.scope.halt(abortOf(signal));
    else follow(signal, this.scope);
  }

  private endField(traces: RequestTraces[number] | undefined): void {
    if (this.traces && traces) this.traces.push(traces);
    if (this.executorSignal !== undefined && --this.waiting === 0) unfollow(this.executorSignal, this.scope);
  }
}

interface ExecutorInfo {
  getAbortSignal?: () => AbortSignal | undefined;
}

export function refusePromise(what: string, promise: Promise<unknown>): never {
  promise.catch(() => {});
  throw new TypeError(`${what} returned a promise: load what it needs in the server's context function`);
}
