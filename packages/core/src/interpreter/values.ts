// Closures for the steps that never wait. Each tests for the common types first, since a closure reaches an import
// such as Failure only through a chain of loads.

import type { AllStep, BranchStep, Cell, FallbackStep, ListStep, Scope, Step, TemplateStep } from "../plan/types.js";
import { IDLE } from "../runtime/cells.js";
import { Failure, firstFailure, isCaught, LoopSignal, scopeFailure } from "../runtime/values/failure.js";
import { whenVisible, type Visibility } from "../runtime/branches/visibility.js";
import { buildList } from "../runtime/values/lists.js";
import { describeFailure } from "../runtime/values/raise.js";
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

function buildBranch(builder: Builder, step: BranchStep, at: Scope): Evaluate {
  const test = builder.value(step.condition, at);
  const whenTrue = builder.value(step.whenTrue, at);
  const whenFalse = builder.value(step.whenFalse, at);
  // `and` and `or` have a literal on one side.
  const [ifTrue, ifFalse] = [step.whenTrue, step.whenFalse].map((arm) =>
    arm.kind === "literal" ? arm.value : undefined,
  );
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

function buildTemplate(builder: Builder, { info, placeholders }: TemplateStep, at: Scope): Evaluate {
  const { texts, escape } = info;
  const parts = placeholders.map((step) => builder.value(step.kind === "text" ? step.value : step, at));
  const sites = placeholders.map((step) => (step.kind === "text" ? step.site : undefined));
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

function buildListStep({ items }: ListStep, evaluators: Evaluate[]): Evaluate {
  const hasSpread = items.some(Boolean);
  return (frame) => {
    const values: unknown[] = [];
    let isPlain = !hasSpread;
    for (let n = 0; n < evaluators.length; n++) {
      const value = evaluators[n]!(frame);
      if (value instanceof Failure) isPlain = false;
      values.push(value);
    }
    return isPlain ? values : buildList(items, values);
  };
}

function buildAll({ rankings }: AllStep, evaluators: Evaluate[]): Evaluate {
  return (frame) => {
    const values = evaluators.map((evaluate) => evaluate(frame));
    return values.some((value) => value instanceof Failure) ? scopeFailure(rankings, values) : values.at(-1);
  };
}

function buildGuards(guards: Evaluate[]): Evaluate {
  return (frame) => {
    let failure: Failure | undefined;
    for (let n = 0; n < guards.length; n++) {
      const verdict = guards[n]!(frame);
      if (verdict instanceof LoopSignal) return verdict;
      if (verdict instanceof Failure) failure ??= verdict.whole();
    }
    return failure ?? true;
  };
}

export function buildValue(builder: Builder, step: Step, at: Scope): Evaluate {
  const build = (operand: Step): Evaluate => builder.value(operand, at);
  switch (step.kind) {
    case "literal":
    case "signal": {
      const value = step.kind === "literal" ? step.value : step.signal;
      return () => value;
    }
    case "root":
      if (step.name === "input") return (frame) => frame.run.input;
      return step.name === "context" ? (frame) => frame.run.context : (frame) => frame.run.parent;
    case "item":
    case "position": {
      const hops = at.depth - step.scope.depth;
      return step.kind === "item" ? (frame) => ancestor(frame, hops).item : (frame) => ancestor(frame, hops).position;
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
    case "path":
      return buildPath(builder, step, at);
    case "index": {
      const [holder, key] = [build(step.holder), build(step.key)];
      const apply = unlessFailed((a, b) => readIndex(a, b, step.isOptional, step.site));
      return (frame) => apply(holder(frame), key(frame));
    }
    case "operator":
    case "checked":
      return buildOperator(builder, step, at);
    case "fallback":
      return buildFallback(step, build(step.left), build(step.right));
    case "branch":
      return buildBranch(builder, step, at);
    case "sequence": {
      const [first, next] = [build(step.first), build(step.next)];
      return (frame) => {
        const outcome = first(frame);
        return outcome !== true && outcome instanceof Failure ? outcome.whole() : next(frame);
      };
    }
    case "text":
      return unary(build(step.value), (value) => toText(value, step.site));
    case "template":
      return buildTemplate(builder, step, at);
    case "object":
      return buildObjectStep(builder, step, at);
    case "list":
      return buildListStep(step, step.values.map(build));
    case "throw":
      return unary(build(step.message), (message) => new Failure("throw", message as string, step.site));
    case "panic":
      return unary(build(step.message), (message, frame) => frame.run.panic(message as string, step.site));
    case "caught": {
      const failed = build(step.failed);
      return (frame) => describeFailure(failed(frame) as Failure);
    }
    case "mark": {
      const [marks, value] = [new Marks(step.bits), build(step.value)];
      return (frame) => {
        marks.set(frame.run);
        return value(frame);
      };
    }
    case "whenVisible": {
      const own = build(step.own);
      return unary(build(step.subject), (subject, frame) =>
        whenVisible(frame.run, step.rule, own(frame) as Visibility | null, subject),
      );
    }
    case "call": {
      const { tool, memo } = step;
      const evaluate = build(step.input);
      return (frame) => {
        const input = evaluate(frame);
        return input instanceof Failure ? input.whole() : frame.run.callSync(tool, input, memo);
      };
    }
    case "all":
      return buildAll(step, [...step.checks, step.value].map(build));
    case "guards":
      return buildGuards([step.first, ...step.rest].map(build));
    case "frames":
      return unary(build(step.list), buildFrames(builder, step.scope));
    case "map": {
      const loop = new SyncLoop(builder, step, at);
      return (frame) => loop.evaluate(frame);
    }
    case "wait":
    case "unarranged":
      throw new TypeError(`A step of kind ${step.kind} is not a value`);
  }
}
