import type { Logger } from "../tool-types.js";

/**
 * Whom a request is made for, and how that party calls it off. It stands in for an AbortSignal, which costs more to
 * make than the rest of a call. A caller waits for one thing at a time, so one listener is enough.
 */
export class Caller {
  /** False for a host's call without a signal, which spares fetch the cost of following one. */
  canCancel = true;
  isCancelled = false;
  reason: unknown = undefined;
  /** Whatever the caller waits for sets this, in place of the last. */
  onCancel: ((reason: unknown) => void) | undefined = undefined;
  /** When it will stop waiting, by `Date.now`. Known only for a call that may be retried. */
  deadline = Infinity;
  /** The cache sets this at once if equal calls could share its request. */
  isShareable = false;
  /** The run, or the runs of one request, that it belongs to. */
  scope: object | undefined = undefined;

  constructor(readonly logger: Logger | undefined) {}

  cancel(reason: unknown): void {
    if (this.isCancelled) return;
    this.isCancelled = true;
    this.reason = reason;
    this.onCancel?.(reason);
  }

  throwIfCancelled(): void {
    if (this.isCancelled) throw this.reason;
  }

  /** A caller that is cancelled with this one, and can also be cancelled alone. */
  delegate(): Caller {
    const delegate = new Caller(this.logger);
    delegate.deadline = this.deadline;
    delegate.scope = this.scope;
    this.onCancel = (reason) => delegate.cancel(reason);
    if (this.isCancelled) delegate.cancel(this.reason);
    return delegate;
  }

  /** Settles as `work` does, or rejects as soon as the caller cancels. */
  wait<Value>(work: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      if (this.isCancelled) reject(this.reason);
      this.onCancel = reject;
      work.then(resolve, reject);
    });
  }
}

/** A delay past 2^31 would fire at once. */
export const startTimer = (task: () => void, ms: number): number => setTimeout(task, Math.min(ms, 2 ** 31 - 1));
