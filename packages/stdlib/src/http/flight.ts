import { Caller } from "./caller.js";

/** workerd ties what is in flight to the request that began it, and another request that waited for it would be stranded. */
const keepsRequestsApart = (): boolean => globalThis.navigator?.userAgent === "Cloudflare-Workers";

/** Work that several callers wait for. It is the caller of its own requests, and cancels when the last of them has. */
export class Flight<Value> extends Caller {
  /** False once it has ended, or one has given up on it: under steady traffic, a hung request would always have callers. */
  takesCallers = true;
  isShared = false;
  private waiting = 0;
  private readonly waiters: { resolve: (value: Value) => void; reject: (error: unknown) => void }[] = [];

  constructor(first: Caller) {
    super(first.logger);
    this.deadline = first.deadline;
    this.scope = first.scope;
    this.canCancel = first.canCancel;
  }

  admits({ scope }: Caller): boolean {
    return this.takesCallers && ((scope !== undefined && scope === this.scope) || !keepsRequestsApart());
  }

  join(caller: Caller): Promise<Value> {
    this.waiting++;
    if (caller.deadline > this.deadline) this.deadline = caller.deadline;
    return new Promise((resolve, reject) => {
      this.isShared = this.waiters.push({ resolve, reject }) > 1;
      caller.onCancel = (reason) => {
        reject(reason);
        this.takesCallers = false;
        if (--this.waiting === 0) this.cancel(reason);
      };
      if (caller.isCancelled) caller.onCancel(caller.reason);
    });
  }

  succeed(value: Value): void {
    this.end();
    for (const { resolve } of this.waiters) resolve(value);
  }

  fail(error: unknown): void {
    this.end();
    for (const { reject } of this.waiters) reject(error);
  }

  private end(): void {
    this.takesCallers = false;
    this.onCancel = undefined;
  }
}
