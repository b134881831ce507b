import { literal, read, unmarked } from "../plan/steps.js";
import type { CallStep, Cell, MapStep, Scope, Step, WaitStep } from "../plan/types.js";
import { IDLE, PENDING, type Subscribers } from "../runtime/cells.js";
import { countDownTable, Table } from "../runtime/columns.js";
import { Failure, LoopSignal } from "../runtime/failure.js";
import { Elements, skipsElement, sortOutElements } from "../runtime/loops.js";
import { masksOf } from "../runtime/trace-id.js";
import { ancestor } from "./frames.js";
import type { Begin, Builder, Evaluate, Frame, Settle } from "./frames.js";

/** Is given each element that the guards let through, or with a failure in place of its frame. */
type Visit<State> = (state: State, index: number, element: Frame, failure: Failure | undefined) => void;

export function buildFrames({ layout }: Builder, scope: Scope): (list: unknown, parent: Frame) => Frame[] | null {
  const makeFrame = layout.frameMaker(scope);
  return (list, parent) =>
    Array.isArray(list) ? Array.from(list, (item) => makeFrame(parent.run, parent, item)) : null;
}

/** Gives the array, or else the result of the whole mapping. */
function buildList(builder: Builder, { args, emptyBits, filledBits }: MapStep, at: Scope): Evaluate {
  const evaluate = builder.value(args[0]!, at);
  const [empty, filled] = [masksOf(emptyBits), masksOf(filledBits)];
  return (frame) => {
    const list = evaluate(frame);
    if (!Array.isArray(list)) return list instanceof Failure ? list.whole() : null;
    frame.run.mark(list.length === 0 ? empty : filled);
    return list;
  };
}

/** Gives a function that visits the elements of a list, and returns how many it visited. */
function buildWalk<State>(
  builder: Builder,
  step: MapStep,
  visit: Visit<State>,
): (frame: Frame, list: unknown[], state: State) => number {
  const { scope, loop, isOverFrames } = step;
  const makeFrame = builder.layout.frameMaker(scope);
  const guards = step.args[1]!.kind === "guards" ? builder.value(step.args[1]!, scope) : undefined;
  return (frame, list, state) => {
    let element: Frame | undefined;
    let count = 0;
    for (let n = 0, { length } = list; n < length; n++) {
      if (element === undefined || scope.needsFrame) element = makeFrame(frame.run, frame, undefined);
      if (isOverFrames) element.parent = list[n] as Frame;
      else element.item = list[n];
      const verdict = guards?.(element);
      if (!(verdict instanceof Failure)) {
        visit(state, count++, element, undefined);
      } else if (!skipsElement(verdict, loop)) {
        visit(state, count++, element, verdict);
        if (verdict instanceof LoopSignal) break;
      }
    }
    return count;
  };
}

export function buildSyncMap(builder: Builder, step: MapStep, at: Scope): Evaluate {
  const evaluateList = buildList(builder, step, at);
  const evaluate = builder.value(step.args[2]!, step.scope);
  const walk = buildWalk<{ results: unknown[]; hasFailures: boolean }>(
    builder,
    step,
    (state, index, element, failure) => {
      const result = failure ?? evaluate(element);
      if (result instanceof Failure) state.hasFailures = true;
      state.results[index] = result;
    },
  );
  return (frame) => {
    const list = evaluateList(frame);
    if (!Array.isArray(list)) return list;
    // oxlint-disable-next-line unicorn/no-new-array -- the length is meant
    const state = { results: new Array<unknown>(list.length), hasFailures: false };
    const count = walk(frame, list, state);
    if (count < state.results.length) state.results.length = count;
    return state.hasFailures ? sortOutElements(state.results, step.loop) : state.results;
  };
}

function buildElementLoop(builder: Builder, step: MapStep, settle: Settle): (frame: Frame, list: unknown[]) => void {
  const begin = builder.tail(step.args[2]!, step.scope, (element, result) =>
    element.elements!.settle(element.index, result),
  );
  const walk = buildWalk<Elements<Frame>>(builder, step, (elements, index, element, failure) => {
    if (failure) return elements.settle(index, failure);
    element.elements = elements;
    element.index = index;
    begin(element);
  });
  return (frame, list) => {
    const elements = new Elements(list.length, step.loop, frame, settle);
    elements.close(walk(frame, list, elements));
  };
}

/** `step` with the marks of `marked` around it. */
function remarked(marked: Step, step: Step): Step {
  return marked.kind === "mark" ? { ...marked, args: [step] } : step;
}

/** What one element does for one of the cells that it waits for. */
function buildGather(
  builder: Builder,
  cell: Cell,
  { scope, columns }: MapStep,
): (table: Table<Frame>, row: number, element: Frame) => void {
  const position = columns!.indexOf(cell);
  if (position >= 0) {
    const evaluate = builder.value(remarked(cell.body, unmarked(cell.body).args[0]!), scope);
    return (table, row, element) => {
      const input = evaluate(element);
      if (input instanceof Failure) table.columns[position]!.values[row] = input.whole();
      else table.columns[position]!.add(row, input);
    };
  }
  if (!cell.isAsync) {
    const evaluate = builder.value(read(cell), scope);
    return (_table, _row, element) => evaluate(element);
  }
  const slot = builder.layout.slotOf(cell);
  const starter = builder.starterOf(cell);
  return (table, _row, element) => {
    if (table.hasRows) return;
    const owner = ancestor(element, scope.depth - cell.scope.depth);
    if (owner.slots[slot] === IDLE) starter.start(owner);
    if (owner.slots[slot] !== PENDING) return;
    table.pending++;
    ((owner.slots[slot + 1] ??= []) as Subscribers).push(countDownTable, table);
  };
}

function buildColumnLoop(builder: Builder, step: MapStep, settle: Settle): (frame: Frame, list: unknown[]) => void {
  const { scope, loop } = step;
  const wait = unmarked(step.args[2]!) as WaitStep;
  const mark = builder.value(remarked(step.args[2]!, literal(undefined)), scope);
  const gathers = wait.cells.map((cell) => buildGather(builder, cell, step));
  const calls = step.columns!.map((cell) => unmarked(cell.body) as CallStep);
  const slots = step.columns!.map((cell) => builder.layout.slotOf(cell));
  const evaluate = builder.value(wait.args[0]!, scope);
  const makeFrame = builder.layout.frameMaker(scope);

  const walk = buildWalk<Table<Frame>>(builder, step, (table, row, element, failure) => {
    table.rows[row] = failure ?? (scope.needsFrame ? element : element.item);
    if (failure) return;
    if (!table.hasRows) mark(element);
    for (let n = 0; n < gathers.length; n++) gathers[n]!(table, row, element);
    table.hasRows = true;
  });

  function build({ rows, columns, frame }: Table<Frame>): void {
    const reused = makeFrame(frame.run, frame, undefined);
    let hasFailures = false;
    for (let row = 0; row < rows.length; row++) {
      let result = rows[row];
      if (!(result instanceof Failure)) {
        const element = scope.needsFrame ? (result as Frame) : reused;
        reused.item = result;
        for (let n = 0; n < slots.length; n++) element.slots[slots[n]!] = columns[n]!.values[row];
        rows[row] = result = evaluate(element);
      }
      if (result instanceof Failure) hasFailures = true;
    }
    settle(frame, hasFailures ? sortOutElements(rows, loop) : rows);
  }

  return (frame, list) => {
    const table = new Table(frame.run, list.length, frame, build);
    for (const { tool, memo, isOnlyCaller } of calls) table.addColumn(tool, memo, isOnlyCaller!);
    table.close(walk(frame, list, table));
  };
}

export function buildAsyncMap(builder: Builder, step: MapStep, at: Scope, settle: Settle): Begin {
  const evaluateList = buildList(builder, step, at);
  const runLoop = (step.columns ? buildColumnLoop : buildElementLoop)(builder, step, settle);
  return (frame) => {
    const list = evaluateList(frame);
    if (Array.isArray(list)) runLoop(frame, list);
    else settle(frame, list);
  };
}
