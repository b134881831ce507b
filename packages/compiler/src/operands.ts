// How failures move through generated code: by assignment and a labelled break, never by throwing.

import type { Cell, Step } from "@bridgelang/core/internal";
import { canFail, canFailCheck, canFailInPart, isSkippable } from "./can-fail.js";
import { js, type Code } from "./code.js";
import type { Fail, Writer } from "./writer.js";

/** Beyond this many operands the values go into an array, since each local takes room on the call stack. */
const MAX_LOCALS = 64;

export function wholeOf(step: Step, failure: Code): Code {
  return canFailInPart(step) && !failure.text.endsWith(".whole()") ? js`${failure}.whole()` : failure;
}

/** A cell's value or failure. */
export function readCell(writer: Writer, cell: Cell): Code {
  if (cell.isAsync) return writer.locals.get(cell) ?? writer.slotOf(cell);
  const value = writer.variable(cell.label, writer.slotOf(cell));
  const start = js`${writer.emit.starter(writer, cell)}(${writer.frameOf(cell.scope)})`;
  writer.add(js`if (${value} === ${writer.unit.helper("IDLE")}) ${value} = ${start};`);
  return value;
}

/** The value of a step that is needed whole. */
export function consume(writer: Writer, step: Step, fail: Fail): Code {
  const failWhole: Fail = (failure) => fail(wholeOf(step, failure));
  failWhole.gateOf = fail.gateOf;
  return writer.value(step, failWhole);
}

/** Evaluates a step whose value nobody needs. */
export function check(writer: Writer, step: Step, fail: Fail): void {
  if (step.kind === "mark") {
    writer.mark(step.bits);
    check(writer, step.value, fail);
  } else if (step.kind === "sequence") {
    check(writer, step.first, fail);
    check(writer, step.next, fail);
  } else if (step.kind === "branch") {
    const condition = consume(writer, step.condition, fail);
    const arm = (inner: Step) => (): void => check(writer, inner, fail);
    writer.lines.choose(condition, arm(step.whenTrue), arm(step.whenFalse));
  } else {
    consume(writer, step, fail);
  }
}

/** Evaluates a step whose value nobody needs. If it can fail, gives a variable that holds its failure or undefined. */
export function attemptCheck(writer: Writer, step: Step, gateOf?: number): Code | undefined {
  const inGate = (fail: Fail): Fail => Object.assign(fail, { gateOf });
  if (!canFailCheck(step, gateOf)) {
    check(
      writer,
      step,
      inGate(() => {}),
    );
    return undefined;
  }
  const failure = writer.variable("failure");
  const label = writer.unit.fresh("check");
  const fail = inGate((reason) => writer.lines.leave(js`${storeFailure(failure, reason)}break ${label};`));
  writer.block(js`${label}:`, () => check(writer, step, fail));
  return failure;
}

/** Stores a failure and raises the flag, if there is one. */
export function storeFailure(target: Code, failure: Code, flag?: Code): Code {
  return js`${failure === target ? js`` : js`${target} = ${failure}; `}${flag ? js`${flag} = true; ` : js``}`;
}

/** Assigns the step's value to `target`, or else runs the statement that `onFailure` gives. */
export function assign(writer: Writer, step: Step, target: Code, onFailure: (failure: Code) => Code): void {
  if (!canFail(step)) return writer.valueInto(target, step, () => {});
  const label = writer.unit.fresh("step");
  const fail: Fail = (failure) => writer.lines.leave(js`${onFailure(failure)}break ${label};`);
  writer.block(js`${label}:`, () => writer.valueInto(target, step, fail));
}

/** The step's value; and, if it can fail, a variable that holds its failure or undefined. */
export function attempt(writer: Writer, step: Step): { value: Code; failure?: Code } {
  if (!canFail(step)) return { value: writer.hold(writer.value(step, () => {})) };
  const [value, failure] = [writer.variable("value"), writer.variable("failure")];
  assign(writer, step, value, (reason) => storeFailure(failure, reason));
  return { value, failure };
}

/** The step's value or failure. */
export function capture(writer: Writer, step: Step): Code {
  if (step.kind === "read") return readCell(writer, step.cell);
  if (!canFail(step)) return writer.value(step, () => {});
  const result = writer.variable("result");
  assign(writer, step, result, (failure) => storeFailure(result, failure));
  return result;
}

export interface Captured {
  values: Code[];
  /** An array of them all. */
  list: Code;
  /** True when one of them is a failure. Absent when none can be. */
  hasFailed?: Code | undefined;
}

interface CaptureOptions {
  /** Names for the values. */
  hints?: (string | undefined)[];
  hasFlag?: boolean;
}

/** Evaluates every step, whatever happens to the others. A caller that leaves the failures to a helper needs no flag. */
export function captureAll(
  writer: Writer,
  steps: Step[],
  { hints = [], hasFlag = true }: CaptureOptions = {},
): Captured {
  const hasFailed = hasFlag && steps.some(canFail) ? writer.variable("hasFailed", js`false`) : undefined;
  const list = steps.length > MAX_LOCALS ? writer.hold(js`new Array(${steps.length})`, "values") : undefined;
  const values = steps.map((step, n) => {
    if (!list && !canFail(step)) return writer.value(step, () => {});
    const target = list ? js`${list}[${n}]` : writer.variable(hints[n] ?? "value");
    assign(writer, step, target, (failure) => storeFailure(target, failure, hasFailed));
    return target;
  });
  return { values, list: list ?? js`[${values}]`, hasFailed };
}

/** The values of operands that are all needed whole. */
export function consumeAll(writer: Writer, steps: Step[], fail: Fail): Code[] {
  const firstFallible = steps.findIndex(canFail);
  if (firstFallible < 0 || (steps.length <= MAX_LOCALS && steps.slice(firstFallible + 1).every(isSkippable))) {
    return steps.map((step) => consume(writer, step, fail));
  }
  const { values, list, hasFailed } = captureAll(writer, steps);
  writer.block(js`if (${hasFailed})`, () => fail(js`${writer.unit.helper("failureAmong")}(${list})`));
  return values;
}

/** `result`, which a helper may have given as a failure. */
export function unlessFailure(writer: Writer, result: Code, fail: Fail): Code {
  const value = writer.hold(result);
  writer.block(js`if (${writer.isFailure(value)})`, () => fail(value));
  return value;
}
