// The steps that wait, and the cells that they wait on.

import { eagerOperandsOf, lazyOperandsOf } from "../plan/operands.js";
import type { FallbackStep, Scope, Step } from "../plan/types.js";
import { IDLE, notify, PENDING, type Subscribers } from "../runtime/cells.js";
import { Failure, isCaught } from "../runtime/values/failure.js";
import { ancestor } from "./frames.js";
import type { Task, Builder, Frame, Marks, Evaluate, Settle, Thunk } from "./frames.js";

/** Whether a fallback goes on to its right side, given the value of its left. */
function fallsBack(operator: FallbackStep["operator"], value: unknown): boolean {
  if (operator === "||") return !value;
  if (operator === "??") return value == null;
  return value instanceof Failure && isCaught(value, operator);
}

export class Wait implements Task {
  awaited: { cell: Thunk; hops: number; subscribes: boolean }[] = [];
  marks: Marks | undefined = undefined;
  rest: Task | undefined = undefined;
  private readonly onSettled = (frame: Frame): void => {
    if (this.countDown(frame)) this.rest!.begin(frame);
  };

  constructor(private readonly slot: number) {}

  /** True when that was the last cell. */
  countDown(frame: Frame): boolean {
    return --(frame.slots[this.slot] as number) === 0;
  }

  begin(frame: Frame): void {
    const { awaited } = this;
    this.marks?.set(frame.run);
    let pending = 0;
    for (let n = 0; n < awaited.length; n++) {
      const { cell, hops, subscribes } = awaited[n]!;
      const owner = ancestor(frame, hops);
      if (owner.slots[cell.slot] === IDLE) cell.start(owner);
      if (owner.slots[cell.slot] !== PENDING) continue;
      pending++;
      if (subscribes) ((owner.slots[cell.slot + 1] ??= []) as Subscribers).push(this.onSettled, frame);
    }
    if (pending > 0) frame.slots[this.slot] = pending;
    else this.rest!.begin(frame);
  }
}

export class CellNode implements Thunk {
  /** It has one of these two. */
  value: Evaluate | undefined = undefined;
  body: Task | undefined = undefined;
  listeners: Wait[] = [];

  constructor(
    readonly slot: number,
    private readonly hasSubscribers: boolean,
    private readonly isDetached: boolean,
  ) {}

  read(frame: Frame): unknown {
    const value = frame.slots[this.slot];
    return value === IDLE ? (frame.slots[this.slot] = this.value!(frame)) : value;
  }

  start(frame: Frame): void {
    if (this.value !== undefined) return void this.read(frame);
    frame.slots[this.slot] = PENDING;
    if (this.isDetached) frame.run.hold();
    this.body!.begin(frame);
  }

  settle(frame: Frame, value: unknown): void {
    const { slot, listeners } = this;
    frame.slots[slot] = value;
    // All count down before any resumes, since one may start another, which has then not counted this cell.
    let first: Wait | undefined;
    let others: Wait[] | undefined;
    for (let n = 0; n < listeners.length; n++) {
      const wait = listeners[n]!;
      if (!wait.countDown(frame)) continue;
      if (first === undefined) first = wait;
      else (others ??= []).push(wait);
    }
    first?.rest!.begin(frame);
    if (others !== undefined) for (const wait of others) wait.rest!.begin(frame);
    if (this.hasSubscribers && frame.slots[slot + 1]) notify(frame.slots[slot + 1] as Subscribers);
    if (this.isDetached) frame.run.release();
  }
}

/**
 * Computes a value, and then settles with it, calls a tool with it, or lets it choose what comes next. One class does
 * all of these, so that the places which begin a task see few kinds of object.
 */
export class Tail implements Task {
  private readonly head: Evaluate;
  private readonly tool: number;
  private readonly memo: number | undefined;
  private readonly fallback: FallbackStep["operator"] | undefined;
  /** What follows a truthy head; also a fallback's right side. */
  private readonly whenTrue: Task | undefined;
  private readonly whenFalse: Task | undefined;

  constructor(
    builder: Builder,
    step: Step,
    at: Scope,
    private readonly marks: Marks | undefined,
    private readonly settle: Settle,
  ) {
    const call = step.isAsync && step.kind === "call" ? step : undefined;
    const [first, second] = step.isAsync ? lazyOperandsOf(step).map((arm) => builder.tail(arm, at, settle)) : [];
    this.head = builder.value(step.isAsync ? eagerOperandsOf(step)[0]! : step, at);
    this.tool = call?.tool ?? -1;
    this.memo = call?.memo;
    this.fallback = step.isAsync && step.kind === "fallback" ? step.operator : undefined;
    this.whenTrue = first;
    // A sequence or fallback has one way on, whatever its head gives.
    this.whenFalse = second ?? first;
  }

  begin(frame: Frame): void {
    const { tool, fallback, whenTrue, settle } = this;
    this.marks?.set(frame.run);
    const value = this.head(frame);
    if (tool < 0 && (whenTrue === undefined || (fallback !== undefined && !fallsBack(fallback, value)))) {
      settle(frame, value);
    } else if (fallback === undefined && value instanceof Failure) {
      settle(frame, value.whole());
    } else if (tool >= 0) {
      frame.run.call(tool, value, frame, settle, 0, this.memo);
    } else {
      (value ? whenTrue : this.whenFalse)!.begin(frame);
    }
  }
}
