import type { CatchAsExpression, Expression, LoopControlExpression, MappingExpression } from "../../document.js";
import type { Name, TemplateExpression } from "../../document.js";
import { LoopSignal } from "../../runtime/values/failure.js";
import { descendantsOf, nameUsedBy, walk, type SyntaxNode } from "../../syntax.js";
import { branch, checked, fallback, literal, read, sequence } from "../steps.js";
import type { Step } from "../types.js";
import { planList, planObjectExpression } from "./collections.js";
import { EVERYTHING } from "./demand.js";
import { instanceOf, once, siteIn, type Instance, type Loop } from "./draft.js";
import { planOperand, type Expander, type Position } from "./expander.js";
import { planJson } from "./literals.js";
import { planBinary, planUnary } from "./operators.js";
import { planPathExpression, planReference } from "./reference.js";

function readsOnlyConsts({ block }: Instance, expression: Expression): boolean {
  return descendantsOf(expression).every((inner) =>
    inner.kind === "reference"
      ? block.resolved.get(inner.name)!.kind === "const"
      : inner.kind !== "pipe" && inner.kind !== "call",
  );
}

function planTemplate(expander: Expander, { parts, loc }: TemplateExpression, { instance, escape }: Position): Step {
  const texts = [""];
  const escaped: boolean[] = [];
  const placeholders: Step[] = [];
  for (const part of parts) {
    if (typeof part === "string") {
      texts[texts.length - 1] += part;
      continue;
    }
    placeholders.push({ kind: "text", site: siteIn(instance, part.loc), value: planOperand(expander, part, instance) });
    escaped.push(escape !== undefined && !readsOnlyConsts(instance, part));
    texts.push("");
  }
  const site = siteIn(instance, loc);
  return { kind: "template", info: { texts, escape: escape && { ...escape, escaped, site } }, placeholders };
}

function createLoop(expander: Expander, mapping: MappingExpression, { instance, escape }: Position): Loop {
  const { draft } = expander;
  const { block } = instance;
  const { list, iterator, position, value } = mapping;
  const scope = draft.factory.scope(iterator.text, instance.scope, position !== undefined);
  const bound = block.bodies.get(mapping)!;
  const body: Instance = {
    block,
    bound,
    outer: instance,
    user: instance.user,
    scope,
    escape: value && escape,
    planned: new Map(),
  };
  const planItems = (): Step => checked("itemsOf", siteIn(instance, list.loc), planOperand(expander, list, instance));
  return { body, list: draft.laterCell("unnamed", "list", instance.scope, planItems), maps: 0 };
}

function planMapping(expander: Expander, mapping: MappingExpression, at: Position): Step {
  const { draft } = expander;
  const loop = once(at.instance, mapping, () => createLoop(expander, mapping, at));
  const { scope } = loop.body;
  loop.maps++;
  draft.loops.set(scope, loop);
  if (scope.depth > draft.deepestLoop.depth) {
    draft.deepestLoop = { depth: scope.depth, site: siteIn(at.instance, mapping.iterator.loc) };
  }
  return {
    kind: "map",
    list: read(loop.list),
    element: expander.scope(loop.body, at.demand),
    scope,
    isOverFrames: false,
    loop: scope.id,
    emptyBits: [draft.operation.bits.get(mapping.iterator)!],
    filledBits: [],
  };
}

function planLoopControl({ kind, levels }: LoopControlExpression, instance: Instance): Step {
  let { scope } = instance;
  for (let level = 1; level < levels; level++) scope = scope.parent!;
  return { kind: "signal", signal: new LoopSignal(scope.id, kind === "break") };
}

/** Calls and mappings are shared by all the demands on their place, and so is a handler that holds one. */
const SHARED_BY_DEMANDS = new Set<SyntaxNode["kind"]>(["call", "pipe", "mapping", "catchAs"]);

/** Whether something that all demands share reads the failure, which must then not depend on the demand. */
function sharesFailure(expression: CatchAsExpression, { block }: Instance): boolean {
  const handler = block.handlers.get(expression);
  let isFound = false;
  walk([expression.right], false, (node, isShared) => {
    const name = nameUsedBy(node);
    if (isShared && name && block.resolved.get(name)!.scope === handler) isFound = true;
    return isShared || SHARED_BY_DEMANDS.has(node.kind);
  });
  return isFound;
}

function planCatchAs(expander: Expander, expression: CatchAsExpression, at: Position): Step {
  const { draft } = expander;
  const { instance } = at;
  const { left, name, right } = expression;
  const demand = sharesFailure(expression, instance) ? EVERYTHING : at.demand;
  const value = expander.expression(left, { ...at, demand, isCheck: false });
  const failed = draft.factory.cell("unnamed", "attempt", instance.scope, value);
  const description = draft.factory.cell("unnamed", name.text, instance.scope, {
    kind: "caught",
    failed: read(failed),
  });
  const bound = instance.block.handlers.get(expression)!;
  const handler: Instance = { ...instance, bound, outer: instance, caught: { failed, description } };
  const rescue = expander.expression(right, { ...at, instance: handler });
  return fallback("catch", read(failed), draft.marked(right, rescue));
}

function planRethrow(name: Name, from: Instance): Step {
  const { failed } = instanceOf(from.block.resolved.get(name)!, from).caught!;
  return sequence(read(failed), literal(undefined));
}

export function planExpression(expander: Expander, expression: Expression, at: Position): Step {
  const { draft } = expander;
  const { instance } = at;
  const operand = (inner: Expression): Step => planOperand(expander, inner, instance);
  /** An arm's value is passed on, so it takes this place's demand. */
  const arm = (inner: Expression): Step => draft.marked(inner, expander.expression(inner, at));

  switch (expression.kind) {
    case "literal":
      return planJson(expression.value);
    case "template":
      return planTemplate(expander, expression, at);
    case "reference":
      return planReference(expander, expression, at);
    case "path":
      return planPathExpression(expander, expression, at);
    case "list":
      return planList(expander, expression, at);
    case "object":
      return planObjectExpression(expander, expression, at);
    case "pipe":
    case "call":
      return expander.invocation(expression, at);
    case "unary":
      return planUnary(expander, expression, instance);
    case "binary":
      return planBinary(expander, expression, instance);
    case "fallback": {
      const { operator, left, right } = expression;
      // Under a `catch` any entry's failure may be what drops the element.
      const isCheck = at.isCheck && operator !== "catch";
      return fallback(operator, expander.expression(left, { ...at, isCheck }), arm(right));
    }
    case "catchAs":
      return planCatchAs(expander, expression, at);
    case "ternary":
      return branch(operand(expression.condition), arm(expression.whenTrue), arm(expression.whenFalse));
    case "mapping":
      return planMapping(expander, expression, at);
    case "throw":
    case "panic":
      return { kind: expression.kind, site: siteIn(instance, expression.loc), message: operand(expression.message) };
    case "throwObject":
      return checked("raise", siteIn(instance, expression.loc), operand(expression.value));
    case "rethrow":
      return planRethrow(expression.name, instance);
    case "continue":
    case "break":
      return planLoopControl(expression, instance);
  }
}
