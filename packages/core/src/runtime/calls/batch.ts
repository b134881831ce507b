// The calls of a batch tool queue up in groups: a loop's column, or calls that were made one by one. A flush joins the
// groups in order, cuts them at `maxBatchSize` into real calls, and hands each group its own part of each reply.

import { isError } from "@bridgelang/stdlib/internal";
import type { Tool } from "../tools/tools.js";
import { NamedFailure, thrown, type Failure } from "../values/failure.js";
import { Call, type CallingRun, type Done } from "./call.js";
import { afterPromiseJobs } from "./scheduling.js";

/** Calls that stand next to one another in a batch. */
export interface CallGroup {
  readonly inputs: unknown[] | undefined;
  /** In a shared scope, a real call is timed, traced and logged by the run of its first input. */
  callerOf(n: number): { run: CallingRun; tool: number };
  /** Takes the results of the inputs from `from` up to `to`. That of input `n` is `reply[n + shift]`. */
  receive(from: number, to: number, reply: unknown[], shift: number): void;
}

/** The part of a group that went into one real call. */
interface Slice {
  group: CallGroup;
  from: number;
  to: number;
}

/** An Error in the reply fails its own call alone, and so does an item that cannot be read. */
export function resultAt(reply: unknown[], index: number): unknown {
  try {
    const result = reply[index];
    return isError(result) ? thrown("tool", result) : result;
  } catch (error) {
    return thrown("tool", error);
  }
}

interface Caller {
  run: CallingRun;
  tool: number;
  target: unknown;
  done: Done<never>;
  next: Caller | undefined;
}

/** The callers are linked, since growing a second array slows a loop by a tenth. */
class IndividualCalls implements CallGroup {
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
      if (!run.isHalted) done(target as never, resultAt(reply, n + shift), 0);
    }
  }
}

function failAll({ group, from, to }: Slice, failure: Failure): Failure[] {
  return Array.from({ length: to - from }, (_, n) => {
    const { run, tool } = group.callerOf(from + n);
    return failure instanceof NamedFailure ? failure.renamed(run.tools[tool]!.name) : failure;
  });
}

function scatter(slices: Slice[], reply: unknown): void {
  const results = Array.isArray(reply) ? reply : slices.flatMap((slice) => failAll(slice, reply as Failure));
  let offset = 0;
  for (const { group, from, to } of slices) {
    group.receive(from, to, results, offset - from);
    offset += to - from;
  }
}

/** Makes the real calls, as many as `maxBatchSize` needs. */
export function sendBatch(groups: CallGroup[], maxBatchSize: number): void {
  let slices: Slice[] = [];
  let inputs: unknown[] = [];

  function send(): void {
    const { run, tool } = slices[0]!.group.callerOf(slices[0]!.from);
    run.dispatch(new Call(run, tool, slices, scatter, inputs.length), inputs);
    slices = [];
    inputs = [];
  }

  for (const group of groups) {
    const all = group.inputs!;
    for (let from = 0, to = 0, { length } = all; from < length; from = to) {
      to = Math.min(length, from + maxBatchSize - inputs.length);
      slices.push({ group, from, to });
      if (inputs.length === 0) inputs = to - from === length ? all : all.slice(from, to);
      else for (let n = from; n < to; n++) inputs.push(all[n]);
      if (inputs.length === maxBatchSize) send();
    }
  }
  if (inputs.length > 0) send();
}

/** Collects the calls of one batch tool in one scope. */
export class BatchQueue {
  private groups: CallGroup[] = [];
  /** The last of `groups`, while it takes more calls. */
  private individualCalls: IndividualCalls | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(
    readonly fn: unknown,
    private readonly tool: Tool,
  ) {}

  add(group: CallGroup): void {
    this.individualCalls = undefined;
    if (this.groups.push(group) > 1) return;
    const flush = (): void => sendBatch(this.take(), this.tool.maxBatchSize);
    if (this.tool.flushIntervalMs > 0) this.timer = setTimeout(flush, this.tool.flushIntervalMs);
    else afterPromiseJobs(flush);
  }

  addCall(run: CallingRun, tool: number, input: unknown, target: unknown, done: Done<never>): void {
    let { individualCalls } = this;
    if (!individualCalls) {
      this.add((individualCalls = new IndividualCalls()));
      this.individualCalls = individualCalls;
    }
    individualCalls.add(input, { run, tool, target, done, next: undefined });
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.take();
  }

  private take(): CallGroup[] {
    const { groups } = this;
    this.groups = [];
    this.individualCalls = undefined;
    return groups;
  }
}
