// A loop whose elements only call tools and then compute runs by column: gather each tool's inputs, call, and build
// the elements when all results are in. It needs no frame or continuation per element, and a batch needs no call record.
// A table builds its elements once, when `pending` reaches zero. Standalone modules use the public members by name.

import { sendBatch, resultAt, type CallGroup } from "./batch.js";
import type { Run } from "../run.js";

export class Table<Frame> {
  /** Per element that passed the guards: its item or frame. For a failed guard, the failure. */
  readonly rows: unknown[];
  readonly columns: Column[] = [];
  /** Results and outer cells still to come, and one for the gathering itself. */
  pending = 1;
  /** Whether an element has passed the guards yet. The first to do so starts the outer cells that all of them read. */
  hasRows = false;

  private readonly capacity: number;

  /** `items` is the loop's own copy of its list, which the rows overwrite. The first stored modules give its length. */
  constructor(
    readonly run: Run,
    items: unknown[] | number,
    readonly frame: Frame,
    private readonly build: (table: Table<Frame>) => void,
  ) {
    // oxlint-disable-next-line unicorn/no-new-array -- the length is meant
    this.rows = typeof items === "number" ? new Array<unknown>(items) : items;
    this.capacity = this.rows.length;
  }

  addColumn(tool: number, memo: number | undefined, isOnlyCaller: boolean): Column {
    const column = new Column(this as Table<unknown>, tool, memo, isOnlyCaller, this.capacity);
    this.columns.push(column);
    return column;
  }

  close(count: number): void {
    if (count < this.capacity) this.rows.length = count;
    for (const column of this.columns) column.close();
    this.countDown(1);
  }

  countDown(count: number): void {
    if ((this.pending -= count) === 0) this.build(this);
  }
}

export function countDownTable(table: Table<unknown>): void {
  table.countDown(1);
}

function settleRow(column: Column, value: unknown, row: number): void {
  column.values[row] = value;
  column.table.countDown(1);
}

export class Column implements CallGroup {
  /** By row. An engine writes the failure of an input here itself. */
  readonly values: unknown[];
  /** What goes into the batch, when the tool takes one. */
  readonly inputs: unknown[] | undefined;
  /** The row of each input, once a row has been left out. */
  private rowOf: number[] | undefined = undefined;
  private size = 0;

  constructor(
    readonly table: Table<unknown>,
    readonly tool: number,
    private readonly memo: number | undefined,
    private readonly isOnlyCaller: boolean,
    capacity: number,
  ) {
    /* oxlint-disable unicorn/no-new-array -- the length is meant */
    this.values = new Array<unknown>(capacity);
    this.inputs = table.run.tools[tool]!.mode === "batch" && memo === undefined ? new Array(capacity) : undefined;
    /* oxlint-enable unicorn/no-new-array */
  }

  add(row: number, input: unknown): void {
    if (this.inputs === undefined) {
      this.table.pending++;
      this.table.run.call(this.tool, input, this, settleRow, row, this.memo);
      return;
    }
    if (row !== this.size) (this.rowOf ??= Array.from({ length: this.size }, (_, n) => n)).push(row);
    this.inputs[this.size++] = input;
  }

  close(): void {
    if (this.inputs === undefined || this.size === 0) return;
    if (this.size < this.inputs.length) this.inputs.length = this.size;
    this.table.pending += this.size;
    const { run } = this.table;
    const { maxBatchSize, flushIntervalMs } = run.tools[this.tool]!;
    // Waiting for more inputs costs a turn of the event loop, which is wasted when none can come.
    if (this.isOnlyCaller && flushIntervalMs === 0 && run.isAloneWith(this.tool)) sendBatch([this], maxBatchSize);
    else run.batchQueueOf(this.tool)?.add(this);
  }

  callerOf(): { run: Run; tool: number } {
    return { run: this.table.run, tool: this.tool };
  }

  receive(from: number, to: number, reply: unknown[], shift: number): void {
    const { values, rowOf } = this;
    for (let n = from; n < to; n++) values[rowOf ? rowOf[n]! : n] = resultAt(reply, n + shift);
    this.table.countDown(to - from);
  }
}
