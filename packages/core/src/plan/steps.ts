import type { Operator } from "../runtime/values/operators.js";
import type { Cell, FallbackStep, Step } from "./types.js";

export const literal = (value: unknown): Step => ({ kind: "literal", value, args: [] });
export const read = (cell: Cell): Step => ({ kind: "read", cell, args: [] });
export const operate = (operator: Operator, ...args: Step[]): Step => ({ kind: "operator", operator, args });
export const branch = (...args: [Step, Step, Step]): Step => ({ kind: "branch", args });

export function fallback(operator: FallbackStep["operator"], left: Step, right: Step): Step {
  return { kind: "fallback", operator, args: [left, right] };
}

/** Gives `next` if `first`, which is never falsy, does not fail. */
export const after = (first: Step, next: Step): Step => branch(first, next, literal(undefined));

export const unmarked = (step: Step): Step => (step.kind === "mark" ? step.args[0]! : step);

/** How many of a step's args, from the first on, are evaluated whatever happens. */
export function strictCount({ kind, args }: Step): number {
  return kind === "fallback" || kind === "branch" || kind === "map" || kind === "guards" ? 1 : args.length;
}
