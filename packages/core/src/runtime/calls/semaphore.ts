interface QueuedCall {
  start(input: unknown): void;
}

/** Holds a tool to its `concurrency`. Calls start in the order in which they came, and their timeouts only then. */
export class Semaphore {
  private active = 0;
  private readonly queue: ([QueuedCall, unknown] | undefined)[] = [];
  private next = 0;
  private isStarting = false;

  constructor(private readonly limit: number) {}

  /** Starts the call now, or once enough others have been released. */
  acquire(call: QueuedCall, input: unknown): void {
    this.queue.push([call, input]);
    this.startQueued();
  }

  release(): void {
    this.active--;
    this.startQueued();
  }

  private startQueued(): void {
    // A tool that answers at once is released from inside `start`; the loop takes the next call, so nothing recurses.
    if (this.isStarting) return;
    this.isStarting = true;
    while (this.active < this.limit && this.next < this.queue.length) {
      const [call, input] = this.queue[this.next]!;
      this.queue[this.next++] = undefined;
      this.active++;
      call.start(input);
    }
    if (this.next === this.queue.length) this.next = this.queue.length = 0;
    this.isStarting = false;
  }
}
