// Every call that is still in flight when the promise jobs have drained has a timer, and a timer lives only while one of
// its calls is in flight. A timer for each call would cost more than the rest of the engine, so they are set late:
//
// 1. A run that starts a call joins the queue (`requestTimer`). It leaves it if it ends first, as most fast runs do.
// 2. When the promise jobs have drained, each queued run that has calls in flight is resumed (`resumeQueuedRuns`).
// 3. The run gives one timer to all of its calls that have none yet (`startTimer`).

import { afterPromiseJobs, findNextTick } from "./scheduling.js";

const MAX_TIMER_MS = 2 ** 31 - 1;
export const NOT_QUEUED = -1;

interface TimedCall {
  readonly isInFlight: boolean;
  /** The call that its run started before it. */
  previous: TimedCall | undefined;
  timer: SharedTimer | undefined;
  expire(): void;
}

export interface TimedRun {
  readonly timeoutMs: number;
  readonly scope: { timers: { join(run: TimedRun): boolean } | undefined } | undefined;
  /** The head of the list of its calls, newest first. Those that have a timer follow all that have none. */
  lastCall: TimedCall | undefined;
  /** Its place in the queue, or NOT_QUEUED. */
  timerQueueIndex: number;
  /** Goes on to `startTimer`, in the async context in which the run joined the queue. */
  resumeForTimer: ((run: TimedRun) => void) | undefined;
}

export class SharedTimer {
  readonly startedAt = Date.now();
  private inFlight: number;
  private readonly handle: ReturnType<typeof setTimeout>;

  constructor(calls: TimedCall[], ms: number) {
    this.inFlight = calls.length;
    // Timers count in whole milliseconds and can fire up to one early.
    this.handle = setTimeout(() => calls.forEach((call) => call.expire()), Math.min(ms + 1, MAX_TIMER_MS));
  }

  callEnded(): void {
    if (--this.inFlight === 0) clearTimeout(this.handle);
  }
}

const queue: TimedRun[] = [];
let isResumeScheduled = false;

/** For a run that is not queued, and has just started a call. */
export function requestTimer(run: TimedRun): void {
  if (run.scope?.timers?.join(run)) return;
  if (!findNextTick()) return requestTimerAlone(run);
  run.timerQueueIndex = queue.push(run) - 1;
  // A promise remembers the async context that it was made in. Without it, what follows a timeout would run in the
  // context of whichever request scheduled `resumeQueuedRuns`.
  void new Promise<TimedRun>(keepResolver).then(startTimer);
  if (isResumeScheduled) return;
  isResumeScheduled = true;
  afterPromiseJobs(resumeQueuedRuns);
}

/** One function for all runs, since a new closure goes through V8's lazy compilation stub when it is first called. */
function keepResolver(resolve: (run: TimedRun) => void): void {
  queue[queue.length - 1]!.resumeForTimer = resolve;
}

/** workerd ties a timer to its request, so there no queue may be shared: the run counts as queued for one promise job. */
function requestTimerAlone(run: TimedRun): void {
  run.timerQueueIndex = 0;
  void Promise.resolve(run).then(startTimer);
}

/** For a run that has ended. The last run in the queue takes its place. */
export function cancelTimerRequest(run: TimedRun): void {
  const index = run.timerQueueIndex;
  if (queue[index] !== run) return;
  const last = queue.pop()!;
  if (last === run) return;
  queue[index] = last;
  last.timerQueueIndex = index;
}

function resumeQueuedRuns(): void {
  isResumeScheduled = false;
  for (const run of queue.splice(0)) {
    while (run.lastCall?.isInFlight === false) run.lastCall = run.lastCall.previous;
    // A run that waits only for a batch to be sent has nothing to time yet.
    if (run.lastCall) run.resumeForTimer!(run);
    else run.timerQueueIndex = NOT_QUEUED;
  }
}

function startTimer(run: TimedRun): void {
  startTimerFor([run]);
}

/** One timer for the calls in flight that have none. Ended calls are unlinked on the way, so that they can be collected. */
export function startTimerFor(runs: TimedRun[]): void {
  const calls: TimedCall[] = [];
  // From the newest back, so that the calls expire oldest first.
  for (const run of runs.reverse()) {
    run.timerQueueIndex = NOT_QUEUED;
    let later: TimedCall | undefined;
    for (let call = run.lastCall; call && !call.timer; call = call.previous) {
      if (call.isInFlight) calls.push((later = call));
      else if (later) later.previous = call.previous;
      else run.lastCall = call.previous;
    }
  }
  if (calls.length === 0) return;
  const timer = new SharedTimer(calls.reverse(), runs[0]!.timeoutMs);
  for (const call of calls) call.timer = timer;
}
