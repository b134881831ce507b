import type { Site } from "../errors.js";
import type { BranchStep, FallbackStep, OperatorStep } from "../plan/types.js";
import { Failure, failureAmong, firstFailure, isCaught } from "../runtime/failure.js";
import { buildObject, type Entry } from "../runtime/objects.js";
import { operators } from "../runtime/operators.js";
import { joinEscaped, toText, type TemplateInfo } from "../runtime/templates.js";
import type { Frame, Readable } from "./frames.js";
import { interned, type Compound } from "./operand.js";

/** Whether a fallback goes on to its right side, given the value of its left. */
export function fallsBack(operator: FallbackStep["operator"], value: unknown): boolean {
  if (operator === "||") return !value;
  if (operator === "??") return value == null;
  return value instanceof Failure && isCaught(value, operator);
}

/** An operator, a fallback or a branch. */
export class Combination implements Compound {
  private readonly apply: ((a: unknown, b: unknown) => unknown) | undefined;
  private readonly operator: OperatorStep["operator"] | undefined;
  private readonly fallback: FallbackStep["operator"] | undefined;

  constructor(
    step: OperatorStep | FallbackStep | BranchStep,
    private readonly first: Readable,
    private readonly second: Readable | undefined,
    private readonly third: Readable | undefined,
  ) {
    this.operator = step.kind === "operator" ? step.operator : undefined;
    this.apply = this.operator && operators[this.operator];
    this.fallback = step.kind === "fallback" ? step.operator : undefined;
  }

  evaluate(frame: Frame): unknown {
    const { apply, fallback } = this;
    const a = this.first.read(frame);
    let next = this.second;
    if (fallback !== undefined) {
      if (!fallsBack(fallback, a)) return a;
    } else if (apply === undefined) {
      if (a instanceof Failure) return a.whole();
      if (!a) next = this.third;
    }
    const b = next?.read(frame);
    if (apply === undefined) return b;
    if (typeof a === "number" && typeof b === "number") {
      // In place, as the compiler has them.
      switch (this.operator) {
        case "add":
          return a + b;
        case "subtract":
          return a - b;
        case "multiply":
          return a * b;
        case "divide":
          return a / b;
        case "less":
          return a < b;
        case "lessOrEqual":
          return a <= b;
        case "greater":
          return a > b;
        case "greaterOrEqual":
          return a >= b;
        default:
          return apply(a, b);
      }
    }
    return a instanceof Failure || b instanceof Failure ? failureAmong([a, b]) : apply(a, b);
  }
}

export class Template implements Compound {
  constructor(
    private readonly info: TemplateInfo,
    private readonly parts: Readable[],
    /** Of each part that is not yet text. */
    private readonly sites: (Site | undefined)[],
  ) {}

  evaluate(frame: Frame): unknown {
    const { info, parts } = this;
    const values: string[] | undefined = info.escape && [];
    let joined = info.texts[0]!;
    let failure: Failure | undefined;
    for (let n = 0; n < parts.length; n++) {
      const value = parts[n]!.read(frame);
      const text = typeof value === "string" || value instanceof Failure ? value : toText(value, this.sites[n]!);
      if (typeof text !== "string") failure = firstFailure(failure, text);
      else if (values) values.push(text);
      else joined += text + info.texts[n + 1]!;
    }
    return failure ?? (values ? joinEscaped(frame.run.tools, info, values) : joined);
  }
}

type Fields = Record<string, unknown>;

/** An object of named fields, each with a key of its own. */
export class PlainObject implements Compound {
  private readonly keys: string[];
  /** A constructor of its own learns how many fields to make room for, where `{}` would grow as they are added. */
  private readonly Blank = function () {} as unknown as new () => Fields;

  constructor(
    private readonly entries: Entry[],
    private readonly fields: Readable[],
  ) {
    this.keys = entries.map(({ key }) => interned(key!));
    this.Blank.prototype = Object.prototype;
  }

  evaluate(frame: Frame): unknown {
    const { keys, fields } = this;
    const object = keys.length > 4 ? new this.Blank() : {};
    let hasFailed = false;
    for (let n = 0; n < fields.length; n++) {
      const value = fields[n]!.read(frame);
      if (value instanceof Failure) hasFailed = true;
      object[keys[n]!] = value;
    }
    return hasFailed ? this.failureOf(object) : object;
  }

  private failureOf(object: Fields): unknown {
    const values = this.keys.map((key) => object[key]);
    return buildObject(this.entries, values);
  }
}
