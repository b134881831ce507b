import { read, unmarked } from "../plan/steps.js";
import type { CallStep, MapStep, Scope, WaitStep } from "../plan/types.js";
import { IDLE, PENDING, type Subscribers } from "../runtime/cells.js";
import { countDownTable, Table } from "../runtime/calls/columns.js";
import { Failure, LoopSignal } from "../runtime/values/failure.js";
import { Elements, skipsElement, sortOutElements } from "../runtime/values/loops.js";
import { ancestor, Marks, splitMarks, withMarksOf } from "./frames.js";
import type { Task, Builder, Frame, FrameMaker, Evaluate, Settle, Thunk } from "./frames.js";

export function buildFrames({ layout }: Builder, scope: Scope): (list: unknown, parent: Frame) => Frame[] | null {
  const frames = layout.frameMaker(scope);
  const frameOf = (parent: Frame, item: unknown, position: number): Frame => {
    const frame = frames.make(parent.run, parent, item);
    frame.position = position;
    return frame;
  };
  return (list, parent) => (list as unknown[] | null)?.map((item, n) => frameOf(parent, item, n)) ?? null;
}

/** What every kind of loop does: finding the list, and taking each element through its gate. */
class Walk {
  readonly frames: FrameMaker;
  readonly needsFrame: boolean;
  readonly loop: number;
  readonly isOverFrames: boolean;
  private readonly list: Evaluate;
  private readonly gate: Evaluate | undefined;
  private readonly empty: Marks;
  private readonly filled: Marks;

  constructor(builder: Builder, step: MapStep, at: Scope) {
    const { list, gate, scope, loop, isOverFrames, emptyBits, filledBits } = step;
    this.frames = builder.layout.frameMaker(scope);
    this.needsFrame = scope.needsFrame;
    this.loop = loop;
    this.isOverFrames = isOverFrames;
    this.list = builder.value(list, at);
    this.gate = gate && builder.value(gate, scope);
    this.empty = new Marks(emptyBits);
    this.filled = new Marks(filledBits);
  }

  /** Gives the array, or else the result of the whole mapping. */
  findList(frame: Frame): unknown {
    const list = this.list(frame);
    if (!Array.isArray(list)) return list instanceof Failure ? list.whole() : null;
    (list.length === 0 ? this.empty : this.filled).set(frame.run);
    return list;
  }

  /** The frame of one item. Where nothing outlives an element's turn, the last one's serves again. */
  enter(frame: Frame, list: unknown[], position: number, last: Frame | undefined): Frame {
    const item = list[position];
    const element = last === undefined || this.needsFrame ? this.frames.make(frame.run, frame, undefined) : last;
    if (this.isOverFrames) element.parent = item as Frame;
    else element.item = item;
    element.position = position;
    return element;
  }

  /** The failure or the signal that keeps the element from starting. */
  refusalOf(element: Frame): Failure | undefined {
    const verdict = this.gate?.(element);
    return verdict instanceof Failure ? verdict.whole() : undefined;
  }
}

export class SyncLoop {
  private readonly walk: Walk;
  private readonly body: Evaluate;

  constructor(builder: Builder, step: MapStep, at: Scope) {
    this.walk = new Walk(builder, step, at);
    this.body = builder.value(step.element, step.scope);
  }

  evaluate(frame: Frame): unknown {
    const { walk, body } = this;
    const list = walk.findList(frame);
    if (!Array.isArray(list)) return list;
    // Each result takes the place of an item that has been used.
    const results: unknown[] = walk.isOverFrames ? list.slice() : list;
    let hasFailures = false;
    let count = 0;
    for (let n = 0, element: Frame | undefined; n < results.length; n++) {
      const refusal = walk.refusalOf((element = walk.enter(frame, list, n, element)));
      if (refusal && skipsElement(refusal, walk.loop)) continue;
      const result = (results[count++] = refusal ?? body(element));
      if (result instanceof Failure) hasFailures = true;
      if (refusal instanceof LoopSignal) break;
    }
    if (count < results.length) results.length = count;
    return hasFailures ? sortOutElements(results, walk.loop) : results;
  }
}

const settleElement: Settle = (element, result) => element.elements!.settle(element.index, result);

/** Each element waits by itself. */
export class ElementLoop implements Task {
  private readonly walk: Walk;
  private readonly body: Task;

  constructor(
    builder: Builder,
    step: MapStep,
    at: Scope,
    private readonly settle: Settle,
  ) {
    this.walk = new Walk(builder, step, at);
    this.body = builder.tail(step.element, step.scope, settleElement);
  }

  begin(frame: Frame): void {
    const { walk, body } = this;
    const list = walk.findList(frame);
    if (!Array.isArray(list)) return this.settle(frame, list);
    const elements = new Elements(list.length, walk.loop, frame, this.settle);
    let count = 0;
    for (let n = 0, { length } = list; n < length; n++) {
      const element = walk.enter(frame, list, n, undefined);
      const refusal = walk.refusalOf(element);
      if (!refusal) {
        element.elements = elements;
        element.index = count++;
        body.begin(element);
      } else if (!skipsElement(refusal, walk.loop)) {
        elements.settle(count++, refusal);
        if (refusal instanceof LoopSignal) break;
      }
    }
    elements.close(count);
  }
}

/** What an element does for one of the cells that it waits for. */
interface Gather {
  /** The cell's place among the columns, or -1. */
  column: number;
  /** A column's input, or the read of a cell that needs no waiting. */
  value: Evaluate | undefined;
  /** Else the cell is in an outer frame, and all elements wait for it as one. */
  cell: Thunk;
  hops: number;
}

/** Gathers the inputs of every element, calls, and builds the elements when all results are in. */
export class ColumnLoop implements Task {
  private readonly walk: Walk;
  private readonly marks: Marks | undefined;
  private readonly gathers: Gather[];
  private readonly calls: CallStep[];
  private readonly slots: number[];
  private readonly body: Evaluate;
  private readonly onFilled = (table: Table<Frame>): void => this.build(table);

  constructor(
    builder: Builder,
    map: MapStep,
    at: Scope,
    private readonly settle: Settle,
  ) {
    const { scope, columns = [] } = map;
    const { marks, step } = splitMarks(map.element);
    const wait = step as WaitStep;
    const positions = new Map(columns.map((cell, n) => [cell, n]));
    this.walk = new Walk(builder, map, at);
    this.marks = marks;
    this.gathers = wait.cells.map((cell) => {
      const column = positions.get(cell) ?? -1;
      const value =
        column >= 0
          ? withMarksOf(cell.body, (unmarked(cell.body) as CallStep).input)
          : cell.isAsync
            ? undefined
            : read(cell);
      const hops = scope.depth - cell.scope.depth;
      return { column, value: value && builder.value(value, scope), cell: builder.cellOf(cell), hops };
    });
    this.calls = columns.map((cell) => unmarked(cell.body) as CallStep);
    this.slots = columns.map((cell) => builder.layout.slotOf(cell));
    this.body = builder.value(wait.next, scope);
  }

  begin(frame: Frame): void {
    const { walk } = this;
    const list = walk.findList(frame);
    if (!Array.isArray(list)) return this.settle(frame, list);
    const table = new Table(frame.run, list, frame, this.onFilled);
    const { rows } = table;
    for (const { tool, memo, isOnlyCaller } of this.calls) table.addColumn(tool, memo, isOnlyCaller!);
    let count = 0;
    for (let n = 0, element: Frame | undefined; n < rows.length; n++) {
      const refusal = walk.refusalOf((element = walk.enter(frame, list, n, element)));
      if (!refusal) {
        rows[count] = walk.needsFrame ? element : element.item;
        this.gather(table, count++, element);
      } else if (!skipsElement(refusal, walk.loop)) {
        rows[count++] = refusal;
        if (refusal instanceof LoopSignal) break;
      }
    }
    table.close(count);
  }

  private gather(table: Table<Frame>, row: number, element: Frame): void {
    const { gathers } = this;
    if (!table.hasRows) this.marks?.set(element.run);
    for (let n = 0; n < gathers.length; n++) {
      const { column, value, cell, hops } = gathers[n]!;
      if (value === undefined) {
        if (!table.hasRows) this.awaitOuter(table, cell, ancestor(element, hops));
        continue;
      }
      const input = value(element);
      if (column < 0) continue;
      if (input instanceof Failure) table.columns[column]!.values[row] = input.whole();
      else table.columns[column]!.add(row, input);
    }
    table.hasRows = true;
  }

  private awaitOuter(table: Table<Frame>, cell: Thunk, owner: Frame): void {
    if (owner.slots[cell.slot] === IDLE) cell.start(owner);
    if (owner.slots[cell.slot] !== PENDING) return;
    table.pending++;
    ((owner.slots[cell.slot + 1] ??= []) as Subscribers).push(countDownTable, table);
  }

  private build({ rows, columns, frame }: Table<Frame>): void {
    const { walk, slots, body } = this;
    const reused = walk.frames.make(frame.run, frame, undefined);
    let hasFailures = false;
    for (let row = 0; row < rows.length; row++) {
      let result = rows[row];
      if (!(result instanceof Failure)) {
        const element = walk.needsFrame ? (result as Frame) : reused;
        reused.item = result;
        for (let n = 0; n < slots.length; n++) element.slots[slots[n]!] = columns[n]!.values[row];
        rows[row] = result = body(element);
      }
      if (result instanceof Failure) hasFailures = true;
    }
    this.settle(frame, hasFailures ? sortOutElements(rows, walk.loop) : rows);
  }
}
