// What has to be so for a step to be evaluated.

import type { BranchStep, CallStep, FallbackStep, Scope, SequenceStep } from "@bridgelang/core/internal";
import { essenceOf, LEVELS, phrase } from "./phrase.js";

export interface Condition {
  /** Absent when it only puts things in order. */
  text?: (() => string) | undefined;
  /** The calls that must settle before it is known. */
  after: ReadonlySet<CallStep>;
  /** The mapping whose elements it lets in. It goes without saying for a call that is made per element. */
  loop?: Scope;
}

/** One way to reach a step: all of these hold, the outermost first. */
export type Way = readonly Condition[];

const MAX_WAYS = 8;

const OUTCOMES = { "||": "is falsy", "??": "is missing", catch: "fails" };

/** When the operand at `position`, which is not the first, is evaluated. */
export function conditionText(step: FallbackStep | BranchStep | SequenceStep, position: number): Condition["text"] {
  if (step.kind === "sequence") return essenceOf(step.first).kind === "object" ? undefined : () => "the guards pass";
  if (step.kind === "fallback") {
    const { operator } = step;
    if (operator === "onError") return () => "the call that its tool block makes fails";
    return () => `${phrase(step.left)} ${OUTCOMES[operator]}`;
  }
  const test = step.condition;
  return () => {
    if (position === 1) return phrase(test, LEVELS.and);
    const essence = essenceOf(test);
    const isNegation = essence.kind === "operator" && essence.operator === "not";
    return isNegation ? phrase(essence.left, LEVELS.and) : `not ${phrase(test)}`;
  };
}

function implies(narrow: Way, wide: Way): boolean {
  const held = new Set(narrow);
  return wide.every((condition) => held.has(condition));
}

/** Leaves out each way that another covers. Too many become one, which says only what they have in common. */
export function mergeWays(ways: readonly Way[]): Way[] {
  const kept: Way[] = [];
  for (const way of ways.toSorted((a, b) => a.length - b.length)) {
    if (kept.some((wide) => implies(way, wide))) continue;
    if (kept.push(way) <= MAX_WAYS) continue;
    const common = way.filter((condition) => ways.every((other) => other.includes(condition)));
    return [[...common, { text: () => "one of many branches reads it", after: new Set() }]];
  }
  return kept;
}
