import { unmarked } from "@bridgelang/core/internal";
import type { CallStep, Cell, FramesStep, MapStep, Step, WaitStep } from "@bridgelang/core/internal";
import { canFail } from "./can-fail.js";
import { grouped, js, type Code } from "./code.js";
import { assign, attempt, attemptCheck, consume, storeFailure, wholeOf } from "./operands.js";
import type { Fail, Writer } from "./writer.js";

interface Walk {
  /** The members that an element's frame needs beyond its parent and item. */
  members?: (index: Code) => Code[];
  /** Stores the failure of an element's gate. */
  refuse: (index: Code, failure: Code) => Code;
  /** `element` is the frame, or the item where there is none. */
  visit: (index: Code, element: Code) => void;
}

interface Element {
  item: Code;
  position: Code;
}

function frameLiteral(
  writer: Writer,
  { scope, isOverFrames, columns }: MapStep,
  { item, position }: Element,
  members: Code[],
): Code {
  const links = isOverFrames
    ? [js`parent: ${item}`]
    : [js`parent: ${writer.frameOf(scope.parent!)}`, js`item: ${item}`];
  if (scope.hasPosition) links.push(js`position: ${position}`);
  if (!columns) return writer.newFrame(scope, [...links, ...members]);
  return writer.newFrame(
    scope,
    links,
    scope.cells.filter(({ isAsync }) => !isAsync),
    [],
  );
}

/** Loops over `list`, taking each element through the gate. Gives the number of elements that were visited or refused. */
function emitWalk(writer: Writer, step: MapStep, list: Code, length: Code, { members, refuse, visit }: Walk): Code {
  const { unit } = writer;
  const { scope, gate, loop, isOverFrames } = step;
  const kept = gate && canFail(gate) ? writer.variable("kept", js`0`) : undefined;

  const mark = (bits: number[]) => (): void => writer.mark(bits);
  writer.lines.choose(grouped(js`${length} === 0`), mark(step.emptyBits), mark(step.filledBits));
  const emitElement = (item: Code, position: Code): void => {
    const index = kept ?? position;
    const frame = scope.needsFrame
      ? writer.hold(frameLiteral(writer, step, { item, position }, members?.(index) ?? []), "frame")
      : undefined;
    const bindings = isOverFrames
      ? [
          { scope: scope.parent!, frame: item },
          { scope, frame },
        ]
      : [{ scope, frame, item, position }];
    writer.within(bindings, () => {
      const failure = gate && attemptCheck(writer, gate, loop);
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
  };
  writer.count("n", length, (position) =>
    writer.holdFor(js`${list}[${position}]`, scope.label, (item) => emitElement(item, position)),
  );
  return kept ?? length;
}

export function emitFrames(writer: Writer, step: FramesStep, fail: Fail): Code {
  const { scope } = step;
  const list = writer.hold(consume(writer, step.list, fail), "list");
  const element = scope.hasPosition ? [js`item`, js`position`] : [js`item`];
  const frame = writer.newFrame(scope, [js`parent: ${writer.frameOf(scope.parent!)}`, ...element]);
  return writer.hold(js`${list} === null ? null : ${list}.map((${element}) => (${frame}))`, "frames");
}

export function emitSyncMap(writer: Writer, step: MapStep, fail: Fail): Code {
  const list = writer.hold(consume(writer, step.list, fail), "list");
  const results = writer.variable("results", list);
  writer.block(js`if (${list} !== null)`, () => {
    const length = writer.hold(js`${list}.length`, "length");
    const hasFailed = writer.variable("hasFailed", js`false`);
    const store = (index: Code, failure: Code): Code => storeFailure(js`${results}[${index}]`, failure, hasFailed);
    // Else each result takes the place of an item that has been used.
    if (step.isOverFrames) writer.add(js`${results} = new Array(${length});`);
    const count = emitWalk(writer, step, list, length, {
      refuse: store,
      visit: (index) => assign(writer, step.element, js`${results}[${index}]`, (failure) => store(index, failure)),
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
  writer.defer(start, js`frame`, scope, (inner) => inner.emit.tail(inner, step.element, settleElement));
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
  const emitRow = (element: Code, row: Code): void => {
    if (step.gate && canFail(step.gate))
      writer.add(js`if (${writer.isFailure(element)}) { ${hasFailed} = true; continue; }`);
    columns!.forEach((cell, n) => writer.locals.set(cell, writer.hold(js`${values[n]}[${row}]`, cell.label)));
    writer.within([scope.needsFrame ? { scope, frame: element } : { scope, item: element }], () => {
      const result = js`${rows}[${row}]`;
      assign(writer, (unmarked(step.element) as WaitStep).next, result, (failure) =>
        storeFailure(result, failure, hasFailed),
      );
    });
  };
  writer.count("row", js`${rows}.length`, (row) =>
    writer.holdFor(js`${rows}[${row}]`, scope.label, (element) => emitRow(element, row)),
  );
  writer.add(js`${settle}(frame, ${hasFailed} ? ${unit.helper("sortOutElements")}(${rows}, ${step.loop}) : ${rows});`);
}

function emitGatherInput(writer: Writer, cell: Cell, column: Code, row: Code): void {
  const { input } = unmarked(cell.body) as CallStep;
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
  const table = writer.hold(js`new ${unit.helper("Table")}(${writer.run}, ${list}, frame, ${build})`, "table");
  const columns = new Map<Cell, Code>();
  for (const cell of step.columns!) {
    const { tool, memo, isOnlyCaller } = unmarked(cell.body) as CallStep;
    columns.set(
      cell,
      writer.hold(
        js`${table}.addColumn(${unit.tool(tool)}, ${unit.memo(memo)}, ${isOnlyCaller})`,
        `${cell.label}_column`,
      ),
    );
  }
  const { cells } = unmarked(step.element) as WaitStep;
  const readsOuterCells = cells.some(({ scope }) => scope !== step.scope);

  const count = emitWalk(writer, step, list, length, {
    refuse: (row, failure) => js`${list}[${row}] = ${failure};`,
    visit: (row, element) => {
      if (step.gate ?? step.scope.needsFrame) writer.add(js`${list}[${row}] = ${element};`);
      emitMarks(writer, step.element);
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
  writer.add(js`if (${list} === null) return ${settle}(frame, null);`);
  const length = writer.hold(js`${list}.length`, "length");
  (step.columns ? emitColumnLoop : emitElementLoop)(writer, step, list, length, settle);
}
