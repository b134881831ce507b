import type { Logger } from "../tool-types.js";

export const FAILED = Symbol();

/** Runs one operation on a store. If it throws, rejects or hangs, that is logged and the answer is `FAILED`. */
export async function askStore(operation: () => unknown, timeoutMs: number, logger?: Logger): Promise<unknown> {
  let timer: number | undefined;
  try {
    const answer = operation() as Promise<unknown> | undefined;
    if (!answer?.then) return answer;
    return await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`no answer in ${timeoutMs}ms`)), timeoutMs);
      answer.then(resolve, reject);
    });
  } catch (error) {
    // A client's error object may hold the whole command, with the reply that was being stored.
    const err = new Error(error instanceof Error ? error.message : String(error));
    logger?.warn?.({ err }, "[bridge] cache store failed");
    return FAILED;
  } finally {
    clearTimeout(timer);
  }
}
