import { getOrCreate } from "../collections.js";
import type { Cell, Plan, Scope, Step, WaitStep } from "../plan/types.js";
import { IDLE, notify, PENDING, type Subscribers } from "../runtime/cells.js";
import { Failure } from "../runtime/failure.js";
import type { Start } from "../runtime/program.js";
import { ancestor, Layout, type Begin, type Builder, type Evaluate, type Settle } from "./frames.js";
import { buildAsyncMap } from "./loops.js";
import { Operand } from "./operand.js";
import { buildValue, fallsBack, withMark } from "./values.js";

const UNBUILT = (): void => {};

/** A plan as a tree of closures, built once and pulled with one frame per scope. */
class ExecutionTree implements Builder {
  readonly layout: Layout;
  readonly start: Start;
  private readonly starters = new Map<Cell, { start: Evaluate }>();
  private readonly resumers = new Map<WaitStep, { slot: number; resume: Begin }>();

  constructor({ scopes, body }: Plan) {
    this.layout = new Layout(scopes);
    for (const { cells } of scopes) {
      for (const cell of cells) {
        this.starterOf(cell).start = cell.isAsync ? this.buildAsyncCell(cell) : this.value(cell.body, cell.scope);
      }
    }
    const makeFrame = this.layout.frameMaker(scopes[0]!);
    const begin = this.tail(body, scopes[0]!, (frame, output) => frame.run.finish(output));
    this.start = (run) => begin(makeFrame(run, undefined, undefined));
  }

  readonly starterOf = (cell: Cell): { start: Evaluate } =>
    getOrCreate(this.starters, cell, () => ({ start: UNBUILT }));

  private resumerOf(wait: WaitStep): { slot: number; resume: Begin } {
    return getOrCreate(this.resumers, wait, () => ({ slot: this.layout.slotOf(wait), resume: UNBUILT }));
  }

  value(step: Step, at: Scope): Evaluate {
    return buildValue(this, step, at);
  }

  tail(step: Step, at: Scope, settle: Settle): Begin {
    if (!step.isAsync) {
      const operand = new Operand(this, step, at);
      return (frame) => settle(frame, operand.read(frame));
    }
    if (step.kind === "wait") return this.buildWait(step, at, settle);
    if (step.kind === "map") return buildAsyncMap(this, step, at, settle);
    if (step.kind === "mark") return withMark(step.bits, this.tail(step.args[0]!, at, settle));

    const first = new Operand(this, step.args[0]!, at);
    const [second, third] = step.args.slice(1).map((arm) => this.tail(arm, at, settle));
    if (step.kind === "fallback") {
      const { operator } = step;
      return (frame) => {
        const value = first.read(frame);
        if (fallsBack(operator, value)) second!(frame);
        else settle(frame, value);
      };
    }
    return (frame) => {
      const head = first.read(frame);
      if (head instanceof Failure) settle(frame, head.whole());
      else if (step.kind === "call") frame.run.call(step.tool, head, frame, settle, 0, step.memo);
      else (head ? second : third)!(frame);
    };
  }

  private buildWait(wait: WaitStep, at: Scope, settle: Settle): Begin {
    const resumer = this.resumerOf(wait);
    const counter = resumer.slot;
    const resume = (resumer.resume = this.tail(wait.args[0]!, at, settle));
    const countDown: Begin = (frame) => {
      if (--(frame.slots[counter] as number) === 0) resume(frame);
    };
    const awaited = wait.cells.map((cell) => ({
      slot: this.layout.slotOf(cell),
      hops: at.depth - cell.scope.depth,
      starter: this.starterOf(cell),
      isAsync: cell.isAsync,
      subscribes: !cell.listeners.includes(wait),
    }));
    return (frame) => {
      let pending = 0;
      for (let n = 0; n < awaited.length; n++) {
        const { slot, hops, starter, isAsync, subscribes } = awaited[n]!;
        const owner = ancestor(frame, hops);
        if (owner.slots[slot] === IDLE) {
          const value = starter.start(owner);
          if (!isAsync) owner.slots[slot] = value;
        }
        if (owner.slots[slot] !== PENDING) continue;
        pending++;
        if (subscribes) ((owner.slots[slot + 1] ??= []) as Subscribers).push(countDown, frame);
      }
      if (pending > 0) frame.slots[counter] = pending;
      else resume(frame);
    };
  }

  private buildAsyncCell(cell: Cell): Begin {
    const { hasSubscribers, isDetached } = cell;
    const slot = this.layout.slotOf(cell);
    const listeners = cell.listeners.map((wait) => this.resumerOf(wait));
    const begin = this.tail(cell.body, cell.scope, (frame, value) => {
      frame.slots[slot] = value;
      // All count down before any resumes, since one may start another, which has then not counted this cell.
      let ready = 0;
      for (let n = 0; n < listeners.length; n++)
        if (--(frame.slots[listeners[n]!.slot] as number) === 0) ready |= 1 << n;
      for (let n = 0; ready !== 0; n++, ready >>>= 1) if (ready & 1) listeners[n]!.resume(frame);
      if (hasSubscribers && frame.slots[slot + 1]) notify(frame.slots[slot + 1] as Subscribers);
      if (isDetached) frame.run.release();
    });
    return (frame) => {
      frame.slots[slot] = PENDING;
      if (isDetached) frame.run.hold();
      begin(frame);
    };
  }
}

export function interpret(plan: Plan): Start {
  return new ExecutionTree(plan).start;
}
