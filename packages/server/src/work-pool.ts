import type { Exchange } from "./http/exchange.js";
import { Refusal } from "./http/reply.js";
import { flagOf } from "./limits.js";

/**
 * The work of all requests in flight. Each is bounded, but a few dozen large ones together would still fill the heap. So
 * while the pool is over its size, a request that takes more than an even share is stopped, and small ones go on.
 */
export class WorkPool {
  private work = 0;
  private requests = 0;

  constructor(private readonly size: number) {}

  /** False for a request that must stop. It then has its refusal. */
  add(exchange: Exchange, work: number): boolean {
    if (exchange.isAnswered || work === 0) return true;
    if (exchange.work === 0) this.requests++;
    exchange.work += work;
    this.work += work;
    if (this.work <= this.size || exchange.work * this.requests <= this.size || this.requests === 1) return true;
    const message = `The requests in flight need more work than ${flagOf("maxTotalWork")} allows (${this.size}), and this one is among the largest.`;
    exchange.refusal = new Refusal(503, "SERVICE_UNAVAILABLE", message);
    this.release(exchange);
    return false;
  }

  release(exchange: Exchange): void {
    if (exchange.isAnswered) return;
    exchange.isAnswered = true;
    if (exchange.work > 0) this.requests--;
    this.work -= exchange.work;
  }
}
