import { getOrCreate } from "../collections.js";
import type { Cell, Plan, Scope, Step, WaitStep } from "../plan/types.js";
import type { Start } from "../runtime/program.js";
import { Layout, splitMarks, withMarksOf, type Task, type Builder, type Evaluate, type Settle } from "./frames.js";
import { ColumnLoop, ElementLoop } from "./loops.js";
import { buildValue } from "./values.js";
import { CellNode, Tail, Wait } from "./waits.js";

/** A plan as a tree of nodes, built once and pulled with one frame per scope. */
class ExecutionTree implements Builder {
  readonly layout: Layout;
  readonly start: Start;
  private readonly cells = new Map<Cell, CellNode>();
  private readonly waits = new Map<WaitStep, Wait>();

  constructor({ scopes, body }: Plan) {
    this.layout = new Layout(scopes);
    for (const { cells } of scopes) for (const cell of cells) this.fillCell(cell);
    this.start = this.buildStart(body, scopes[0]!);
  }

  private buildStart(body: Step, root: Scope): Start {
    const frames = this.layout.frameMaker(root);
    if (!body.isAsync) {
      const evaluate = this.value(body, root);
      return (run) => run.finish(evaluate(frames.make(run, undefined, undefined)));
    }
    const tail = this.tail(body, root, (frame, output) => frame.run.finish(output));
    return (run) => tail.begin(frames.make(run, undefined, undefined));
  }

  cellOf(cell: Cell): CellNode {
    const create = (): CellNode =>
      new CellNode(this.layout.slotOf(cell), cell.hasSubscribers, cell.isDetached === true);
    return getOrCreate(this.cells, cell, create);
  }

  private waitOf(wait: WaitStep): Wait {
    return getOrCreate(this.waits, wait, () => new Wait(this.layout.slotOf(wait)));
  }

  private fillCell(cell: Cell): void {
    const node = this.cellOf(cell);
    node.listeners = cell.listeners.map((wait) => this.waitOf(wait));
    if (cell.isAsync) node.body = this.tail(cell.body, cell.scope, (frame, value) => node.settle(frame, value));
    else node.value = this.value(cell.body, cell.scope);
  }

  value(step: Step, at: Scope): Evaluate {
    return buildValue(this, step, at);
  }

  tail(marked: Step, at: Scope, settle: Settle): Task {
    const { marks, step } = splitMarks(marked);
    if (step.kind === "map" && step.isAsync) {
      // The marks come before the list, so they can be the list's.
      const list = withMarksOf(marked, step.list);
      return new (step.columns ? ColumnLoop : ElementLoop)(this, { ...step, list }, at, settle);
    }
    if (step.kind !== "wait") return new Tail(this, step, at, marks, settle);
    const wait = this.waitOf(step);
    wait.marks = marks;
    wait.rest = this.tail(step.next, at, settle);
    wait.awaited = step.cells.map((cell) => ({
      cell: this.cellOf(cell),
      hops: at.depth - cell.scope.depth,
      subscribes: !cell.listeners.includes(step),
    }));
    return wait;
  }
}

export function interpret(plan: Plan): Start {
  return new ExecutionTree(plan).start;
}
