import type { Call } from "./call.js";

/** Holds a tool to its `concurrency`. A call's timeout starts when the gate lets it through. */
export class Gate {
  private active = 0;
  private readonly queue: ([Call, unknown] | undefined)[] = [];
  private next = 0;
  private isAdmitting = false;

  constructor(private readonly limit: number) {}

  enter(call: Call, input: unknown): void {
    call.gate = this;
    this.queue.push([call, input]);
    this.admit();
  }

  leave(): void {
    this.active--;
    this.admit();
  }

  private admit(): void {
    // A tool that answers at once leaves from inside `start`; the loop takes the next call, so nothing recurses.
    if (this.isAdmitting) return;
    this.isAdmitting = true;
    while (this.active < this.limit && this.next < this.queue.length) {
      const [call, input] = this.queue[this.next]!;
      this.queue[this.next++] = undefined;
      this.active++;
      call.start(input);
    }
    if (this.next === this.queue.length) this.next = this.queue.length = 0;
    this.isAdmitting = false;
  }
}
