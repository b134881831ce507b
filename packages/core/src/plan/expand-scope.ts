// A scope's object, with the forces and filters that are evaluated whether or not anything reads them.

import type { Force } from "../bind/types.js";
import type { Part } from "../runtime/values/failure.js";
import { demandAt, EVERYTHING, type Demand } from "./demand.js";
import { once, siteIn, sourcesOf, type Instance } from "./draft.js";
import { planShape } from "./expand-object.js";
import { planPath } from "./expand-reference.js";
import type { Expander } from "./expander.js";
import { buildShape, passedOn, sourceGroupsOf, type Shape } from "./shape.js";
import type { AllStep, Step } from "./types.js";

interface Check extends Part {
  step: Step;
  /** Set when it is a guard unless this step can reach a tool. */
  probe?: Step | undefined;
}

function planForce(expander: Expander, instance: Instance, { statement, target, rank }: Force): Check {
  const value = (): Step => expander.named(target, instance, EVERYTHING);
  if (statement.catchNull) {
    const cell = once(instance, statement, () => expander.draft.cell("part", "detached", instance.scope, value()));
    cell.isDetached = expander.draft.hasBackgroundWork = true;
    return { rank, step: { kind: "detach", cell, args: [] } };
  }
  const step = planPath(value(), { site: siteIn(instance, statement.loc), segments: [] });
  return { rank, step, probe: target.kind === "alias" ? step : undefined };
}

function planFilters(expander: Expander, instance: Instance, element: Shape, demand: Demand): Check[] {
  const filters: Check[] = [];
  const addWires = (shape: Shape, wanted: Demand): void => {
    for (const sources of sourceGroupsOf(shape)) {
      if (!sources.some(({ wire }) => wire.isFilter)) continue;
      const { rank, value, path } = sources[0]!.wire;
      // A bare mapping drops the same rows whatever is demanded of it. Under a `catch` it might not.
      const needed = sources.length === 1 && value!.kind === "mapping" ? demandAt(wanted, path) : EVERYTHING;
      const step = expander.sources(sources, needed);
      // Judged with everything demanded, so that the selection cannot change which filters go first.
      const probe = needed === EVERYTHING ? step : expander.sources(sources, EVERYTHING);
      filters.push({ rank, isFilter: true, step, probe });
    }
  };

  addWires(element, demand);
  for (const declaration of instance.bound.names.values()) {
    const { kind, wires } = declaration;
    if (!wires.some(({ isFilter }) => isFilter)) continue;
    if (kind === "alias") {
      const step = expander.named(declaration, instance, EVERYTHING);
      filters.push({ rank: wires[0]!.rank, isFilter: true, step, probe: step });
    } else {
      const tool = expander.draft.operation.toolIndex.get(declaration);
      addWires(buildShape([{ sources: sourcesOf(wires, instance, tool) }]), EVERYTHING);
    }
  }
  return filters.sort((a, b) => a.rank! - b.rank!);
}

/** Gives `value` unless a filter, or a force of one of the instances, fails. */
export function withChecks(
  expander: Expander,
  instances: Instance[],
  value: Step,
  rank?: number,
  filters: Check[] = [],
): Step {
  const checks = instances
    .flatMap((instance) => instance.bound.forces.map((force) => planForce(expander, instance, force)))
    .concat(filters);
  if (checks.length === 0) return value;
  const step: AllStep = {
    kind: "all",
    parts: [...checks.map((check) => ({ rank: check.rank, isFilter: check.isFilter })), { rank }],
    args: [...checks.map((check) => check.step), value],
  };
  expander.draft.guardProbes.set(
    step,
    checks.map(({ probe }) => probe),
  );
  return step;
}

export function planScope(expander: Expander, instance: Instance, demand: Demand): Step {
  const { bound } = instance;
  const shape = once(instance, bound, () => buildShape([{ sources: sourcesOf(bound.wires, instance) }]));
  const filters = bound.outer && planFilters(expander, instance, shape, demand);
  return withChecks(expander, [instance], planShape(expander, shape, demand), passedOn(shape)?.[0]!.wire.rank, filters);
}
