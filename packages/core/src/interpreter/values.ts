// Builds the operand of each step that never waits.

import type { Scope, Step } from "../plan/types.js";
import { IDLE } from "../runtime/cells.js";
import { Failure, failureAmong, LoopSignal, scopeFailure } from "../runtime/failure.js";
import { record, type Ledger } from "../runtime/ledger.js";
import { buildObject } from "../runtime/objects.js";
import { readIndex } from "../runtime/paths.js";
import { toText } from "../runtime/templates.js";
import { Combination, PlainObject, Template } from "./compounds.js";
import { ancestor, splitMarks, type Builder, type Evaluate, type Frame, type Readable } from "./frames.js";
import { buildFrames, SyncLoop } from "./loops.js";
import { CELL, CLOSURE, COMPOUND, INPUT, interned, ITEM, LITERAL, Operand, Path, type Compound } from "./operand.js";

/** Evaluates one operand, and applies `apply` unless it has failed. */
function unary(operand: Readable, apply: (value: unknown, frame: Frame) => unknown): Evaluate {
  return (frame) => {
    const value = operand.read(frame);
    return value instanceof Failure ? value.whole() : apply(value, frame);
  };
}

function buildClosure(builder: Builder, step: Step, at: Scope): Evaluate {
  if (step.kind === "map") {
    const loop = new SyncLoop(builder, step, at);
    return (frame) => loop.evaluate(frame);
  }
  const args = step.args.map((arg) => builder.value(arg, at));
  const [first, second] = args as [Readable, Readable];
  const readAll = (frame: Frame): unknown[] => args.map((arg) => arg.read(frame));
  switch (step.kind) {
    case "root":
      return step.name === "context" ? (frame) => frame.run.context : (frame) => frame.run.parent;
    case "detach": {
      const cell = builder.cellOf(step.cell);
      const hops = at.depth - step.cell.scope.depth;
      return (frame) => {
        const owner = ancestor(frame, hops);
        if (owner.slots[cell.slot] === IDLE) cell.start(owner);
      };
    }
    case "object":
      return (frame) => buildObject(step.entries, readAll(frame));
    case "index":
      return (frame) => {
        const holder = first.read(frame);
        const key = second.read(frame);
        if (holder instanceof Failure || key instanceof Failure) return failureAmong([holder, key]);
        return readIndex(holder, key, step.isOptional, step.site);
      };
    case "text":
      return unary(first, (value) => toText(value, step.site));
    case "throw":
      return unary(first, (message) => new Failure("throw", message as string, step.site));
    case "panic":
      return unary(first, (message, frame) => frame.run.panic(message as string, step.site));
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
        const values = readAll(frame);
        return values.some((value) => value instanceof Failure) ? scopeFailure(step.parts, values) : values.at(-1);
      };
    case "guards":
      return (frame) => {
        let failure: Failure | undefined;
        for (const guard of args) {
          const verdict = guard.read(frame);
          if (verdict instanceof LoopSignal) return verdict;
          if (verdict instanceof Failure) failure ??= verdict.whole();
        }
        return failure ?? true;
      };
    case "frames":
      return unary(first, buildFrames(builder, step.scope));
    default:
      throw new TypeError(`A step of kind ${step.kind} has no closure`);
  }
}

function buildCompound(builder: Builder, step: Step, at: Scope): Compound | undefined {
  const operandsOf = (steps: Step[]): Readable[] => steps.map((arg) => builder.value(arg, at));
  switch (step.kind) {
    case "path":
      return new Path(builder.value(step.args[0]!, at), step.info);
    case "operator":
    case "fallback":
    case "branch": {
      const [first, second, third] = operandsOf(step.args);
      return new Combination(step, first!, second, third);
    }
    case "template": {
      const parts = operandsOf(step.args.map((arg) => (arg.kind === "text" ? arg.args[0]! : arg)));
      const sites = step.args.map((arg) => (arg.kind === "text" ? arg.site : undefined));
      return new Template(step.info, parts, sites);
    }
    case "object": {
      // A key comes twice when it holds its place before a spread, even one that is not demanded.
      const keys = new Set(step.entries.map(({ key }) => key));
      const isPlain = keys.size === step.entries.length && !keys.has(undefined);
      return isPlain ? new PlainObject(step.entries, operandsOf(step.args)) : undefined;
    }
    default:
      return undefined;
  }
}

/** The input, an item or a cell. */
function buildAtHand(builder: Builder, step: Step, at: Scope): Operand | undefined {
  if (step.kind === "root" && step.name === "input") return new Operand(INPUT);
  if (step.kind === "item") return Object.assign(new Operand(ITEM), { hops: at.depth - step.scope.depth });
  if (step.kind !== "read") return undefined;
  return Object.assign(new Operand(CELL), { cell: builder.cellOf(step.cell), hops: at.depth - step.cell.scope.depth });
}

function buildUnmarked(builder: Builder, step: Step, at: Scope): Operand {
  if (step.kind === "literal" || step.kind === "signal") {
    return Object.assign(new Operand(LITERAL), { literal: step.kind === "literal" ? step.value : step.signal });
  }
  const path = step.kind === "path" && step.info.segments.length === 1 ? step.info : undefined;
  const atHand = buildAtHand(builder, path ? step.args[0]! : step, at);
  if (atHand) return Object.assign(atHand, { path, key: path && interned(path.segments[0]!.key) });
  const compound = buildCompound(builder, step, at);
  if (compound) return Object.assign(new Operand(COMPOUND), { compound });
  return Object.assign(new Operand(CLOSURE), { closure: buildClosure(builder, step, at) });
}

export function buildValue(builder: Builder, marked: Step, at: Scope): Operand {
  const { marks, step } = splitMarks(marked);
  return Object.assign(buildUnmarked(builder, step, at), { marks });
}
