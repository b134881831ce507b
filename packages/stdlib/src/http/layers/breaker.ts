import { BoundedMap } from "../../bounded-cache.js";
import type { Caller } from "../caller.js";
import { RequestError } from "../errors.js";
import type { BreakerSettings, HttpRequest, Reply, Send } from "../types.js";

const CIRCUIT_OPEN = "CIRCUIT_OPEN";

export const isCircuitOpen = (error: unknown): boolean => error instanceof RequestError && error.code === CIRCUIT_OPEN;

/** An origin whose last request failed. */
interface Circuit {
  failures: number;
  failedAt: number;
  /** When the call was let through that is trying the service again, if one is. */
  trialAt: number | undefined;
}

/** A trial that never ends, as when its runtime drops the request that made it, must not hold the circuit open. */
const LONGEST_TRIAL_SECONDS = 60;

/** Taken as a distance, so that a clock which is set back does not hold the circuit open either. */
const isWithin = (seconds: number, time = -Infinity): boolean => Math.abs(Date.now() - time) < seconds * 1000;

/** A caller that gave up for any other reason says nothing about the service. */
function isTimeout(reason: unknown): boolean {
  const { name = "", code } = (reason ?? {}) as { name?: string; code?: string };
  return code === "ETIMEDOUT" || String(name).endsWith("TimeoutError");
}

/** Counts each request by the origin that it goes to, so each retry and each redirect counts by itself. */
export function withBreaker(send: Send): Send {
  const circuits = new BoundedMap<string, Circuit>(1024);

  async function sendGuarded(request: HttpRequest, caller: Caller, settings: BreakerSettings): Promise<Reply> {
    const { origin } = request.url;
    const findOpen = (): Circuit | undefined => {
      const circuit = circuits.get(origin);
      return circuit && circuit.failures >= settings.failures ? circuit : undefined;
    };
    const trial = findOpen();
    if (trial) {
      if (isWithin(settings.seconds, trial.failedAt) || isWithin(LONGEST_TRIAL_SECONDS, trial.trialAt)) {
        throw new RequestError(request, `the circuit is open after ${trial.failures} failures in a row`, CIRCUIT_OPEN);
      }
      trial.trialAt = Date.now();
    }
    const record = (hasFailed: boolean): void => {
      // What was sent before the circuit opened neither closes it nor keeps it open.
      if (!trial && findOpen()) return;
      if (!hasFailed) return void circuits.delete(origin);
      const circuit = circuits.get(origin) ?? { failures: 0, failedAt: 0, trialAt: undefined };
      circuit.failures++;
      circuit.failedAt = Date.now();
      circuits.set(origin, circuit);
    };
    try {
      const reply = await send(request, caller);
      record(reply.status >= 500);
      return reply;
    } catch (error) {
      if (!caller.isCancelled || isTimeout(caller.reason)) record(true);
      throw error;
    } finally {
      if (trial) trial.trialAt = undefined;
    }
  }

  return (request, caller) => {
    const { breaker } = request.options;
    return breaker ? sendGuarded(request, caller, breaker) : send(request, caller);
  };
}
