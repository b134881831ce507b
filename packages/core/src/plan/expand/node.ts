// Calls of tools, and uses of defines.

import { ancestryOf } from "../../bind/operation.js";
import type { BoundBlock, Declaration, Wire } from "../../bind/types.js";
import { getOrCreate } from "../../collections.js";
import type { CallExpression, PipeExpression } from "../../document.js";
import { nameUsedBy } from "../../syntax.js";
import { EVERYTHING, type Demand } from "./demand.js";
import { instanceOf, once, siteIn, sourcesOf, type Escape, type Instance, type Source } from "./draft.js";
import { planObject, planWireTree } from "./wires.js";
import { planPath } from "./reference.js";
import { withChecks } from "./scope.js";
import { planOperand, type Expander, type Position } from "./expander.js";
import { buildWireTree, type Layer } from "../../bind/wire-tree.js";
import { fallback, literal, read, sequence } from "../steps.js";
import type { Cell, Origin, Scope, Step } from "../types.js";

/** Gives the part of a value that a reader demands. */
type Provider = (demand: Demand) => Step;

function instantiate(block: BoundBlock, scope: Scope, user: Origin, input?: Provider): Instance {
  return { block, bound: block.scope, user, scope, input, planned: new Map() };
}

function originOf(declaration: Declaration, { block, user }: Instance, key: Origin["key"] = declaration): Origin {
  return { key, declaration, block, user };
}

/** For the output of the define's use at `origin`, or without one for its input. */
function cellPerDemand({ draft }: Expander, scope: Scope, origin: Origin | undefined, plan: Provider): Provider {
  const cells = new Map<number, Cell>();
  const [kind, label] = origin ? (["define", origin.declaration.name] as const) : (["unnamed", "input"] as const);
  return (demand) =>
    read(getOrCreate(cells, demand.id, () => draft.laterCell(kind, label, scope, () => plan(demand), origin)));
}

/** What must succeed before a node of `handle` is called. */
function planPrerequisites(expander: Expander, handle: Declaration, from: Instance): Step[] {
  return (handle.after ?? []).map(({ name, target }) => {
    expander.draft.countStep();
    return planPath(expander.named(target, from, EVERYTHING), { site: siteIn(from, name.loc), segments: [] });
  });
}

/** Gives `value` once all have succeeded, and else the failure that is listed first. */
function together(prerequisites: Step[], value: Step): Step {
  if (prerequisites.length === 0) return value;
  return {
    kind: "all",
    checks: prerequisites,
    value,
    rankings: [...prerequisites, value].map((_, rank) => ({ rank })),
  };
}

function planCall(expander: Expander, origin: Origin, from: Instance, [wired, ...given]: Layer<Source>[]): Step {
  const handle = origin.declaration;
  const { draft } = expander;
  const { scope } = from;
  const tool = draft.operation.toolIndex.get(handle)!;
  const blocks = ancestryOf(handle).map((block) => instantiate(block, scope, origin));
  const layers = blocks.map((instance): Layer<Source> => {
    return { sources: sourcesOf(instance.bound.wires, instance, tool), replaces: true };
  });
  layers.push({ ...wired!, pinned: handle.block && draft.traits[tool]!.pinned }, ...given);
  const object = withChecks(expander, blocks, planObject(expander, buildWireTree(layers), EVERYTHING));
  const input = together(planPrerequisites(expander, handle, from), object);

  const { memoTables } = draft;
  const memo = handle.statement!.memoize && getOrCreate(memoTables, handle, () => memoTables.size);
  const call = (ready: Step): Step => ({ kind: "call", tool, memo, input: ready });
  const rescuer = blocks.findLast(({ block }) => block.onError);
  if (!rescuer) return call(input);

  // The input is settled first, because `on error` does not cover it.
  const onError = rescuer.block.onError!;
  const ready = draft.factory.cell("unnamed", "input", scope, input);
  const rescue = draft.marked(onError, planOperand(expander, onError, rescuer));
  return sequence(read(ready), fallback("onError", call(read(ready)), rescue));
}

/** One node: the handle's own, or one made by a pipe or call, which lays its arguments over the handle's wires. */
function createNode(expander: Expander, origin: Origin, from: Instance, given?: Wire[], escape?: Escape): Provider {
  const handle = origin.declaration;
  const { scope } = from;
  const tool = expander.draft.operation.toolIndex.get(handle);
  const layers: Layer<Source>[] = [{ sources: sourcesOf(handle.wires, instanceOf(handle, from), tool) }];
  if (given) layers.push({ sources: given.map((wire) => ({ wire, instance: from, tool, escape })) });
  if (handle.kind === "tool") {
    const cell = expander.draft.laterCell(
      "node",
      handle.name,
      scope,
      () => planCall(expander, origin, from, layers),
      origin,
    );
    return () => read(cell);
  }
  const tree = buildWireTree(layers);
  const input = cellPerDemand(expander, scope, undefined, (demand) => planWireTree(expander, tree, demand));
  const body = instantiate(handle.block!, scope, origin, input);
  return cellPerDemand(expander, scope, origin, (demand) => {
    const output = expander.scope(body, demand);
    return handle.after ? sequence(together(planPrerequisites(expander, handle, from), literal(true)), output) : output;
  });
}

export function planNamed(expander: Expander, declaration: Declaration, from: Instance, demand: Demand): Step {
  const instance = instanceOf(declaration, from);
  const provide = once(instance, declaration, (): Provider => {
    const origin = originOf(declaration, instance);
    if (declaration.kind !== "alias") return createNode(expander, origin, instance);
    const plan = (): Step => expander.sources(sourcesOf(declaration.wires, instance), EVERYTHING);
    const cell = expander.draft.laterCell("alias", declaration.name, instance.scope, plan, origin);
    return () => read(cell);
  });
  return provide(demand);
}

export function planInvocation(expander: Expander, invocation: PipeExpression | CallExpression, at: Position): Step {
  const { instance, demand, escape } = at;
  const handle = instance.block.resolved.get(nameUsedBy(invocation)!)!;
  const given = instance.block.arguments.get(invocation);
  const result = once(instance, invocation, () =>
    createNode(expander, originOf(handle, instance, invocation), instance, given, escape),
  )(demand);
  return handle.kind === "tool" ? planPath(result, { site: siteIn(instance, invocation.loc), segments: [] }) : result;
}
