type Task = () => void;

interface Host {
  process?: { nextTick?: (task: Task) => void; versions?: { node?: string } };
  navigator?: { userAgent?: string };
}

let nextTick: ((task: Task) => void) | false | undefined;

/** `process.nextTick`, where it runs after the promise jobs. workerd's, and a bundler's stand-in, do not. */
export function findNextTick(): ((task: Task) => void) | false {
  if (nextTick === undefined) {
    const { process, navigator } = globalThis as Host;
    const isReal = process?.versions?.node !== undefined && navigator?.userAgent !== "Cloudflare-Workers";
    nextTick = (isReal && process.nextTick) || false;
  }
  return nextTick;
}

/** Runs `task` once every promise job has run, those that they add included, and before any I/O where possible. */
export function afterPromiseJobs(task: Task): void {
  const tick = findNextTick();
  if (tick) {
    // A tick that is queued from a promise job waits for the job queue to empty.
    void Promise.resolve().then(() => tick(task));
  } else if (typeof MessageChannel === "function" && ("importScripts" in globalThis || "document" in globalThis)) {
    // Browsers clamp nested timers to 4 ms, and far more in a hidden tab.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      task();
    };
    port2.postMessage(null);
  } else {
    setTimeout(task, 0);
  }
}
