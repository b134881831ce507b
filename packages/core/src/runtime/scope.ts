// The runs of one scope halt together: once one has, no other starts a call, and a later run fails at once.

import { getOrCreate } from "../collections.js";
import type { BatchQueue } from "./calls/batch.js";
import type { Failure } from "./values/failure.js";
import type { MergeQueue } from "./calls/merge.js";
import type { ScopeTimers } from "./calls/scope-timers.js";
import { follow, unfollow } from "./signals.js";
import type { SingleFlight } from "./calls/single-flight.js";
import type { Semaphore } from "./calls/semaphore.js";
import type { Tool } from "./tools/tools.js";

declare const brand: unique symbol;

/** Runs that are given the same scope share batches, concurrency caps and halts. */
export interface RunScope {
  readonly [brand]: true;
}

/** An open run, as its scope links it. */
export interface ScopedRun {
  earlier: ScopedRun | undefined;
  later: ScopedRun | undefined;
  halt(reason: Failure): void;
}

/** Every GraphQL request makes one, so it allocates nothing that it may not need. */
export class SharedState {
  /** These are keyed by the host's function, whatever names it goes by. */
  batchQueues: Map<unknown, BatchQueue> | undefined = undefined;
  mergeQueues: Map<unknown, MergeQueue> | undefined = undefined;
  semaphores: Map<unknown, Semaphore> | undefined = undefined;
  singleFlight: SingleFlight | undefined = undefined;
  haltedBy: Failure | undefined = undefined;
  /** Is told of each real call before it starts, and may halt the scope. */
  meter: { countCall(): void } | undefined = undefined;
  timers: ScopeTimers | undefined = undefined;
  /** When its first traced run began. */
  origin: number | undefined = undefined;
  /** The end of the list of open runs, which is linked through `earlier` and `later`. */
  private lastRun: ScopedRun | undefined = undefined;
  private lastQueue: BatchQueue | undefined = undefined;
  private signal: AbortSignal | undefined = undefined;

  /** Follows one signal whenever a run is open, which is cheaper than each run following it. False if it cannot. */
  haltOn(signal: AbortSignal): boolean {
    if (!this.lastRun) this.signal ??= signal;
    return this.signal === signal;
  }

  batchQueueOf(fn: unknown, tool: Tool, Queue: typeof BatchQueue): BatchQueue {
    if (this.lastQueue?.fn !== fn) this.lastQueue = this.findQueue(fn, tool, Queue);
    return this.lastQueue!;
  }

  private findQueue(fn: unknown, tool: Tool, Queue: typeof BatchQueue): BatchQueue {
    return getOrCreate((this.batchQueues ??= new Map()), fn, () => new Queue(fn, tool));
  }

  add(run: ScopedRun): void {
    if (this.lastRun) this.lastRun.later = run;
    else if (this.signal) follow(this.signal, this);
    run.earlier = this.lastRun;
    this.lastRun = run;
  }

  remove(run: ScopedRun): void {
    const { earlier, later } = run;
    if (earlier) earlier.later = later;
    if (later) later.earlier = earlier;
    else if (this.lastRun === run) this.lastRun = earlier;
    run.earlier = run.later = undefined;
    if (this.signal && !this.lastRun) unfollow(this.signal, this);
  }

  halt(reason: Failure): void {
    if (this.haltedBy) return;
    this.haltedBy = reason;
    for (const queue of this.batchQueues?.values() ?? []) queue.cancel();
    const runs: ScopedRun[] = [];
    for (let run = this.lastRun; run; run = run.earlier) runs.push(run);
    for (const run of runs.reverse()) run.halt(reason);
  }
}

export function createRunScope(): RunScope {
  return new SharedState() as unknown as RunScope;
}
