// A long list often repeats the few values that its nested bridge reads, such as an author's id. Parents that agree on
// them, in one synchronous stretch of one request, share a run. That is so only where nobody could tell: the run's tools
// are pure, or HTTP reads that the client would have sent once anyway.

import type { StartedRun } from "@bridgelang/core/internal";
import { isPlainObject, isPureTool } from "@bridgelang/stdlib/internal";

export interface Leader {
  run: StartedRun;
  input: Record<string, unknown>;
  /** Resolves when the run has ended, however it has. */
  ended: Promise<unknown>;
}

/** A place in a tree that branches on each value read. */
export interface Slot {
  leader: Leader | undefined;
  next: Map<unknown, Slot> | undefined;
}

const RESOLVED = /* @__PURE__ */ Promise.resolve();
const emptySlot = (): Slot => ({ leader: undefined, next: undefined });

/** Whether the run's outcome may stand for that of an equal run. It is certain only once the run has ended. */
export function mayStandForOthers({ isShareable, observer, tools, functions }: StartedRun): boolean {
  if (!isShareable || observer) return false;
  return tools!.every(({ merging }, n) => merging !== undefined || isPureTool(functions![n] ?? {}));
}

/** A resolver around the bridge's may give each parent other arguments. */
export function isSameInput(a: Leader["input"], b: Leader["input"]): boolean {
  for (const name in a) if (a[name] !== b[name]) return false;
  for (const name in b) if (!Object.hasOwn(a, name)) return false;
  return true;
}

/** The runs of one selection of one field. */
export class SharedRuns {
  private root: Slot | undefined = undefined;
  private request = 0;

  constructor(private readonly parentPaths: string[][]) {}

  /** Undefined for a parent whose values cannot be read without running the host's code. */
  slotOf(request: number, parent: unknown): Slot | undefined {
    if (this.root === undefined) void RESOLVED.then(() => (this.root = undefined));
    if (this.root === undefined || this.request !== request) this.root = emptySlot();
    this.request = request;
    let slot = this.root;
    for (const path of this.parentPaths) {
      let value = parent;
      for (const key of path) {
        const property = isPlainObject(value) ? Object.getOwnPropertyDescriptor(value, key) : undefined;
        if (property === undefined || property.get) return undefined;
        value = property.value;
      }
      let next = (slot.next ??= new Map()).get(value);
      if (!next) slot.next.set(value, (next = emptySlot()));
      slot = next;
    }
    return slot;
  }
}
