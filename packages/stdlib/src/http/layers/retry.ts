import { type Caller, startTimer } from "../caller.js";
import { NetworkError } from "../errors.js";
import { parseHttpDate } from "../http-date.js";
import type { HttpRequest, Reply, Send } from "../types.js";
import { isCircuitOpen } from "./breaker.js";

const RETRIED = [408, 429, 502, 503, 504];

/** How long the service asks to be left alone. */
function askedDelayMs(retryAfter = ""): number {
  return (Number.isNaN(+retryAfter) ? parseHttpDate(retryAfter) - Date.now() : +retryAfter * 1000) || 0;
}

function sleep(ms: number, caller: Caller): Promise<void> {
  let timer: number;
  return caller.wait(new Promise<void>((wake) => (timer = startTimer(wake, ms)))).finally(() => clearTimeout(timer));
}

/** Gives the last attempt's reply, whatever its status, or its error. */
export function withRetries(send: Send): Send {
  async function sendRepeatedly(request: HttpRequest, caller: Caller): Promise<Reply> {
    let last: Reply | NetworkError | undefined;
    for (let attempt = 0; ; attempt++) {
      try {
        last = await send(request, caller);
      } catch (error) {
        // What opened the circuit says more than that it is open.
        if (last && isCircuitOpen(error)) break;
        if (caller.isCancelled || !(error instanceof NetworkError)) throw error;
        last = error;
      }
      if (attempt + 1 > request.retries) break;
      let asked = 0;
      if (!(last instanceof NetworkError)) {
        if (!RETRIED.includes(last.status) || request.options.accept.includes(last.status)) break;
        asked = askedDelayMs(last.headers["retry-after"]);
        if (asked > 0 && Date.now() + asked >= caller.deadline) break;
      }
      const backOff = Math.min(50 * 2 ** attempt, 2500) * (1 + Math.random());
      // Clients that were all told the same time should not all come back at once.
      await sleep(asked > backOff ? asked + Math.random() * 100 : backOff, caller);
    }
    if (last instanceof NetworkError) throw last;
    return last;
  }

  return (request, caller) => (request.retries > 0 ? sendRepeatedly(request, caller) : send(request, caller));
}
