/** Settles as `work` does, or rejects as soon as `signal` aborts. Leaves no listener behind. */
export function untilAborted<Value>(work: Promise<Value>, signal?: AbortSignal): Promise<Value> {
  let abort: () => void;
  return new Promise<Value>((resolve, reject) => {
    abort = () => reject(signal!.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    work.then(resolve, reject);
  }).finally(() => signal?.removeEventListener("abort", abort));
}

export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  let timer: number;
  // A delay past 2^31 would fire at once.
  const elapsed = new Promise<void>((resolve) => (timer = setTimeout(resolve, Math.min(ms, 2 ** 31 - 1))));
  return untilAborted(elapsed, signal).finally(() => clearTimeout(timer));
}
