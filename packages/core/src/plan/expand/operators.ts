// Chooses each operator by the version of the block that it stands in, so that no engine need know about versions.

import type { Condition } from "../../bind/types.js";
import type { BinaryExpression, Expression, JsonValue, UnaryExpression } from "../../document.js";
import type { Operator } from "../../runtime/values/operators.js";
import { branch, checked, impliedBranch, literal, operate } from "../steps.js";
import type { Step } from "../types.js";
import { siteIn, type Instance } from "./draft.js";
import { planOperand, type Expander } from "./expander.js";
import { planJson } from "./literals.js";

const ARITHMETIC = {
  "+": ["add", "finiteAdd"],
  "-": ["subtract", "finiteSubtract"],
  "*": ["multiply", "finiteMultiply"],
  "/": ["divide", "finiteDivide"],
  "%": ["remainder", "finiteRemainder"],
} as const;

const COMPARISONS = {
  "==": ["equal", "strictEqual"],
  "!=": ["notEqual", "strictNotEqual"],
  "<": ["less", "strictLess"],
  "<=": ["lessOrEqual", "strictLessOrEqual"],
  ">": ["greater", "strictGreater"],
  ">=": ["greaterOrEqual", "strictGreaterOrEqual"],
} as const;

const GIVES_BOOLEAN = new Set<Operator>([...Object.values(COMPARISONS).flat(), "not", "truthy"]);

/** Whether the step gives true or false unless it fails. */
function isBoolean(step: Step): boolean {
  if (step.kind === "branch") return isBoolean(step.whenTrue) && isBoolean(step.whenFalse);
  if (step.kind === "literal") return typeof step.value === "boolean";
  if (step.kind === "checked") return step.operator === "isIn" || step.operator === "isNotIn";
  return step.kind === "operator" && GIVES_BOOLEAN.has(step.operator);
}

const asBoolean = (step: Step): Step => (isBoolean(step) ? step : operate("truthy", step));
const isNull = (expression: Expression): boolean => expression.kind === "literal" && expression.value === null;

/** Nothing gets hold of the list after `in`, so one that is written out in full need not be built for each test. */
function planCandidates(expander: Expander, list: Expression, instance: Instance): Step {
  const values: JsonValue[] = [];
  if (list.kind !== "list") return planOperand(expander, list, instance);
  for (const item of list.items) {
    if (item.kind !== "literal") return planOperand(expander, list, instance);
    values.push(item.value);
  }
  return planJson(values);
}

export function planUnary(expander: Expander, { operator, operand, loc }: UnaryExpression, instance: Instance): Step {
  const value = planOperand(expander, operand, instance);
  if (operator === "not") return operate("not", value);
  return instance.block.isStrict ? checked("finiteNegate", siteIn(instance, loc), value) : operate("negate", value);
}

export function planBinary(expander: Expander, expression: BinaryExpression, instance: Instance): Step {
  const { operator } = expression;
  const { isStrict } = instance.block;
  const site = siteIn(instance, expression.loc);
  const planRight = operator === "in" || operator === "not in" ? planCandidates : planOperand;
  const left = planOperand(expander, expression.left, instance);
  const right = planRight(expander, expression.right, instance);
  switch (operator) {
    case "and":
      return branch(left, asBoolean(right), literal(false));
    case "or":
      return branch(left, literal(true), asBoolean(right));
    case "in":
    case "not in":
      return checked(operator === "in" ? "isIn" : "isNotIn", site, left, right);
    case "+":
    case "-":
    case "*":
    case "/":
    case "%": {
      const [lenient, strict] = ARITHMETIC[operator];
      return isStrict ? checked(strict, site, left, right) : operate(lenient, left, right);
    }
    case "==":
    case "!=":
    case "<":
    case "<=":
    case ">":
    case ">=": {
      const [lenient, strict] = COMPARISONS[operator];
      // Against the literal null the two versions agree, and that is how a program asks whether a value is absent.
      const isLenient = !isStrict || isNull(expression.left) || isNull(expression.right);
      return operate(isLenient ? lenient : strict, left, right);
    }
  }
}

/** Chooses by the condition of a `require`, `where` or `when`, which must be true or false. */
export function planCondition(
  expander: Expander,
  { value, holds, doesNotHold }: Condition,
  instance: Instance,
  whenTrue: Step,
  whenFalse: Step,
): Step {
  const { draft } = expander;
  const given = planOperand(expander, value, instance);
  const condition = isBoolean(given) ? given : checked("holds", siteIn(instance, value.loc), given);
  return impliedBranch(condition, draft.marked(holds, whenTrue), draft.marked(doesNotHold, whenFalse));
}
