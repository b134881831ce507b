import { Call, type Done } from "./call.js";
import { Failure, NamedFailure, thrown } from "../values/failure.js";
import type { Run } from "../run.js";
import { afterPromiseJobs } from "./scheduling.js";
import type { Tool } from "../tools/tools.js";

/** A stretch of a batch's inputs whose results go to one place. */
export interface Stretch {
  readonly inputs: unknown[] | undefined;
  /** In a shared scope, a real call is timed, traced and logged by the run of its first input. */
  callerOf(n: number): { run: Run; tool: number };
  /** Takes the results of the inputs from `from` up to `to`. That of input `n` is `reply[n + shift]`. */
  receive(from: number, to: number, reply: unknown[], shift: number): void;
}

interface Slice {
  stretch: Stretch;
  from: number;
  to: number;
}

export const toResult = (result: unknown): unknown => (result instanceof Error ? thrown("tool", result) : result);

interface Caller {
  run: Run;
  tool: number;
  target: unknown;
  done: Done<never>;
  next: Caller | undefined;
}

/** Calls that were made one by one. The callers are linked, since growing a second array slows a loop by a tenth. */
class Singles implements Stretch {
  readonly inputs: unknown[] = [];
  private first: Caller | undefined = undefined;
  private last: Caller | undefined = undefined;
  /** Made only for a batch that is split, or that fails. */
  private indexed: Caller[] | undefined = undefined;

  add(input: unknown, caller: Caller): void {
    this.inputs.push(input);
    if (this.last === undefined) this.first = caller;
    else this.last.next = caller;
    this.last = caller;
  }

  callerOf(n: number): Caller {
    if (n === 0) return this.first!;
    if (this.indexed === undefined) {
      this.indexed = [];
      for (let caller = this.first; caller; caller = caller.next) this.indexed.push(caller);
    }
    return this.indexed[n]!;
  }

  receive(from: number, to: number, reply: unknown[], shift: number): void {
    for (let n = from, caller = this.callerOf(from); n < to; n++, caller = caller.next!) {
      const { run, target, done } = caller;
      if (!run.isHalted) done(target as never, toResult(reply[n + shift]), 0);
    }
  }
}

function failAll({ stretch, from, to }: Slice, failure: Failure): Failure[] {
  return Array.from({ length: to - from }, (_, n) => {
    const { run, tool } = stretch.callerOf(from + n);
    return failure instanceof NamedFailure ? failure.renamed(run.tools[tool]!.name) : failure;
  });
}

function scatter(slices: Slice[], reply: unknown): void {
  const results = reply instanceof Failure ? slices.flatMap((slice) => failAll(slice, reply)) : (reply as unknown[]);
  let offset = 0;
  for (const { stretch, from, to } of slices) {
    stretch.receive(from, to, results, offset - from);
    offset += to - from;
  }
}

/** Makes the real calls, as many as `maxBatchSize` needs. */
export function sendBatch(stretches: Stretch[], maxBatchSize: number): void {
  let slices: Slice[] = [];
  let inputs: unknown[] = [];

  function send(): void {
    const { run, tool } = slices[0]!.stretch.callerOf(slices[0]!.from);
    run.dispatch(new Call(run, tool, slices, scatter, inputs.length), inputs);
    slices = [];
    inputs = [];
  }

  for (const stretch of stretches) {
    const all = stretch.inputs!;
    for (let from = 0, to = 0, { length } = all; from < length; from = to) {
      to = Math.min(length, from + maxBatchSize - inputs.length);
      slices.push({ stretch, from, to });
      if (inputs.length === 0) inputs = to - from === length ? all : all.slice(from, to);
      else for (let n = from; n < to; n++) inputs.push(all[n]);
      if (inputs.length === maxBatchSize) send();
    }
  }
  if (inputs.length > 0) send();
}

/** Collects the calls of one batch tool in one scope. */
export class Batch {
  private waiting: Stretch[] = [];
  /** The last of `waiting`, while it takes more calls. */
  private singles: Singles | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(
    readonly fn: unknown,
    private readonly tool: Tool,
  ) {}

  add(stretch: Stretch): void {
    this.singles = undefined;
    if (this.waiting.push(stretch) > 1) return;
    const flush = (): void => sendBatch(this.take(), this.tool.maxBatchSize);
    if (this.tool.flushIntervalMs > 0) this.timer = setTimeout(flush, this.tool.flushIntervalMs);
    else afterPromiseJobs(flush);
  }

  addSingle(run: Run, tool: number, input: unknown, target: unknown, done: Done<never>): void {
    let { singles } = this;
    if (!singles) {
      this.add((singles = new Singles()));
      this.singles = singles;
    }
    singles.add(input, { run, tool, target, done, next: undefined });
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.take();
  }

  private take(): Stretch[] {
    const { waiting } = this;
    this.waiting = [];
    this.singles = undefined;
    return waiting;
  }
}
