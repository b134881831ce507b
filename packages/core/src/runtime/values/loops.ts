import type { Done } from "../calls/call.js";
import { Failure, firstPartOf, LoopSignal, PartialFailure, type FailedPart } from "./failure.js";
import { collectParts } from "./objects.js";

/** The result of a mapping or list in which some element failed, or was dropped from `loop`. */
export function sortOutElements(elements: unknown[], loop?: number): unknown {
  const kept: unknown[] = [];
  const parts: FailedPart[] = [];
  let first: FailedPart | undefined;
  for (const element of elements) {
    if (element instanceof LoopSignal) {
      if (element.loop !== loop) return element;
      if (element.isBreak) break;
    } else if (element instanceof Failure) {
      first ??= firstPartOf(element, 0);
      kept.push(collectParts(parts, kept.length, element, 0));
    } else {
      kept.push(element);
    }
  }
  return first ? new PartialFailure(first, kept, parts) : kept;
}

/** Whether a guard's verdict drops only its own element, which then needs no place among the results. */
export function skipsElement(verdict: Failure, loop: number): boolean {
  return verdict instanceof LoopSignal && !verdict.isBreak && verdict.loop === loop;
}

/** The results of a mapping whose elements settle one by one. */
export class Elements<Frame> {
  private readonly results: unknown[];
  /** Below zero until `close`, since elements may settle while later ones are still being started. */
  private pending = 0;
  private hasFailures = false;

  constructor(
    capacity: number,
    private readonly loop: number,
    private readonly frame: Frame,
    private readonly done: Done<Frame>,
  ) {
    // oxlint-disable-next-line unicorn/no-new-array -- the length is meant
    this.results = new Array<unknown>(capacity);
  }

  settle(index: number, result: unknown): void {
    this.results[index] = result;
    if (result instanceof Failure) this.hasFailures = true;
    if (--this.pending === 0) this.finish();
  }

  close(count: number): void {
    if (count < this.results.length) this.results.length = count;
    if ((this.pending += count) === 0) this.finish();
  }

  private finish(): void {
    this.done(this.frame, this.hasFailures ? sortOutElements(this.results, this.loop) : this.results, 0);
  }
}
