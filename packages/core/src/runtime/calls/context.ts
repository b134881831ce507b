import type { Logger, ToolContext } from "@bridgelang/stdlib";
import { ENGINE_CALL, type EngineCall } from "@bridgelang/stdlib/internal";
import type { Failure } from "../values/failure.js";

export class CallContext implements ToolContext {
  private controller: AbortController | undefined = undefined;
  private reason: Failure | undefined = undefined;
  /** Truly private, so that a tool which logs or serializes its context does not meet the whole run. */
  readonly #call: EngineCall | undefined;

  constructor(
    readonly logger: Logger,
    call?: EngineCall,
  ) {
    this.#call = call;
  }

  /** An AbortController costs more than a whole call, so it is made only for a tool that asks. */
  get signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController();
      if (this.reason) this.controller.abort(this.reason.toError());
    }
    return this.controller.signal;
  }

  /** A proxy or an heir of the context has none, and its signal is used. */
  get [ENGINE_CALL](): EngineCall | undefined {
    return #call in this ? this.#call : undefined;
  }

  static abort(context: CallContext, reason: Failure): void {
    context.reason = reason;
    context.controller?.abort(reason.toError());
  }

  static reasonOf(context: CallContext): Failure | undefined {
    return context.reason;
  }
}
