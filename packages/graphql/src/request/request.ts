import type { ExecuteBridgeResult, RunOptions, RunScope } from "@bridgelang/core";
import { abortOf, follow, unfollow } from "@bridgelang/core/internal";
import type { RunStarter, SharedState, StartedRun } from "@bridgelang/core/internal";
import type { GraphQLResolveInfo } from "graphql";
import type { Host, Options } from "../host.js";
import { toFieldError } from "../resolve/errors.js";
import { holdBackMutations } from "./pending-mutations.js";
import { connectionSignalOf, isSignal, serverSignalOf, waitUntilOf } from "./server.js";
import { startedRunOf, whenSettled } from "./started-run.js";
import { startTraces, type RequestTraces } from "./traces.js";
import { WorkMeter } from "./work.js";

interface ExecutorInfo {
  getAbortSignal?: () => AbortSignal | undefined;
}

let requestCount = 0;

/** What the bridged fields of one execution share. */
export class BridgeRequest {
  readonly id = ++requestCount;
  readonly work: WorkMeter | undefined;
  private readonly traces: RequestTraces | undefined;
  private context: unknown;
  /** Until a bridge needs the context: a hand-written mutation, such as logging in, must not depend on the mapper. */
  private contextMapper: Options["contextMapper"];
  private readonly signal: AbortSignal | undefined;
  /** The same, where the scope cannot follow it for them: a host's executeBridge, or a second transform's runs. */
  private readonly signalOfRuns: AbortSignal | undefined;
  private readonly waitUntil: RunOptions["waitUntil"];
  /** These also abort after a request that went well, so they are followed only while a field is waiting. */
  private readonly lateSignals: AbortSignal[] | undefined;
  private waiting = 0;

  constructor(
    private readonly host: Host,
    private readonly scope: SharedState,
    context: unknown,
    info: GraphQLResolveInfo,
  ) {
    const { contextMapper, signalMapper, trace = "off", maxWork = Infinity } = host.options;
    this.context = context;
    this.contextMapper = contextMapper;
    this.signal = (signalMapper ? signalMapper(context) : serverSignalOf(context)) ?? undefined;
    if (this.signal !== undefined && !isSignal(this.signal))
      throw new TypeError("signalMapper must return an AbortSignal");
    this.signalOfRuns = this.signal && !host.hasOwnEngine && scope.haltOn(this.signal) ? undefined : this.signal;
    const ofExecutor = signalMapper ? undefined : (info as ExecutorInfo).getAbortSignal?.();
    const ofConnection = signalMapper || this.signal ? undefined : connectionSignalOf(context);
    this.lateSignals = (ofExecutor ?? ofConnection) && [ofExecutor, ofConnection].filter(isSignal);
    this.waitUntil = waitUntilOf(context);
    this.traces = trace === "off" ? undefined : startTraces(context);
    this.work = maxWork === Infinity ? undefined : new WorkMeter(host, scope, maxWork, context);
  }

  /** Runs one field's operation as a part of this request. */
  start(starter: RunStarter, input: unknown, parent: unknown, partialSuccess: boolean): StartedRun {
    if (this.signal?.aborted) this.scope.halt(abortOf(this.signal));
    const options = this.runOptions(parent, partialSuccess);
    const isWatched = this.traces !== undefined || this.lateSignals !== undefined;
    return isWatched ? this.startWatched(starter, input, options) : starter(input, options);
  }

  private startWatched(starter: RunStarter, input: unknown, options: RunOptions): StartedRun {
    this.beginField();
    const result = new Promise<ExecuteBridgeResult>((resolve, reject) =>
      whenSettled(starter(input, options), resolve, reject),
    );
    const end = (outcome: unknown): void =>
      this.endField((outcome as Partial<ExecuteBridgeResult> | undefined)?.traces);
    result.then(end, end);
    return startedRunOf(result);
  }

  private runOptions(parent: unknown, partialSuccess: boolean): RunOptions {
    const { options } = this.host;
    if (this.contextMapper) this.mapContext(this.contextMapper);
    return {
      context: this.context,
      parent,
      scope: this.scope as unknown as RunScope,
      signal: this.signalOfRuns,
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

  /** What the field of `info` fails with, when its run has failed with `error`. */
  fieldError(error: unknown, info: GraphQLResolveInfo): unknown {
    if (this.scope.haltedBy && info.operation.operation === "mutation") {
      holdBackMutations(this.host, info, (later) => this.haltError(later));
    }
    return this.work?.isExceeded ? this.work.refusalAt(info) : toFieldError(error, this.host.GraphQLError);
  }

  /** The field's error for the panic, disconnect or limit that has ended the request, if one has. */
  haltError(info: GraphQLResolveInfo): unknown {
    if (this.signal?.aborted) this.scope.halt(abortOf(this.signal));
    const { haltedBy } = this.scope;
    return haltedBy && this.fieldError(this.work?.isExceeded ? undefined : haltedBy.toError(), info);
  }

  private beginField(): void {
    if (this.lateSignals === undefined || this.waiting++ > 0) return;
    for (const signal of this.lateSignals) {
      if (signal.aborted) this.scope.halt(abortOf(signal));
      else follow(signal, this.scope);
    }
  }

  private endField(traces: RequestTraces[number] | undefined): void {
    if (this.traces && traces) this.traces.push(traces);
    if (this.lateSignals === undefined || --this.waiting > 0) return;
    for (const signal of this.lateSignals) unfollow(signal, this.scope);
  }
}

export function refusePromise(what: string, promise: Promise<unknown>): never {
  promise.catch(() => {});
  throw new TypeError(`${what} returned a promise: load what it needs in the server's context function`);
}
