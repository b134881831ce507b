// Calls of tools, and uses of defines.

import { ancestryOf } from "../bind/operation.js";
import type { BoundBlock, Declaration, Wire } from "../bind/types.js";
import { getOrCreate } from "../collections.js";
import type { PipeExpression } from "../document.js";
import { EVERYTHING, type Demand } from "./demand.js";
import { instanceOf, once, siteIn, sourcesOf, type Escape, type Instance } from "./draft.js";
import { planObject, planShape } from "./expand-object.js";
import { planPath } from "./expand-reference.js";
import { withChecks } from "./expand-scope.js";
import type { Expander, Position } from "./expander.js";
import { buildShape, type Layer } from "./shape.js";
import { after, fallback, read } from "./steps.js";
import type { Cell, Scope, Step } from "./types.js";

/** Gives the part of a value that a reader demands. */
type Provider = (demand: Demand) => Step;

function instantiate(block: BoundBlock, scope: Scope, input?: Provider): Instance {
  return { block, bound: block.scope, scope, input, planned: new Map() };
}

function cellPerDemand({ draft }: Expander, kind: Cell["kind"], label: string, scope: Scope, plan: Provider): Provider {
  const cells = new Map<Demand, Cell>();
  return (demand) => read(getOrCreate(cells, demand, () => draft.laterCell(kind, label, scope, () => plan(demand))));
}

function planCall(expander: Expander, handle: Declaration, scope: Scope, [wired, ...piped]: Layer[]): Step {
  const { draft } = expander;
  const tool = draft.operation.toolIndex.get(handle)!;
  const blocks = ancestryOf(handle).map((block) => instantiate(block, scope));
  const layers = blocks.map((instance): Layer => {
    return { sources: sourcesOf(instance.bound.wires, instance, tool), replaces: true };
  });
  layers.push({ ...wired!, pinned: handle.block && draft.traits[tool]!.pinned }, ...piped);
  const input = withChecks(expander, blocks, planObject(expander, buildShape(layers), EVERYTHING));

  const { memoTables } = draft;
  const memo = handle.statement!.memoize && getOrCreate(memoTables, handle, () => memoTables.size);
  const call = (given: Step): Step => ({ kind: "call", tool, memo, args: [given] });
  const rescuer = blocks.findLast(({ block }) => block.onError);
  if (!rescuer) return call(input);

  // The input is settled first, because `on error` does not cover it.
  const onError = rescuer.block.onError!;
  const ready = draft.cell("part", "input", scope, input);
  const rescue = draft.marked(onError, expander.expression(onError, { instance: rescuer, demand: EVERYTHING }));
  return after(read(ready), fallback("onError", call(read(ready)), rescue));
}

/** One node: the handle's own, or one made by a pipe, which adds a layer to the handle's wires. */
function createNode(expander: Expander, handle: Declaration, from: Instance, piped?: Wire, escape?: Escape): Provider {
  const { scope } = from;
  const tool = expander.draft.operation.toolIndex.get(handle);
  const layers: Layer[] = [{ sources: sourcesOf(handle.wires, instanceOf(handle, from), tool) }];
  if (piped) layers.push({ sources: [{ wire: piped, instance: from, tool, escape }] });
  if (handle.kind === "tool") {
    const cell = expander.draft.laterCell("node", handle.name, scope, () => planCall(expander, handle, scope, layers));
    return () => read(cell);
  }
  const shape = buildShape(layers);
  const input = cellPerDemand(expander, "part", "input", scope, (demand) => planShape(expander, shape, demand));
  const body = instantiate(handle.block!, scope, input);
  return cellPerDemand(expander, "define", handle.name, scope, (demand) => expander.scope(body, demand));
}

export function planNamed(expander: Expander, declaration: Declaration, from: Instance, demand: Demand): Step {
  const instance = instanceOf(declaration, from);
  const provide = once(instance, declaration, (): Provider => {
    if (declaration.kind !== "alias") return createNode(expander, declaration, instance);
    const plan = (): Step => expander.sources(sourcesOf(declaration.wires, instance), EVERYTHING);
    const cell = expander.draft.laterCell("alias", declaration.name, instance.scope, plan);
    return () => read(cell);
  });
  return provide(demand);
}

export function planPipe(expander: Expander, pipe: PipeExpression, { instance, demand, escape }: Position): Step {
  const { loc } = pipe;
  const handle = instance.block.resolved.get(pipe.handle)!;
  const [piped] = instance.block.arguments.get(pipe)!;
  const result = once(instance, pipe, () => createNode(expander, handle, instance, piped, escape))(demand);
  return handle.kind === "tool" ? planPath(result, { site: siteIn(instance, loc), segments: [] }) : result;
}
