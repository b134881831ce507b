import { BoundedMap } from "../../bounded-cache.js";
import type { Caller } from "../caller.js";
import { RequestError } from "../errors.js";
import type { BreakerSettings, HttpRequest, Reply, Send } from "../types.js";

export const CIRCUIT_OPEN = "CIRCUIT_OPEN";

/** An origin whose last request failed. */
interface Circuit {
  failures: number;
  failedAt: number;
  isOnTrial: boolean;
}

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
      // Taken as a distance, so that a clock which is set back does not hold the circuit open.
      if (trial.isOnTrial || Math.abs(Date.now() - trial.failedAt) < settings.seconds * 1000) {
        throw new RequestError(request, `the circuit is open after ${trial.failures} failures in a row`, CIRCUIT_OPEN);
      }
      trial.isOnTrial = true;
    }
    const record = (hasFailed: boolean): void => {
      // What was sent before the circuit opened neither closes it nor keeps it open.
      if (!trial && findOpen()) return;
      if (!hasFailed) return void circuits.delete(origin);
      const circuit = circuits.get(origin) ?? { failures: 0, failedAt: 0, isOnTrial: false };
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
      if (trial) trial.isOnTrial = false;
    }
  }

  return (request, caller) => {
    const { breaker } = request.options;
    return breaker ? sendGuarded(request, caller, breaker) : send(request, caller);
  };
}
