// Closures for the steps that never wait.

import type { Cell, FallbackStep, Scope, Step, TemplateStep } from "../plan/types.js";
import { IDLE } from "../runtime/cells.js";
import { Failure, firstFailure, isCaught, LoopSignal, scopeFailure } from "../runtime/failure.js";
import { record, type Ledger } from "../runtime/ledger.js";
import { operators } from "../runtime/operators.js";
import { readIndex } from "../runtime/paths.js";
import { joinEscaped, toText } from "../runtime/templates.js";
import { masksOf } from "../runtime/trace-id.js";
import { ancestor, type Builder, type Evaluate, type Frame } from "./frames.js";
import { buildFrames, buildSyncMap } from "./loops.js";
import { buildObjectStep } from "./objects.js";
import { buildPath, Operand } from "./operand.js";

/** Evaluates one operand, and applies `apply` unless it has failed. */
function unary(operand: Operand, apply: (value: unknown, frame: Frame) => unknown): Evaluate {
  return (frame) => {
    const value = operand.read(frame);
    return value instanceof Failure ? value.whole() : apply(value, frame);
  };
}

function binary(left: Operand, right: Operand, apply: (a: unknown, b: unknown) => unknown): Evaluate {
  return (frame) => {
    const a = left.read(frame);
    const b = right.read(frame);
    if (b instanceof Failure) return firstFailure(a instanceof Failure ? a.whole() : undefined, b);
    return a instanceof Failure ? a.whole() : apply(a, b);
  };
}

/** Whether a fallback goes on to its right side, given the value of its left. */
export function fallsBack(operator: FallbackStep["operator"], value: unknown): boolean {
  if (operator === "||") return !value;
  if (operator === "??") return value == null;
  return value instanceof Failure && isCaught(value, operator);
}

function buildRead({ layout, starterOf }: Builder, cell: Cell, at: Scope): Evaluate {
  const slot = layout.slotOf(cell);
  const hops = at.depth - cell.scope.depth;
  if (cell.isAsync) return hops === 0 ? (frame) => frame.slots[slot] : (frame) => ancestor(frame, hops).slots[slot];
  const starter = starterOf(cell);
  return (frame) => {
    const owner = ancestor(frame, hops);
    const value = owner.slots[slot];
    return value === IDLE ? (owner.slots[slot] = starter.start(owner)) : value;
  };
}

function buildTemplate({ info }: TemplateStep, parts: Operand[]): Evaluate {
  const { texts, escape } = info;
  return (frame) => {
    const values: string[] | undefined = escape && [];
    let joined = texts[0]!;
    let failure: Failure | undefined;
    for (let n = 0; n < parts.length; n++) {
      const text = parts[n]!.read(frame);
      if (typeof text !== "string") failure = firstFailure(failure, text as Failure);
      else if (values) values.push(text);
      else joined += text + texts[n + 1]!;
    }
    return failure ?? (values ? joinEscaped(frame.run.tools, info, values) : joined);
  };
}

export function withMark<Result>(bits: number[], next: (frame: Frame) => Result): (frame: Frame) => Result {
  const masks = masksOf(bits);
  const { word, mask } = masks[0]!;
  if (masks.length === 1 && word === 0) {
    return (frame) => {
      frame.run.bits |= mask;
      return next(frame);
    };
  }
  return (frame) => {
    frame.run.mark(masks);
    return next(frame);
  };
}

export function buildValue(builder: Builder, step: Step, at: Scope): Evaluate {
  if (step.kind === "path") return buildPath(builder, step, at);
  if (step.kind === "map") return buildSyncMap(builder, step, at);

  const args = step.args.map((arg) => new Operand(builder, arg, at));
  const [first, second, third] = args as [Operand, Operand, Operand];
  switch (step.kind) {
    case "literal":
    case "signal": {
      const value = step.kind === "literal" ? step.value : step.signal;
      return () => value;
    }
    case "root":
      if (step.name === "input") return (frame) => frame.run.input;
      return step.name === "context" ? (frame) => frame.run.context : (frame) => frame.run.parent;
    case "item": {
      const hops = at.depth - step.scope.depth;
      return (frame) => ancestor(frame, hops).item;
    }
    case "read":
      return buildRead(builder, step.cell, at);
    case "detach": {
      const slot = builder.layout.slotOf(step.cell);
      const starter = builder.starterOf(step.cell);
      const hops = at.depth - step.cell.scope.depth;
      return (frame) => {
        const owner = ancestor(frame, hops);
        if (owner.slots[slot] === IDLE) starter.start(owner);
      };
    }
    case "object":
      return buildObjectStep(step, args);
    case "index":
      return binary(first, second, (holder, key) => readIndex(holder, key, step.isOptional, step.site));
    case "operator":
      return second ? binary(first, second, operators[step.operator]) : unary(first, operators[step.operator]);
    case "fallback": {
      const { operator } = step;
      return (frame) => {
        const value = first.read(frame);
        return fallsBack(operator, value) ? second.read(frame) : value;
      };
    }
    case "branch":
      return (frame) => {
        const condition = first.read(frame);
        if (condition instanceof Failure) return condition.whole();
        return condition ? second.read(frame) : third.read(frame);
      };
    case "text":
      return (frame) => {
        const value = first.read(frame);
        if (typeof value === "string") return value;
        return value instanceof Failure ? value.whole() : toText(value, step.site);
      };
    case "throw":
      return unary(first, (message) => new Failure("throw", message as string, step.site));
    case "panic":
      return unary(first, (message, frame) => frame.run.panic(message as string, step.site));
    case "template":
      return buildTemplate(step, args);
    case "mark":
      return withMark(step.bits, (frame) => first.read(frame));
    case "record":
      return unary(second, (subject, frame) => record(frame.run, step.entry, first.read(frame) as Ledger, subject));
    case "call": {
      const { tool, memo } = step;
      return (frame) => {
        const input = first.read(frame);
        return input instanceof Failure ? input.whole() : frame.run.callSync(tool, input, memo);
      };
    }
    case "all":
      return (frame) => {
        const values = args.map((arg) => arg.read(frame));
        return values.some((value) => value instanceof Failure) ? scopeFailure(step.parts, values) : values.at(-1);
      };
    case "guards":
      return (frame) => {
        let failure: Failure | undefined;
        for (let n = 0; n < args.length; n++) {
          const verdict = args[n]!.read(frame);
          if (verdict instanceof LoopSignal) return verdict;
          if (verdict instanceof Failure) failure ??= verdict.whole();
        }
        return failure ?? true;
      };
    case "frames":
      return unary(first, buildFrames(builder, step.scope));
    case "wait":
      throw new TypeError("A wait is not a value");
  }
}
