import type { BinaryOperator, Expression, MappingExpression, TemplateExpression } from "../document.js";
import { LoopSignal } from "../runtime/values/failure.js";
import type { Operator } from "../runtime/values/operators.js";
import { descendantsOf } from "../syntax.js";
import { EVERYTHING } from "./demand.js";
import { once, siteIn, type Instance, type Loop } from "./draft.js";
import { planReference } from "./expand-reference.js";
import type { Expander, Position } from "./expander.js";
import { planJson } from "./literals.js";
import { branch, fallback, literal, operate, read } from "./steps.js";
import type { Step } from "./types.js";

const OPERATORS: Record<Exclude<BinaryOperator, "and" | "or" | "in" | "not in">, Operator> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "==": "equal",
  "!=": "notEqual",
  "<": "less",
  "<=": "lessOrEqual",
  ">": "greater",
  ">=": "greaterOrEqual",
};

const ARITHMETIC = new Set<Operator>(["add", "subtract", "multiply", "divide", "remainder", "negate"]);

function asBoolean(step: Step): Step {
  return step.kind === "operator" && !ARITHMETIC.has(step.operator) ? step : operate("truthy", step);
}

function readsOnlyConsts({ block }: Instance, expression: Expression): boolean {
  return descendantsOf(expression).every((inner) =>
    inner.kind === "reference" ? block.resolved.get(inner.name)!.kind === "const" : inner.kind !== "pipe",
  );
}

function planTemplate(expander: Expander, { parts, loc }: TemplateExpression, { instance, escape }: Position): Step {
  const texts = [""];
  const escaped: boolean[] = [];
  const args: Step[] = [];
  for (const part of parts) {
    if (typeof part === "string") {
      texts[texts.length - 1] += part;
      continue;
    }
    const value = expander.expression(part, { instance, demand: EVERYTHING });
    args.push({ kind: "text", site: siteIn(instance, part.loc), args: [value] });
    escaped.push(escape !== undefined && !readsOnlyConsts(instance, part));
    texts.push("");
  }
  const site = siteIn(instance, loc);
  return { kind: "template", info: { texts, escape: escape && { ...escape, escaped, site } }, args };
}

function planMapping(expander: Expander, mapping: MappingExpression, { instance, demand }: Position): Step {
  const { draft } = expander;
  const loop = once(instance, mapping, (): Loop => {
    const { block } = instance;
    const scope = draft.scope(mapping.iterator.text, instance.scope);
    const planList = (): Step => expander.expression(mapping.list, { instance, demand: EVERYTHING });
    const body: Instance = { block, bound: block.bodies.get(mapping)!, outer: instance, scope, planned: new Map() };
    return { body, list: draft.laterCell("part", "list", instance.scope, planList), maps: 0 };
  });
  const { scope } = loop.body;
  loop.maps++;
  draft.loops.set(scope, loop);
  if (scope.depth > draft.deepestLoop.depth) {
    draft.deepestLoop = { depth: scope.depth, site: siteIn(instance, mapping.iterator.loc) };
  }
  const emptyBits = [draft.operation.bits.get(mapping.iterator)!];
  const args = [read(loop.list), literal(true), expander.scope(loop.body, demand)];
  return { kind: "map", scope, isOverFrames: false, loop: scope.id, emptyBits, filledBits: [], args };
}

export function planExpression(expander: Expander, expression: Expression, at: Position): Step {
  const { draft } = expander;
  const { instance } = at;
  /** An operand is consumed here, so all of it is needed; a result is passed on, and takes this place's demand. */
  const operand = (inner: Expression): Step => expander.expression(inner, { instance, demand: EVERYTHING });
  const result = (inner: Expression): Step => expander.expression(inner, at);
  const arm = (inner: Expression): Step => draft.marked(inner, result(inner));

  switch (expression.kind) {
    case "literal":
      return planJson(expression.value);
    case "template":
      return planTemplate(expander, expression, at);
    case "reference":
      return planReference(expander, expression, at);
    case "pipe":
      return expander.pipe(expression, at);
    case "unary":
      return operate(expression.operator === "not" ? "not" : "negate", operand(expression.operand));
    case "binary": {
      const { operator } = expression;
      const [left, right] = [operand(expression.left), operand(expression.right)];
      if (operator === "and") return branch(left, asBoolean(right), literal(false));
      if (operator === "or") return branch(left, literal(true), asBoolean(right));
      if (operator === "in" || operator === "not in") throw new TypeError("The planner has no in yet");
      return operate(OPERATORS[operator], left, right);
    }
    case "fallback":
      return fallback(expression.operator, result(expression.left), arm(expression.right));
    case "ternary":
      return branch(operand(expression.condition), arm(expression.whenTrue), arm(expression.whenFalse));
    case "mapping":
      return planMapping(expander, expression, at);
    case "throw":
    case "panic":
      return { kind: expression.kind, site: siteIn(instance, expression.loc), args: [operand(expression.message)] };
    case "continue":
    case "break": {
      let target = instance;
      for (let level = 1; level < expression.levels; level++) target = target.outer!;
      return { kind: "signal", signal: new LoopSignal(target.scope.id, expression.kind === "break"), args: [] };
    }
    default:
      throw new TypeError(`The planner has no ${expression.kind} yet`);
  }
}
