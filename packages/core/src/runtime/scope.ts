import type { Batch } from "./batch.js";
import type { Failure } from "./failure.js";
import type { Gate } from "./gate.js";
import type { Run } from "./run.js";

declare const brand: unique symbol;

/** Runs that are given the same scope share batches, concurrency caps and halts. */
export interface RunScope {
  readonly [brand]: true;
}

export class SharedState {
  /** Both are keyed by the host's function, whatever names it goes by. */
  readonly batches = new Map<unknown, Batch>();
  readonly gates = new Map<unknown, Gate>();
  readonly runs = new Set<Run>();
  haltedBy: Failure | undefined = undefined;
  /** When its first traced run began. */
  origin: number | undefined = undefined;

  halt(reason: Failure): void {
    if (this.haltedBy) return;
    this.haltedBy = reason;
    for (const batch of this.batches.values()) batch.cancel();
    for (const run of this.runs) run.halt(reason);
  }
}

export function createRunScope(): RunScope {
  return new SharedState() as unknown as RunScope;
}
