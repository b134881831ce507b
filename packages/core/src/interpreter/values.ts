// Closures for the steps that never wait. Each tests for the common types first, since a closure reaches an import
// such as Failure only through a chain of loads.

import type { Cell, FallbackStep, Scope, Step, TemplateStep } from "../plan/types.js";
import { IDLE } from "../runtime/cells.js";
import { Failure, firstFailure, isCaught, LoopSignal, scopeFailure } from "../runtime/values/failure.js";
import { record, type Ledger } from "../runtime/branches/ledger.js";
import { readIndex } from "../runtime/values/paths.js";
import { joinEscaped, toText } from "../runtime/values/templates.js";
import { ancestor, Marks, type Builder, type Evaluate, type Frame } from "./frames.js";
import { buildFrames, SyncLoop } from "./loops.js";
import { buildObjectStep } from "./objects.js";
import { buildOperator, unlessFailed } from "./operators.js";
import { buildPath } from "./paths.js";

/** Evaluates one operand, and applies `apply` unless it has failed. */
function unary(evaluate: Evaluate, apply: (value: unknown, frame: Frame) => unknown): Evaluate {
  return (frame) => {
    const value = evaluate(frame);
    return value instanceof Failure ? value.whole() : apply(value, frame);
  };
}

function buildBranch({ args }: Step, test: Evaluate, whenTrue: Evaluate, whenFalse: Evaluate): Evaluate {
  // `and` and `or` have a literal on one side.
  const [ifTrue, ifFalse] = args.slice(1).map((arm) => (arm.kind === "literal" ? arm.value : undefined));
  return (frame) => {
    const condition = test(frame);
    if (condition === true) return ifTrue ?? whenTrue(frame);
    if (condition === false) return ifFalse ?? whenFalse(frame);
    return condition instanceof Failure ? condition.whole() : (condition ? whenTrue : whenFalse)(frame);
  };
}

function buildFallback({ operator }: FallbackStep, left: Evaluate, right: Evaluate): Evaluate {
  if (operator === "||") return (frame) => left(frame) || right(frame);
  if (operator === "??") return (frame) => left(frame) ?? right(frame);
  return (frame) => {
    const value = left(frame);
    return value instanceof Failure && isCaught(value, operator) ? right(frame) : value;
  };
}

function buildRead(builder: Builder, cell: Cell, at: Scope): Evaluate {
  const node = builder.cellOf(cell);
  const { slot } = node;
  const hops = at.depth - cell.scope.depth;
  if (cell.isAsync) return hops === 0 ? (frame) => frame.slots[slot] : (frame) => ancestor(frame, hops).slots[slot];
  return (frame) => node.read(hops === 0 ? frame : ancestor(frame, hops));
}

function buildTemplate(builder: Builder, { info, args }: TemplateStep, at: Scope): Evaluate {
  const { texts, escape } = info;
  const parts = args.map((arg) => builder.value(arg.kind === "text" ? arg.args[0]! : arg, at));
  const sites = args.map((arg) => (arg.kind === "text" ? arg.site : undefined));
  return (frame) => {
    const values: string[] | undefined = escape && [];
    let joined = texts[0]!;
    let failure: Failure | undefined;
    for (let n = 0; n < parts.length; n++) {
      const value = parts[n]!(frame);
      const text = typeof value === "string" || value instanceof Failure ? value : toText(value, sites[n]!);
      if (typeof text !== "string") failure = firstFailure(failure, text);
      else if (values) values.push(text);
      else joined += text + texts[n + 1]!;
    }
    return failure ?? (values ? joinEscaped(frame.run.tools, info, values) : joined);
  };
}

export function buildValue(builder: Builder, step: Step, at: Scope): Evaluate {
  if (step.kind === "path") return buildPath(builder, step, at);
  if (step.kind === "object") return buildObjectStep(builder, step, at);
  if (step.kind === "template") return buildTemplate(builder, step, at);
  if (step.kind === "map") {
    const loop = new SyncLoop(builder, step, at);
    return (frame) => loop.evaluate(frame);
  }

  const args = step.args.map((arg) => builder.value(arg, at));
  const [first, second, third] = args as [Evaluate, Evaluate, Evaluate];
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
      const cell = builder.cellOf(step.cell);
      const hops = at.depth - step.cell.scope.depth;
      return (frame) => {
        const owner = ancestor(frame, hops);
        if (owner.slots[cell.slot] === IDLE) cell.start(owner);
      };
    }
    case "index": {
      const apply = unlessFailed((holder, key) => readIndex(holder, key, step.isOptional, step.site));
      return (frame) => apply(first(frame), second(frame));
    }
    case "operator":
      return buildOperator(step, first, second);
    case "fallback":
      return buildFallback(step, first, second);
    case "branch":
      return buildBranch(step, first, second, third);
    case "text":
      return unary(first, (value) => toText(value, step.site));
    case "throw":
      return unary(first, (message) => new Failure("throw", message as string, step.site));
    case "panic":
      return unary(first, (message, frame) => frame.run.panic(message as string, step.site));
    case "mark": {
      const marks = new Marks(step.bits);
      return (frame) => {
        marks.set(frame.run);
        return first(frame);
      };
    }
    case "record":
      return unary(second, (subject, frame) => record(frame.run, step.entry, first(frame) as Ledger, subject));
    case "call": {
      const { tool, memo } = step;
      return (frame) => {
        const input = first(frame);
        return input instanceof Failure ? input.whole() : frame.run.callSync(tool, input, memo);
      };
    }
    case "all":
      return (frame) => {
        const values = args.map((evaluate) => evaluate(frame));
        return values.some((value) => value instanceof Failure) ? scopeFailure(step.parts, values) : values.at(-1);
      };
    case "guards":
      return (frame) => {
        let failure: Failure | undefined;
        for (let n = 0; n < args.length; n++) {
          const verdict = args[n]!(frame);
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
