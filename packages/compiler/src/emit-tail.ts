// Code for the steps that wait, and for the cells that they wait on.

import type { Cell, FallbackStep, Step, WaitStep } from "@bridgelang/core/internal";
import { js, type Code } from "./code.js";
import { emitAsyncMap } from "./emit-loop.js";
import { isAbsent } from "./emit-value.js";
import { attempt, attemptCheck, capture, wholeOf } from "./operands.js";
import type { Writer } from "./writer.js";

const resumeName = ({ unit }: Writer, wait: WaitStep): Code => unit.nameOf(wait, "resume");

function emitWait(writer: Writer, wait: WaitStep, settle: Code): void {
  const { unit, scope } = writer;
  const resume = resumeName(writer, wait);
  const counter = js`frame.${writer.slotName(wait)}`;
  writer.defer(resume, js`frame`, scope, (inner) => emitTail(inner, wait.next, settle));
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

function emitFallback(writer: Writer, { operator, left, right }: FallbackStep, settle: Code): void {
  const { value, failure } = attempt(writer, left);
  if (operator === "||" || operator === "??") {
    if (failure) writer.add(js`if (${failure}) return ${settle}(frame, ${failure});`);
    writer.add(js`if (!(${isAbsent(operator, value)})) return ${settle}(frame, ${value});`);
  } else if (failure) {
    writer.add(js`if (!${failure}) return ${settle}(frame, ${value});`);
    writer.add(
      js`if (!${writer.unit.helper("isCaught")}(${failure}, ${operator})) return ${settle}(frame, ${failure});`,
    );
  } else {
    return writer.add(js`${settle}(frame, ${value});`);
  }
  emitTail(writer, right, settle);
}

export function emitTail(writer: Writer, step: Step, settle: Code): void {
  const settleIfFailed = (operand: Step): Code => {
    const { value, failure } = attempt(writer, operand);
    if (failure) writer.add(js`if (${failure}) return ${settle}(frame, ${wholeOf(operand, failure)});`);
    return value;
  };
  if (!step.isAsync) {
    writer.add(js`${settle}(frame, ${capture(writer, step)});`);
  } else if (step.kind === "wait") {
    emitWait(writer, step, settle);
  } else if (step.kind === "fallback") {
    emitFallback(writer, step, settle);
  } else if (step.kind === "mark") {
    writer.mark(step.bits);
    emitTail(writer, step.value, settle);
  } else if (step.kind === "call") {
    const input = settleIfFailed(step.input);
    const memo = step.memo === undefined ? js`` : js`, ${writer.unit.memo(step.memo)}`;
    writer.add(js`${writer.run}.call(${writer.unit.tool(step.tool)}, ${input}, frame, ${settle}, 0${memo});`);
  } else if (step.kind === "map") {
    emitAsyncMap(writer, step, settleIfFailed(step.list), settle);
  } else if (step.kind === "sequence") {
    const failure = attemptCheck(writer, step.first);
    if (failure) writer.add(js`if (${failure}) return ${settle}(frame, ${failure});`);
    emitTail(writer, step.next, settle);
  } else if (step.kind === "branch") {
    const arm = (inner: Step) => (): void => emitTail(writer, inner, settle);
    writer.lines.choose(settleIfFailed(step.condition), arm(step.whenTrue), arm(step.whenFalse));
  } else {
    throw new TypeError(`A step of kind ${step.kind} cannot end in a wait`);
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
