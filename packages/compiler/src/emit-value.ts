// Code for the steps that never wait.

import { operandsOf } from "@bridgelang/core/internal";
import type { AllStep, CallStep, FallbackStep, GuardsStep, LiteralStep } from "@bridgelang/core/internal";
import type { RaiseStep, SignalStep, Step } from "@bridgelang/core/internal";
import { canFail, canFailCheck } from "./can-fail.js";
import { js, type Code } from "./code.js";
import { emitIndex, emitList, emitObject, emitPath, emitTemplate, emitText } from "./emit-data.js";
import { emitFrames, emitSyncMap } from "./emit-loop.js";
import { emitChecked, emitOperator } from "./emit-operator.js";
import {
  attempt,
  attemptCheck,
  capture,
  captureAll,
  check,
  consume,
  consumeAll,
  readCell,
  unlessFailure,
} from "./operands.js";
import type { Fail, Writer } from "./writer.js";

function emitLiteral({ unit }: Writer, { value }: LiteralStep): Code {
  if (typeof value === "object" && value !== null) {
    return unit.constant(value, "constant", () => js`${unit.helper("frozenJson")}(${JSON.stringify(value)})`);
  }
  return js`${value as string}`;
}

/** Whether `||` or `??` goes on to its right side. */
export function isAbsent(operator: FallbackStep["operator"], value: Code): Code {
  return operator === "||" ? js`!${value}` : js`${value} === undefined || ${value} === null`;
}

function emitFallback(writer: Writer, { operator, left, right }: FallbackStep, fail: Fail, into?: Code): Code {
  if (operator === "||" || operator === "??") {
    const value = into ?? writer.variable("value");
    writer.valueInto(value, left, fail);
    writer.block(js`if (${isAbsent(operator, value)})`, () => writer.valueInto(value, right, fail));
    return value;
  }
  const { value, failure } = attempt(writer, left);
  if (!failure) return value;
  writer.block(js`if (${failure})`, () => {
    writer.block(js`if (!${writer.unit.helper("isCaught")}(${failure}, ${operator}))`, () => fail(failure));
    writer.valueInto(value, right, fail);
  });
  return value;
}

/** The call stands in place, where the JavaScript engine can inline the tool. */
function emitSyncCall(writer: Writer, step: CallStep, fail: Fail): Code {
  const { unit, run } = writer;
  const { memo } = step;
  const { name } = unit.plan.tools[step.tool]!;
  const tool = unit.tool(step.tool);
  const input = writer.hold(consume(writer, step.input, fail), "input");
  if (memo !== undefined)
    return unlessFailure(writer, js`${run}.callSync(${tool}, ${input}, ${writer.unit.memo(memo)})`, fail);
  const fn = writer.hoist(unit.nameOf(tool, name), js`${run}.unobserved(${tool})`);
  const context = writer.hoist(unit.nameOf(tool, "context"), js`${run}.syncContext(${tool})`);
  const result = writer.variable("result");
  writer.block(js`if (${fn} !== undefined && !${run}.isHalted)`, () => {
    writer.block(js`try`, () => {
      writer.add(js`${result} = ${fn}(${input}, ${context});`);
      writer.add(
        js`if (${unit.helper("isThenable")}(${result})) ${result} = ${run}.refusePromise(${tool}, ${result});`,
      );
    });
    writer.block(js`catch (error)`, () => writer.add(js`${result} = ${run}.syncFailure(${tool}, error);`));
  });
  writer.block(js`else`, () => writer.add(js`${result} = ${run}.callSync(${tool}, ${input});`));
  return unlessFailure(writer, result, fail);
}

function emitGuards(writer: Writer, step: GuardsStep, fail: Fail): Code {
  const first = operandsOf(step).some((guard) => canFailCheck(guard, fail.gateOf))
    ? writer.variable("firstFailure")
    : undefined;
  for (const guard of operandsOf(step)) {
    writer.block(undefined, () => {
      const failure = attemptCheck(writer, guard, fail.gateOf);
      if (!failure) return;
      writer.block(js`if (${failure} instanceof ${writer.unit.helper("LoopSignal")})`, () => fail(failure));
      writer.add(js`${first} ??= ${failure};`);
    });
  }
  if (first) writer.block(js`if (${first})`, () => fail(first));
  return js`true`;
}

function emitSignal({ unit, lines }: Writer, { signal }: SignalStep, fail: Fail): void {
  const { loop, isBreak } = signal;
  if (fail.gateOf === loop && !isBreak) return lines.leave(js`continue;`);
  fail(unit.constant(signal, "signal", () => js`new ${unit.helper("LoopSignal")}(${loop}, ${isBreak})`));
}

function emitRaise(writer: Writer, { kind, message, site }: RaiseStep, fail: Fail): void {
  const details = [consume(writer, message, fail), writer.unit.constant(site, "site")];
  writer.from(site);
  fail(
    kind === "panic"
      ? js`${writer.run}.panic(${details})`
      : js`new ${writer.unit.helper("Failure")}("throw", ${details})`,
  );
}

function emitAll(writer: Writer, step: AllStep, fail: Fail): Code {
  const { unit } = writer;
  const { values, list, hasFailed } = captureAll(writer, operandsOf(step));
  if (hasFailed) {
    const rankings = unit.constant(step.rankings, "rankings");
    writer.block(js`if (${hasFailed})`, () => fail(js`${unit.helper("scopeFailure")}(${rankings}, ${list})`));
  }
  return values.at(-1)!;
}

export function emitValue(writer: Writer, step: Step, fail: Fail, into?: Code): Code {
  const { unit } = writer;
  switch (step.kind) {
    case "literal":
      return emitLiteral(writer, step);
    case "root":
      if (step.name === "input") return writer.hoist(js`input`, js`${writer.run}.input`);
      return step.name === "context" ? js`${writer.run}.context` : js`${writer.run}.parent`;
    case "item":
    case "position":
      return writer.elementOf(step.scope, step.kind);
    case "read":
      return canFail(step) ? unlessFailure(writer, readCell(writer, step.cell), fail) : readCell(writer, step.cell);
    case "detach":
      writer.start(step.cell);
      return js`undefined`;
    case "path":
      return emitPath(writer, step, fail, into);
    case "index":
      return emitIndex(writer, step, fail);
    case "operator":
      return emitOperator(writer, step, fail);
    case "checked":
      return emitChecked(writer, step, fail);
    case "fallback":
      return emitFallback(writer, step, fail, into);
    case "branch": {
      const condition = consume(writer, step.condition, fail);
      const value = into ?? writer.variable("value");
      const arm = (inner: Step) => (): void => writer.valueInto(value, inner, fail);
      writer.lines.choose(condition, arm(step.whenTrue), arm(step.whenFalse));
      return value;
    }
    case "sequence":
      check(writer, step.first, fail);
      return writer.value(step.next, fail, into);
    case "text":
      return emitText(writer, step, fail);
    case "template":
      return emitTemplate(writer, step, fail);
    case "throw":
    case "panic":
      emitRaise(writer, step, fail);
      return js`undefined`;
    case "signal":
      emitSignal(writer, step, fail);
      return js`undefined`;
    case "caught":
      return writer.hold(js`${unit.helper("describeFailure")}(${capture(writer, step.failed)})`, "caught");
    case "object":
      return emitObject(writer, step, fail);
    case "list":
      return emitList(writer, step, fail);
    case "mark":
      writer.mark(step.bits);
      return writer.value(step.value, fail, into);
    case "whenVisible": {
      const [own, given] = consumeAll(writer, operandsOf(step), fail);
      const subject = writer.hold(given!, "subject");
      writer.add(
        js`${unit.helper("whenVisible")}(${writer.run}, ${unit.constant(step.rule, "rule")}, ${own}, ${subject});`,
      );
      return subject;
    }
    case "call":
      return emitSyncCall(writer, step, fail);
    case "all":
      return emitAll(writer, step, fail);
    case "guards":
      return emitGuards(writer, step, fail);
    case "frames":
      return emitFrames(writer, step, fail);
    case "map":
      return emitSyncMap(writer, step, fail);
    case "wait":
    case "unarranged":
      throw new TypeError(`A step of kind ${step.kind} is not a value`);
  }
}
