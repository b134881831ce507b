// Runs one engine to the very end, on a virtual clock, and says what it did.
import assert from "node:assert/strict";
import { setImmediate as nextTurn } from "node:timers/promises";
import { fingerprint } from "./fingerprint.js";
import { createTools, describeTool, HOST, TIMEOUT_MS } from "./host.js";
import { branchName } from "./reference/run.js";

function describeError({ name, kind, message, code, status, details, loc, bridgeLoc = loc }) {
  const place = bridgeLoc ? branchName("at", bridgeLoc) : "nowhere";
  return `${name} (${kind}): ${message} ${place} ${fingerprint([code, status, details])}`;
}

/** A result or an error, of an engine or of the reference evaluator, as text that can be compared. */
export function describeOutcome({ data, error, errors }) {
  if (error) return { error: describeError(error) };
  const failed = errors?.map((each) => `${JSON.stringify(each.path)} ${describeError(each.error ?? each.failure)}`);
  return { data: fingerprint(data), errors: failed };
}

/** Which of two equal inputs makes a memoized call depends on timing, so with `memoize` key order is left out. */
export const describeCall = (name, input, hasMemoize) => `${name} ${fingerprint(input, { sorted: hasMemoize })}`;

/** The hooks of the run in progress. */
let hooks;
export const tools = createTools({ turn: () => hooks.turn(), onCall: (...call) => hooks.onCall(...call) });

/** Without a `scheduler`, every call answers as soon as it can. */
export async function observe(execute, options, { clock, scheduler, hasMemoize }) {
  /** @type {string[]} */
  const calls = [];
  const log = [];
  const background = [];
  const delayed = [];
  const startedAt = clock.now;
  let outcome, tookMs;
  let callsAfterHalt = 0;
  hooks = {
    turn: () => (scheduler ? scheduler.schedule(Promise.resolve()) : Promise.resolve()),
    onCall(name, input, context) {
      if (HOST[name].delayMs) delayed.push({ signal: context.signal, timesOut: describeTool(name).timesOut });
      const call = describeCall(name, input, hasMemoize);
      calls.push(call);
      log.push({ call });
      if (outcome?.error?.name === "BridgePanicError") callsAfterHalt++;
      return () => log.push({ call, hasAnswered: true });
    },
  };
  const waitUntil = (work) => {
    const index = background.push("open") - 1;
    work.then(() => (background[index] = "done"));
  };
  void execute({ ...options, tools, waitUntil, toolTimeoutMs: TIMEOUT_MS })
    .catch((error) => ({ error }))
    .then((result) => {
      outcome = result;
      tookMs = clock.now - startedAt;
    });

  for (;;) {
    await nextTurn();
    if (scheduler?.count() > 0) await scheduler.waitNext(1);
    else if (clock.countTimers() > 0) clock.next();
    else break;
  }
  assert.ok(outcome, "the run never settled");
  assert.ok(!background.includes("open"), "the promise given to waitUntil never settled");
  assert.equal(callsAfterHalt, 0, "a call started after the halt");
  if (outcome.error?.name === "BridgePanicError") return { halted: true };
  const wrongSignals = delayed.filter(({ signal, timesOut }) => signal.aborted !== timesOut).length;
  const traceId = (outcome.error ?? outcome).executionTraceId;
  return { outcome: describeOutcome(outcome), calls: calls.sort(), traceId, tookMs, wrongSignals, log };
}
