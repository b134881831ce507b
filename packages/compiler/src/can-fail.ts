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
    case "read": {
      // A chain of cells can be long, so this looks no further than a body with no operands.
      const { isAsync, body } = step.cell;
      return isAsync || body.kind === "read" || operandsOf(body).length > 0 || canFail(body);
    }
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

/** For a step that is only checked. In the gate of the loop `gateOf`, a `continue` of that loop is no failure. */
export function canFailCheck(step: Step, gateOf: number | undefined): boolean {
  const inner = (operand: Step): boolean => canFailCheck(operand, gateOf);
  if (step.kind === "mark") return inner(step.value);
  if (step.kind === "sequence") return inner(step.first) || inner(step.next);
  if (step.kind === "branch") return canFail(step.condition) || inner(step.whenTrue) || inner(step.whenFalse);
  return step.kind === "signal" ? step.signal.isBreak || step.signal.loop !== gateOf : canFail(step);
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
  "whenVisible",
]);

/** Whether its failure may be one of an object or list of which some parts stand. */
export function canFailInPart(step: Step): boolean {
  if (step.kind === "path") return step.info.entersParts === true && canFailInPart(step.base);
  if (step.kind === "mark") return canFailInPart(step.value);
  if (step.kind === "sequence") return canFailInPart(step.next);
  if (step.kind === "branch") return canFailInPart(step.whenTrue) || canFailInPart(step.whenFalse);
  return !NEVER_PARTIAL.has(step.kind) && canFail(step);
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
