// A scope's object, with what is evaluated whether or not anything reads it: `where`, requires, forces and filters.

import type { Force } from "../../bind/types.js";
import { LoopSignal, type Ranking } from "../../runtime/values/failure.js";
import { buildWireTree, passedOn, sourceGroupsOf, type WireTree } from "../../bind/wire-tree.js";
import { literal, plannedFrom } from "../steps.js";
import type { Step } from "../types.js";
import { mayGiveObject } from "./collections.js";
import { demandAt, EVERYTHING, type Demand } from "./demand.js";
import { once, siteIn, sourcesOf, type Instance, type Source } from "./draft.js";
import { planOperand, type Expander } from "./expander.js";
import { planCondition } from "./operators.js";
import { planPath } from "./reference.js";
import { planWireTree } from "./wires.js";

interface Check extends Ranking {
  step: Step;
  /** Set when it is a guard unless this step can reach a tool. */
  asGuard?: Step | undefined;
}

function planPreconditions(expander: Expander, instance: Instance): Step[] {
  const { where, requirements } = instance.bound;
  const steps = requirements.map(({ condition, statement }) => {
    expander.draft.countStep();
    const otherwise = planOperand(expander, statement.otherwise, instance);
    return planCondition(expander, condition, instance, literal(true), otherwise);
  });
  if (!where) return steps;
  const drop: Step = { kind: "signal", signal: new LoopSignal(instance.scope.id, false) };
  return [planCondition(expander, where, instance, literal(true), drop), ...steps];
}

function planForce(expander: Expander, instance: Instance, { statement, target, rank, when }: Force): Check {
  const { draft } = expander;
  const value = (): Step => expander.named(target, instance, EVERYTHING);
  const ifDue = (step: Step): Step => (when ? planCondition(expander, when, instance, step, literal(undefined)) : step);
  draft.countStep();
  if (statement.catchNull) {
    const cell = once(instance, statement, () =>
      draft.factory.cell("unnamed", "force", instance.scope, ifDue(value())),
    );
    cell.isDetached = draft.hasBackgroundWork = true;
    return { rank, step: plannedFrom(statement, { kind: "detach", cell }) };
  }
  const step = plannedFrom(
    statement,
    ifDue(planPath(value(), { site: siteIn(instance, statement.loc), segments: [] })),
  );
  return { rank, step, asGuard: target.kind === "alias" ? step : undefined };
}

const asCheck = (source: Source): Source => (mayGiveObject(source.wire.value!) ? { ...source, isCheck: true } : source);

function planFilters(expander: Expander, instance: Instance, element: WireTree<Source>, demand: Demand): Check[] {
  const filters: Check[] = [];
  const addWires = (tree: WireTree<Source>, wanted: Demand): void => {
    for (const group of sourceGroupsOf(tree)) {
      if (!group.some(({ wire }) => wire.isFilter)) continue;
      const { rank, value, path } = group[0]!.wire;
      // Of several wires to a target a failed one passes the turn on, so there every entry matters.
      const sources = group.length === 1 ? group.map(asCheck) : group;
      // A bare mapping drops the same rows whatever is demanded of it. Under a `catch` it might not.
      const needed = sources.length === 1 && value!.kind === "mapping" ? demandAt(wanted, path) : EVERYTHING;
      const step = expander.sources(sources, needed);
      // Judged with everything demanded, so that the selection cannot change which filters go first.
      const asGuard = needed === EVERYTHING ? step : expander.sources(sources, EVERYTHING);
      filters.push({ rank, isFilter: true, step, asGuard });
    }
  };

  addWires(element, demand);
  for (const declaration of instance.bound.names.values()) {
    const { kind, wires } = declaration;
    if (!wires.some(({ isFilter }) => isFilter)) continue;
    if (kind === "alias") {
      const step = expander.named(declaration, instance, EVERYTHING);
      filters.push({ rank: wires[0]!.rank, isFilter: true, step, asGuard: step });
    } else {
      const tool = expander.draft.operation.toolIndex.get(declaration);
      addWires(buildWireTree([{ sources: sourcesOf(wires, instance, tool) }]), EVERYTHING);
    }
  }
  return filters.sort((a, b) => a.rank! - b.rank!);
}

/** Gives `value` unless a filter fails, or a precondition or force of one of the instances. */
export function withChecks(
  expander: Expander,
  instances: Instance[],
  value: Step,
  rank?: number,
  filters: Check[] = [],
): Step {
  const preconditions = instances.flatMap((instance) => planPreconditions(expander, instance));
  const checks = instances
    .flatMap((instance) => instance.bound.forces.map((force) => planForce(expander, instance, force)))
    .concat(filters);
  if (preconditions.length + checks.length === 0) return value;
  return {
    kind: "unarranged",
    preconditions,
    checks: checks.map(({ step }) => step),
    asGuards: checks.map(({ asGuard }) => asGuard),
    value,
    rankings: [...checks.map((check) => ({ rank: check.rank, isFilter: check.isFilter })), { rank }],
  };
}

export function planScope(expander: Expander, instance: Instance, demand: Demand): Step {
  const { bound, escape } = instance;
  const tree = once(instance, bound, () =>
    buildWireTree([{ sources: bound.wires.map((wire): Source => ({ wire, instance, escape })) }]),
  );
  const filters = bound.outer && planFilters(expander, instance, tree, demand);
  return withChecks(
    expander,
    [instance],
    planWireTree(expander, tree, demand),
    passedOn(tree)?.[0]!.wire.rank,
    filters,
  );
}
