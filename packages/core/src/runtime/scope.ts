import { getOrCreate } from "../collections.js";
import { Batch } from "./calls/batch.js";
import type { Failure } from "./values/failure.js";
import type { Gate } from "./calls/gate.js";
import type { Run } from "./run.js";
import type { Tool } from "./tools/tools.js";

declare const brand: unique symbol;

/** Runs that are given the same scope share batches, concurrency caps and halts. */
export interface RunScope {
  readonly [brand]: true;
}

/** Every GraphQL request makes one, so it allocates nothing that it may not need. */
export class SharedState {
  /** Both are keyed by the host's function, whatever names it goes by. */
  batches: Map<unknown, Batch> | undefined = undefined;
  gates: Map<unknown, Gate> | undefined = undefined;
  haltedBy: Failure | undefined = undefined;
  /** When its first traced run began. */
  origin: number | undefined = undefined;
  /** The end of the list of open runs, which is linked through `earlier` and `later`. */
  private lastRun: Run | undefined = undefined;
  private lastBatch: Batch | undefined = undefined;

  batchOf(fn: unknown, tool: Tool): Batch {
    if (this.lastBatch?.fn !== fn) this.lastBatch = this.findBatch(fn, tool);
    return this.lastBatch!;
  }

  private findBatch(fn: unknown, tool: Tool): Batch {
    return getOrCreate((this.batches ??= new Map()), fn, () => new Batch(fn, tool));
  }

  add(run: Run): void {
    if (this.lastRun) this.lastRun.later = run;
    run.earlier = this.lastRun;
    this.lastRun = run;
  }

  remove(run: Run): void {
    const { earlier, later } = run;
    if (earlier) earlier.later = later;
    if (later) later.earlier = earlier;
    else if (this.lastRun === run) this.lastRun = earlier;
    run.earlier = run.later = undefined;
  }

  halt(reason: Failure): void {
    if (this.haltedBy) return;
    this.haltedBy = reason;
    for (const batch of this.batches?.values() ?? []) batch.cancel();
    const runs: Run[] = [];
    for (let run = this.lastRun; run; run = run.earlier) runs.push(run);
    for (const run of runs.reverse()) run.halt(reason);
  }
}

export function createRunScope(): RunScope {
  return new SharedState() as unknown as RunScope;
}
