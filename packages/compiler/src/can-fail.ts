// What the generated code of a step can do. It must agree with the emitters: they get no way out for a step that
// cannot fail.

import { operandsOf, type CheckedStep, type Step } from "@bridgelang/core/internal";

/** Beyond this many, a search of the list is shorter than a comparison with each. */
const MAX_COMPARISONS = 16;

/** For `in` and `not in` with a short list of texts, numbers and booleans that is known before the run: that list. */
export function fixedCandidatesOf({ operator, right }: CheckedStep): (string | number | boolean)[] | undefined {
  if ((operator !== "isIn" && operator !== "isNotIn") || right?.kind !== "literal") return undefined;
  const list = right.value;
  if (!Array.isArray(list) || list.length === 0 || list.length > MAX_COMPARISONS) return undefined;
  return list.every((item) => typeof item !== "object") ? (list as (string | number | boolean)[]) : undefined;
}

export function canFail(step: Step): boolean {
  const withOperands = (): boolean => operandsOf(step).some(canFail);
  switch (step.kind) {
    case "literal":
    case "root":
    case "item":
    case "position":
    case "detach":
    case "caught":
      return false;
    case "operator":
    case "branch":
    case "sequence":
    case "mark":
    case "whenVisible":
    case "all":
    case "guards":
    case "frames":
      return withOperands();
    case "fallback":
      return step.operator === "||" || step.operator === "??" ? withOperands() : canFail(step.left);
    case "checked":
      return !fixedCandidatesOf(step) || withOperands();
    case "path":
      return step.info.segments.length > 0 || withOperands();
    case "object":
      return step.entries.some(({ key }) => key === undefined) || withOperands();
    case "list":
      return step.items.some(Boolean) || withOperands();
    case "read":
    case "index":
    case "text":
    case "template":
    case "throw":
    case "panic":
    case "signal":
    case "call":
    case "map":
    case "wait":
    case "unarranged":
      return true;
  }
}

const NEVER_PARTIAL = new Set<Step["kind"]>([
  "operator",
  "checked",
  "text",
  "template",
  "call",
  "index",
  "throw",
  "signal",
  "guards",
]);

/** Whether its failure may be one of an object or list of which some parts stand. */
export function canFailInPart(step: Step): boolean {
  if (step.kind === "path") return step.info.entersParts === true;
  if (step.kind === "mark") return canFailInPart(step.value);
  if (step.kind === "branch") return [step.whenTrue, step.whenFalse].some((arm) => canFail(arm) && canFailInPart(arm));
  return !NEVER_PARTIAL.has(step.kind);
}

const HAS_NO_TRACE = new Set<Step["kind"]>([
  "literal",
  "root",
  "item",
  "position",
  "path",
  "index",
  "operator",
  "checked",
  "text",
  "branch",
]);

/** Skipping it changes nothing but its value: it sets no bit, calls nothing and drops no element. */
export function isSkippable(step: Step): boolean {
  return HAS_NO_TRACE.has(step.kind) && operandsOf(step).every(isSkippable);
}
