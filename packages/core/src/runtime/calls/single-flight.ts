// Of the equal calls that a scope makes in one synchronous stretch, only the first reaches a tool that allows it. No
// write can end between them, so its outcome is as fresh for the others as their own would have been.

import type { CallMerging } from "@bridgelang/stdlib/internal";
import type { Call } from "./call.js";

const RESOLVED = /* @__PURE__ */ Promise.resolve();

/** Whether the two would call the same function, and wait for it as long. */
function areAlike(a: Call, b: Call): boolean {
  return a.run.functions[a.tool] === b.run.functions[b.tool] && a.run.timeoutMs === b.run.timeoutMs;
}

export class SingleFlight {
  private leaders: Map<string, { call: Call; input: unknown }> | undefined = undefined;

  /** Has the call follow an equal one, or else dispatches it. */
  enter(call: Call, input: unknown, merging: CallMerging): void {
    const key = merging.keyOf(input);
    const leader = this.leaders?.get(key);
    if (leader?.call.isInFlight && areAlike(leader.call, call) && merging.areEqual(leader.input, input)) {
      return call.follow(leader.call, input);
    }
    call.run.dispatch(call, input);
    if (!call.isShareable) return;
    if (!this.leaders) void RESOLVED.then(() => (this.leaders = undefined));
    (this.leaders ??= new Map()).set(key, { call, input });
  }
}
