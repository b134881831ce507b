import type { RunScope } from "@bridgelang/core";
import { Failure, SharedState } from "@bridgelang/core/internal";
import { Refusal } from "../http/reply.js";
import { flagOf } from "../limits.js";

/** As in GraphQL, so that the limit means one thing. */
const WORK_PER_CALL = 20;

/** Halts the run of a JSON route when its calls pass the bound on work. A client's list can decide how many it makes. */
export class CallMeter {
  private readonly state = new SharedState();
  private work = 0;

  constructor(private readonly maxWork: number) {
    this.state.meter = this;
  }

  get scope(): RunScope {
    return this.state as unknown as RunScope;
  }

  countCall(): void {
    if ((this.work += WORK_PER_CALL) > this.maxWork)
      this.state.halt(new Failure("abort", "The work is over its limit"));
  }

  throwIfExceeded(): void {
    if (this.work <= this.maxWork) return;
    const message = `The request needs more work than ${flagOf("maxWork")} allows (${this.maxWork}).`;
    throw new Refusal(422, "BRIDGE_LIMIT", message);
  }
}
