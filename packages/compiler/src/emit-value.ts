// Code for the steps that never wait.

import type { CallStep, Cell, FallbackStep, GuardsStep, LiteralStep, Step } from "@bridgelang/core/internal";
import { js, type Code } from "./code.js";
import { emitObject, emitOperator, emitPath, emitTemplate, emitText } from "./emit-data.js";
import { emitFrames, emitSyncMap } from "./emit-loop.js";
import { attempt, canFail, captureAll, checked, consume, consumeAll, wholeOf } from "./operands.js";
import type { Fail, Writer } from "./writer.js";

function emitLiteral({ unit }: Writer, { value }: LiteralStep): Code {
  if (typeof value === "object" && value !== null) {
    return unit.constant(value, "constant", () => js`${unit.helper("frozenJson")}(${JSON.stringify(value)})`);
  }
  return js`${value as string}`;
}

function emitRead(writer: Writer, cell: Cell, fail: Fail): Code {
  if (cell.isAsync) return checked(writer, writer.locals.get(cell) ?? writer.slotOf(cell), fail);
  const value = writer.variable(cell.label, writer.slotOf(cell));
  const start = js`${writer.emit.starter(writer, cell)}(${writer.frameOf(cell.scope)})`;
  writer.add(js`if (${value} === ${writer.unit.helper("IDLE")}) ${value} = ${start};`);
  return checked(writer, value, fail);
}

/** Whether `||` or `??` goes on to its right side. */
export function isAbsent(operator: FallbackStep["operator"], value: Code): Code {
  return operator === "||" ? js`!${value}` : js`${value} === undefined || ${value} === null`;
}

function emitFallback(writer: Writer, { operator, args }: FallbackStep, fail: Fail, into?: Code): Code {
  const [left, right] = args as [Step, Step];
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
function emitSyncCall(writer: Writer, { tool, memo, args }: CallStep, fail: Fail): Code {
  const { unit, run } = writer;
  const input = writer.hold(consume(writer, args[0]!, fail), "input");
  if (memo !== undefined) return checked(writer, js`${run}.callSync(${tool}, ${input}, ${memo})`, fail);
  const fn = writer.hoist(unit.nameOf(tool, "tool"), js`${run}.unobserved(${tool})`);
  const context = writer.hoist(js`context`, js`${run}.syncContext()`);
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
  return checked(writer, result, fail);
}

function emitGuards(writer: Writer, { args }: GuardsStep, fail: Fail): Code {
  if (args.length === 1) {
    consume(writer, args[0]!, fail);
    return js`true`;
  }
  const first = writer.variable("firstFailure");
  for (const guard of args) {
    writer.block(undefined, () => {
      const { failure } = attempt(writer, guard);
      if (!failure) return;
      writer.block(js`if (${failure} instanceof ${writer.unit.helper("LoopSignal")})`, () => fail(failure));
      writer.add(js`if (${failure}) ${first} ??= ${wholeOf(guard, failure)};`);
    });
  }
  writer.block(js`if (${first})`, () => fail(first));
  return js`true`;
}

export function emitValue(writer: Writer, step: Step, fail: Fail, into?: Code): Code {
  const { unit } = writer;
  const [first, second, third] = step.args as [Step, Step, Step];
  const raise = (failure: Code): Code => {
    fail(failure);
    return js`undefined`;
  };

  switch (step.kind) {
    case "literal":
      return emitLiteral(writer, step);
    case "root":
      if (step.name === "input") return writer.hoist(js`input`, js`${writer.run}.input`);
      return step.name === "context" ? js`${writer.run}.context` : js`${writer.run}.parent`;
    case "item":
      return writer.itemOf(step.scope);
    case "read":
      return emitRead(writer, step.cell, fail);
    case "detach":
      writer.start(step.cell);
      return js`undefined`;
    case "path":
      return emitPath(writer, step, fail, into);
    case "index": {
      const operands = consumeAll(writer, step.args, fail);
      const site = unit.constant(step.site, "site");
      return checked(writer, js`${unit.helper("readIndex")}(${operands}, ${step.isOptional}, ${site})`, fail);
    }
    case "operator":
      return emitOperator(writer, step, fail);
    case "fallback":
      return emitFallback(writer, step, fail, into);
    case "branch": {
      const condition = consume(writer, first, fail);
      if (first.kind === "guards") return writer.value(second, fail, into);
      const value = into ?? writer.variable("value");
      writer.block(js`if (${condition})`, () => writer.valueInto(value, second, fail));
      writer.block(js`else`, () => writer.valueInto(value, third, fail));
      return value;
    }
    case "text":
      return emitText(writer, step, fail);
    case "template":
      return emitTemplate(writer, step, fail);
    case "throw":
    case "panic": {
      const details = [consume(writer, first, fail), unit.constant(step.site, "site")];
      return raise(
        step.kind === "panic"
          ? js`${writer.run}.panic(${details})`
          : js`new ${unit.helper("Failure")}("throw", ${details})`,
      );
    }
    case "signal": {
      const { loop, isBreak } = step.signal;
      return raise(
        unit.constant(step.signal, "signal", () => js`new ${unit.helper("LoopSignal")}(${loop}, ${isBreak})`),
      );
    }
    case "object":
      return emitObject(writer, step, fail);
    case "mark":
      writer.mark(step.bits);
      return writer.value(first, fail, into);
    case "record": {
      const operands = consumeAll(writer, step.args, fail);
      return writer.hold(
        js`${unit.helper("record")}(${writer.run}, ${unit.constant(step.entry, "entry")}, ${operands})`,
      );
    }
    case "call":
      return emitSyncCall(writer, step, fail);
    case "all": {
      const { values, list, hasFailed } = captureAll(writer, step.args);
      if (step.args.some(canFail)) {
        const parts = unit.constant(step.parts, "parts");
        writer.block(js`if (${hasFailed})`, () => fail(js`${unit.helper("scopeFailure")}(${parts}, ${list})`));
      }
      return values.at(-1)!;
    }
    case "guards":
      return emitGuards(writer, step, fail);
    case "frames":
      return emitFrames(writer, step, fail);
    case "map":
      return emitSyncMap(writer, step, fail);
    case "wait":
      throw new TypeError("A wait is not a value");
  }
}
