import type { RunScope } from "@bridgelang/core";
import { Failure, SharedState } from "@bridgelang/core/internal";
import type { Exchange } from "../http/exchange.js";
import { Refusal } from "../http/reply.js";
import { flagOf } from "../limits.js";
import type { Settings } from "../options.js";

/** As in GraphQL, so that the limit means one thing. */
const WORK_PER_CALL = 20;

/** Halts the run of a JSON route when its calls pass the bound on work. A client's list can decide how many it makes. */
export class CallMeter {
  private readonly state = new SharedState();
  private work = 0;

  constructor(
    private readonly exchange: Exchange,
    private readonly settings: Settings,
  ) {
    this.state.meter = this;
  }

  get scope(): RunScope {
    return this.state as unknown as RunScope;
  }

  countCall(): void {
    const { exchange, settings } = this;
    const { maxWork } = settings.limits;
    if ((this.work += WORK_PER_CALL) <= maxWork && settings.pool.add(exchange, WORK_PER_CALL)) return;
    exchange.refusal ??= new Refusal(
      422,
      "BRIDGE_LIMIT",
      `The request needs more work than ${flagOf("maxWork")} allows (${maxWork}).`,
    );
    this.state.halt(new Failure("abort", exchange.refusal.message));
  }
}
