import { unmarked } from "@bridgelang/core/internal";
import type { CallStep, Cell, FramesStep, MapStep, Step, WaitStep } from "@bridgelang/core/internal";
import { js, type Code } from "./code.js";
import { assign, attempt, canFail, consume, storeFailure, wholeOf } from "./operands.js";
import type { Fail, Writer } from "./writer.js";

interface Walk {
  /** The members that an element's frame needs beyond its parent and item. */
  members?: (index: Code) => Code[];
  /** Stores the failure of an element's guards. */
  refuse: (index: Code, failure: Code) => Code;
  /** `element` is the frame, or the item where there is none. */
  visit: (index: Code, element: Code) => void;
}

function frameLiteral(writer: Writer, { scope, isOverFrames, columns }: MapStep, item: Code, members: Code[]): Code {
  const links = isOverFrames
    ? [js`parent: ${item}`]
    : [js`parent: ${writer.frameOf(scope.parent!)}`, js`item: ${item}`];
  if (!columns) return writer.newFrame(scope, [...links, ...members]);
  return writer.newFrame(
    scope,
    links,
    scope.cells.filter(({ isAsync }) => !isAsync),
    [],
  );
}

/** Loops over `list`, applying the guards. Gives the number of elements that were visited or refused. */
function emitWalk(writer: Writer, step: MapStep, list: Code, length: Code, { members, refuse, visit }: Walk): Code {
  const { unit } = writer;
  const { scope, loop, isOverFrames } = step;
  const guards = step.args[1]!;
  const kept = canFail(guards) ? writer.variable("kept", js`0`) : undefined;

  writer.block(js`if (${length} === 0)`, () => writer.mark(step.emptyBits));
  if (step.filledBits.length > 0) writer.block(js`else`, () => writer.mark(step.filledBits));
  writer.count("n", length, (position) => {
    const index = kept ?? position;
    const item = writer.hold(js`${list}[${position}]`, scope.label);
    const frame = scope.needsFrame
      ? writer.hold(frameLiteral(writer, step, item, members?.(index) ?? []), "frame")
      : undefined;
    const bindings = isOverFrames
      ? [
          { scope: scope.parent!, frame: item },
          { scope, frame },
        ]
      : [{ scope, frame, item }];
    writer.within(bindings, () => {
      const { failure } = attempt(writer, guards);
      if (failure) {
        writer.block(js`if (${failure})`, () => {
          writer.add(js`if (${unit.helper("skipsElement")}(${failure}, ${loop})) continue;`);
          writer.add(refuse(js`${index}++`, failure));
          writer.add(js`if (${failure} instanceof ${unit.helper("LoopSignal")}) break;`);
          writer.add(js`continue;`);
        });
      }
      visit(index, frame ?? item);
      if (kept) writer.add(js`${kept}++;`);
    });
  });
  return kept ?? length;
}

export function emitFrames(writer: Writer, { scope, args }: FramesStep, fail: Fail): Code {
  const list = writer.hold(consume(writer, args[0]!, fail), "list");
  const frame = writer.newFrame(scope, [js`parent: ${writer.frameOf(scope.parent!)}`, js`item`]);
  return writer.hold(js`Array.isArray(${list}) ? Array.from(${list}, (item) => (${frame})) : null`, "frames");
}

export function emitSyncMap(writer: Writer, step: MapStep, fail: Fail): Code {
  const list = writer.hold(consume(writer, step.args[0]!, fail), "list");
  const results = writer.variable("results", js`null`);
  writer.block(js`if (Array.isArray(${list}))`, () => {
    const length = writer.hold(js`${list}.length`, "length");
    const hasFailed = writer.variable("hasFailed", js`false`);
    const store = (index: Code, failure: Code): Code => storeFailure(js`${results}[${index}]`, failure, hasFailed);
    writer.add(js`${results} = new Array(${length});`);
    const count = emitWalk(writer, step, list, length, {
      refuse: store,
      visit: (index) => assign(writer, step.args[2]!, js`${results}[${index}]`, (failure) => store(index, failure)),
    });
    if (count !== length) writer.add(js`if (${count} < ${length}) ${results}.length = ${count};`);
    writer.block(js`if (${hasFailed})`, () => {
      writer.add(js`${results} = ${writer.unit.helper("sortOutElements")}(${results}, ${step.loop});`);
      writer.block(js`if (${writer.isFailure(results)})`, () => fail(results));
    });
  });
  return results;
}

function emitElementLoop(writer: Writer, step: MapStep, list: Code, length: Code, settle: Code): void {
  const { unit } = writer;
  const { scope } = step;
  const elements = writer.hold(
    js`new ${unit.helper("Elements")}(${length}, ${step.loop}, frame, ${settle})`,
    "elements",
  );
  const [start, settleElement] = [unit.fresh(`start_${scope.label}`), unit.fresh(`settle_${scope.label}`)];
  writer.defer(start, js`frame`, scope, (inner) => inner.emit.tail(inner, step.args[2]!, settleElement));
  writer.defer(settleElement, js`frame, value`, scope, (inner) =>
    inner.add(js`frame.elements.settle(frame.index, value);`),
  );
  const count = emitWalk(writer, step, list, length, {
    members: (index) => [js`elements: ${elements}`, js`index: ${index}`],
    refuse: (index, failure) => js`${elements}.settle(${index}, ${failure});`,
    visit: (_, frame) => writer.add(js`${start}(${frame});`),
  });
  writer.add(js`${elements}.close(${count});`);
}

function emitMarks(writer: Writer, step: Step): void {
  if (step.kind === "mark") writer.mark(step.bits);
}

/** The second half of a loop by column: every result is in, and each element is computed in its row's place. */
function emitBuildRows(writer: Writer, step: MapStep, settle: Code): void {
  const { unit } = writer;
  const { scope, columns } = step;
  const rows = writer.hold(js`table.rows`, "rows");
  const values = columns!.map((cell, n) => writer.hold(js`table.columns[${n}].values`, `${cell.label}_column`));
  const hasFailed = writer.variable("hasFailed", js`false`);
  writer.count("row", js`${rows}.length`, (row) => {
    const element = writer.hold(js`${rows}[${row}]`, scope.label);
    if (canFail(step.args[1]!)) writer.add(js`if (${writer.isFailure(element)}) { ${hasFailed} = true; continue; }`);
    columns!.forEach((cell, n) => writer.locals.set(cell, writer.hold(js`${values[n]}[${row}]`, cell.label)));
    writer.within([scope.needsFrame ? { scope, frame: element } : { scope, item: element }], () => {
      const result = js`${rows}[${row}]`;
      assign(writer, unmarked(step.args[2]!).args[0]!, result, (failure) => storeFailure(result, failure, hasFailed));
    });
  });
  writer.add(js`${settle}(frame, ${hasFailed} ? ${unit.helper("sortOutElements")}(${rows}, ${step.loop}) : ${rows});`);
}

function emitGatherInput(writer: Writer, cell: Cell, column: Code, row: Code): void {
  const input = unmarked(cell.body).args[0]!;
  emitMarks(writer, cell.body);
  const { value, failure } = attempt(writer, input);
  if (failure) writer.add(js`if (${failure}) ${column}.values[${row}] = ${wholeOf(input, failure)};`);
  writer.add(js`${failure ? js`else ` : js``}${column}.add(${row}, ${value});`);
}

function emitColumnLoop(writer: Writer, step: MapStep, list: Code, length: Code, settle: Code): void {
  const { unit } = writer;
  const build = unit.fresh(`build_${step.scope.label}`);
  writer.defer(
    build,
    js`table`,
    writer.scope,
    (inner) => emitBuildRows(inner, step, settle),
    js`const frame = table.frame;`,
  );
  const table = writer.hold(js`new ${unit.helper("Table")}(${writer.run}, ${length}, frame, ${build})`, "table");
  const rows = writer.hold(js`${table}.rows`, "rows");
  const columns = new Map<Cell, Code>();
  for (const cell of step.columns!) {
    const { tool, memo, isOnlyCaller } = unmarked(cell.body) as CallStep;
    columns.set(cell, writer.hold(js`${table}.addColumn(${tool}, ${memo}, ${isOnlyCaller})`, `${cell.label}_column`));
  }
  const { cells } = unmarked(step.args[2]!) as WaitStep;
  const readsOuterCells = cells.some(({ scope }) => scope !== step.scope);

  const count = emitWalk(writer, step, list, length, {
    refuse: (row, failure) => js`${rows}[${row}] = ${failure};`,
    visit: (row, element) => {
      writer.add(js`${rows}[${row}] = ${element};`);
      emitMarks(writer, step.args[2]!);
      for (const cell of cells) {
        const column = columns.get(cell);
        if (column) emitGatherInput(writer, cell, column, row);
        else if (!cell.isAsync) writer.start(cell);
        else {
          writer.block(js`if (!${table}.hasRows)`, () => {
            writer.start(cell);
            writer.whenPending(cell, js`${table}.pending++;`, [unit.helper("countDownTable"), table]);
          });
        }
      }
      if (readsOuterCells) writer.add(js`${table}.hasRows = true;`);
    },
  });
  writer.add(js`${table}.close(${count});`);
}

export function emitAsyncMap(writer: Writer, step: MapStep, list: Code, settle: Code): void {
  writer.add(js`if (!Array.isArray(${list})) return ${settle}(frame, null);`);
  const length = writer.hold(js`${list}.length`, "length");
  (step.columns ? emitColumnLoop : emitElementLoop)(writer, step, list, length, settle);
}
