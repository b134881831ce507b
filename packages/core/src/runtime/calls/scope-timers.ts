// A nested bridge over a list starts a run for each item, and a timer for each would cost as much as the runs do. So the
// runs of one GraphQL request that start calls before the promise jobs have drained get one timer between them.

import { afterPromiseJobs, findNextTick } from "./scheduling.js";
import { startTimerFor, type TimedRun } from "./timeouts.js";

export class ScopeTimers {
  private waiting: TimedRun[] | undefined = undefined;
  private isFirst = true;

  /** False when the run has to see to its own timer. */
  join(run: TimedRun): boolean {
    const { waiting, isFirst } = this;
    // Most requests have one run. The queue of timeouts.ts lets go of it as soon as it ends, which this does not.
    this.isFirst = false;
    if (isFirst) return false;
    if (waiting === undefined) {
      if (!findNextTick()) return false;
      this.waiting = [run];
      afterPromiseJobs(() => this.start());
    } else {
      if (waiting[0]!.timeoutMs !== run.timeoutMs) return false;
      waiting.push(run);
    }
    // Any index marks it as queued. It is not in the queue of timeouts.ts, so leaving that does nothing.
    run.timerQueueIndex = 0;
    return true;
  }

  private start(): void {
    const runs = this.waiting!;
    this.waiting = undefined;
    startTimerFor(runs);
  }
}
