// A timer per call would cost more than the rest of the engine. Instead, once the promise jobs have drained, a run's
// calls that are still in flight get one timer between them. A call that answers at once never gets any, and a timer
// exists exactly while one of its calls is in flight.

import type { Call } from "./call.js";
import type { Run } from "../run.js";
import { afterPromiseJobs, findNextTick } from "./scheduling.js";

const MAX_TIMER_MS = 2 ** 31 - 1;

export class Deadline {
  private open: number;
  private readonly timer: ReturnType<typeof setTimeout>;

  constructor(calls: Call[], ms: number) {
    this.open = calls.length;
    // Timers count in whole milliseconds and can fire up to one early.
    this.timer = setTimeout(() => calls.forEach((call) => call.expire()), Math.min(ms + 1, MAX_TIMER_MS));
  }

  leave(): void {
    if (--this.open === 0) clearTimeout(this.timer);
  }
}

/** The runs that have started calls since the promise jobs last drained. */
const watched: Run[] = [];
let isSweepDue = false;

function setDeadline(run: Run): void {
  run.watchIndex = -1;
  const calls: Call[] = [];
  // The new calls come off the run's list, and only those still in flight go back on.
  for (; run.lastCall && !run.lastCall.deadline; run.lastCall = run.lastCall.previous) {
    if (run.lastCall.isOpen) calls.push(run.lastCall);
  }
  if (calls.length === 0) return;
  const deadline = new Deadline(calls.reverse(), run.timeoutMs);
  for (const call of calls) {
    call.deadline = deadline;
    call.previous = run.lastCall;
    run.lastCall = call;
  }
}

/** One function for all runs, since a new closure goes through V8's lazy compilation stub when it is first called. */
function keepWake(wake: (run: Run) => void): void {
  watched[watched.length - 1]!.wake = wake;
}

function sweep(): void {
  isSweepDue = false;
  for (const run of watched.splice(0)) {
    while (run.lastCall?.isOpen === false) run.lastCall = run.lastCall.previous;
    // A run that waits only for a batch to be sent has nothing to time yet.
    if (run.lastCall) run.wake!(run);
    else run.watchIndex = -1;
  }
}

/** Sees to it that the calls which `run` has just started get a deadline. */
export function watch(run: Run): void {
  if (!findNextTick()) {
    // workerd ties a timer to its request, so there nothing may be shared between runs.
    run.watchIndex = 0;
    void Promise.resolve(run).then(setDeadline);
    return;
  }
  run.watchIndex = watched.push(run) - 1;
  // The timer is set from this promise, not from the sweep, so that what follows a timeout runs in its own request's
  // async context and not in that of whichever run asked for the sweep.
  void new Promise<Run>(keepWake).then(setDeadline);
  if (isSweepDue) return;
  isSweepDue = true;
  afterPromiseJobs(sweep);
}

export function unwatch(run: Run): void {
  if (watched[run.watchIndex] !== run) return;
  const last = watched.pop()!;
  if (last !== run) watched[(last.watchIndex = run.watchIndex)] = last;
}
