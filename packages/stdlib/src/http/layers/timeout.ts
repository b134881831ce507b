import { type Caller, startTimer } from "../caller.js";
import { NetworkError } from "../errors.js";
import type { HttpRequest, Reply, Send } from "../types.js";

/** Limits one attempt, from connecting to the last byte after any redirects. */
export function withTimeout(send: Send): Send {
  function sendTimed(request: HttpRequest, caller: Caller, ms: number): Promise<Reply> {
    const attempt = caller.delegate();
    const problem = `network error (timed out after ${ms}ms, by http.timeoutMs)`;
    const timer = startTimer(() => attempt.cancel(new NetworkError(request, problem, "ETIMEDOUT")), ms);
    return send(request, attempt).finally(() => clearTimeout(timer));
  }

  return (request, caller) => {
    const { timeoutMs } = request.options;
    return timeoutMs > 0 ? sendTimed(request, caller, timeoutMs) : send(request, caller);
  };
}
