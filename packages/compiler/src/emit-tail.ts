// Code for the steps that wait, and for the cells that they wait on.

import type { Cell, FallbackStep, Step, WaitStep } from "@bridgelang/core/internal";
import { js, type Code } from "./code.js";
import { emitAsyncMap } from "./emit-loop.js";
import { isAbsent } from "./emit-value.js";
import { attempt, capture, wholeOf } from "./operands.js";
import type { Writer } from "./writer.js";

const resumeName = ({ unit }: Writer, wait: WaitStep): Code => unit.nameOf(wait, "resume");

function emitWait(writer: Writer, wait: WaitStep, settle: Code): void {
  const { unit, scope } = writer;
  const resume = resumeName(writer, wait);
  const counter = js`frame.${writer.slotName(wait)}`;
  writer.defer(resume, js`frame`, scope, (inner) => emitTail(inner, wait.args[0]!, settle));
  const countDown = (): Code =>
    unit.nameOf(wait, "countDown", (name) =>
      writer.defer(name, js`frame`, scope, (inner) => inner.add(js`if (--${counter} === 0) ${resume}(frame);`)),
    );

  const pending = writer.variable("pending", js`0`);
  for (const cell of wait.cells) {
    writer.start(cell);
    if (!cell.isAsync) continue;
    writer.whenPending(cell, js`${pending}++;`, cell.listeners.includes(wait) ? undefined : [countDown(), js`frame`]);
  }
  writer.add(js`if (${pending} > 0) ${counter} = ${pending};`);
  writer.add(js`else ${resume}(frame);`);
}

function emitFallback(writer: Writer, { operator, args }: FallbackStep, settle: Code): void {
  const { value, failure } = attempt(writer, args[0]!);
  if (operator === "||" || operator === "??") {
    if (failure) writer.add(js`if (${failure}) return ${settle}(frame, ${failure});`);
    writer.add(js`if (!(${isAbsent(operator, value)})) return ${settle}(frame, ${value});`);
  } else {
    writer.add(js`if (!${failure}) return ${settle}(frame, ${value});`);
    writer.add(
      js`if (!${writer.unit.helper("isCaught")}(${failure}, ${operator})) return ${settle}(frame, ${failure});`,
    );
  }
  emitTail(writer, args[1]!, settle);
}

export function emitTail(writer: Writer, step: Step, settle: Code): void {
  if (!step.isAsync) return writer.add(js`${settle}(frame, ${capture(writer, step)});`);
  if (step.kind === "wait") return emitWait(writer, step, settle);
  if (step.kind === "fallback") return emitFallback(writer, step, settle);
  const [first, second, third] = step.args as [Step, Step, Step];
  if (step.kind === "mark") {
    writer.mark(step.bits);
    return emitTail(writer, first, settle);
  }

  const { value, failure } = attempt(writer, first);
  if (failure) writer.add(js`if (${failure}) return ${settle}(frame, ${wholeOf(first, failure)});`);
  if (step.kind === "call") {
    const memo = step.memo === undefined ? js`` : js`, ${step.memo}`;
    writer.add(js`${writer.run}.call(${step.tool}, ${value}, frame, ${settle}, 0${memo});`);
  } else if (step.kind === "map") {
    emitAsyncMap(writer, step, value, settle);
  } else if (first.kind === "guards") {
    emitTail(writer, second, settle);
  } else {
    writer.block(js`if (${value})`, () => emitTail(writer, second, settle));
    writer.block(js`else`, () => emitTail(writer, third, settle));
  }
}

function emitSettle(writer: Writer, cell: Cell): void {
  const { listeners } = cell;
  const countDown = (wait: WaitStep): Code => js`--frame.${writer.slotName(wait)} === 0`;
  writer.add(js`${writer.slotOf(cell)} = value;`);
  // All count down before any resumes, since one may start another, which has then not counted this cell.
  const ready = listeners.map((wait) =>
    listeners.length > 1 ? writer.hold(countDown(wait), "isReady") : countDown(wait),
  );
  listeners.forEach((wait, n) => writer.add(js`if (${ready[n]}) ${resumeName(writer, wait)}(frame);`));
  if (cell.hasSubscribers) {
    const subscribers = js`frame.${writer.subscribersName(cell)}`;
    writer.add(js`if (${subscribers}) ${writer.unit.helper("notify")}(${subscribers});`);
  }
  if (cell.isDetached) writer.add(js`${writer.run}.release();`);
}

export function emitStarter(caller: Writer, cell: Cell): Code {
  const { unit } = caller;
  return unit.nameOf(cell, `start_${cell.label}`, (name) =>
    caller.defer(name, js`frame`, cell.scope, (writer) => {
      if (!cell.isAsync) return writer.add(js`return (${writer.slotOf(cell)} = ${capture(writer, cell.body)});`);
      const settle = unit.fresh(`settle_${cell.label}`);
      writer.defer(settle, js`frame, value`, cell.scope, (inner) => emitSettle(inner, cell));
      writer.add(js`${writer.slotOf(cell)} = ${unit.helper("PENDING")};`);
      if (cell.isDetached) writer.add(js`${writer.run}.hold();`);
      emitTail(writer, cell.body, settle);
    }),
  );
}
