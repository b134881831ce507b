// Wires, and the objects that they build.

import { getOrCreate } from "../../collections.js";
import type { Entry } from "../../runtime/values/objects.js";
import { descendantsOf } from "../../syntax.js";
import { passedOn, type WireTree } from "../../bind/wire-tree.js";
import { balanced, fallback, literal, read } from "../steps.js";
import type { Cell, Step } from "../types.js";
import { mayGiveObject, objectStep } from "./collections.js";
import { costOf } from "./cost.js";
import { demandAt, selectMembers, type Demand } from "./demand.js";
import { once, siteIn, type Source } from "./draft.js";
import { escapeAt, type Expander } from "./expander.js";

function planWire(expander: Expander, { wire, instance, tool, escape, isCheck }: Source, demand: Demand): Step {
  const { draft } = expander;
  const input = tool === undefined ? undefined : { tool, path: wire.path };
  const position = { instance, demand, escape: escapeAt(draft, input) ?? escape, input, isCheck };
  return draft.marked(wire, expander.expression(wire.value!, position));
}

const firstPresent = (steps: Step[]): Step => balanced(steps, (left, right) => fallback("??", left, right));

/** `(a catch null) ?? (b catch null) ?? …`, and when none gives a value: the first failure, else the last value. */
function planOverdefined(expander: Expander, sources: Source[], demand: Demand): Step {
  const { draft } = expander;
  const cells = sources
    .map((source) => ({ source, cost: costOf(draft, source.instance.block, source.wire.value!) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ source }) =>
      draft.laterCell("alternative", "wire", source.instance.scope, () => planWire(expander, source, demand)),
    );
  const last = firstPresent(cells.map(read));
  return firstPresent([...cells.map((cell) => fallback("catch", read(cell), literal(null))), last]);
}

export function planSources(expander: Expander, sources: Source[], demand: Demand): Step {
  const { wire, instance, isCheck } = sources[0]!;
  const plan = (): Step =>
    sources.length > 1 ? planOverdefined(expander, sources, demand) : planWire(expander, sources[0]!, demand);
  // A filter is planned twice: as a check and as a value. Its calls are shared either way, and repeating the rest is
  // cheaper than keeping it, unless it holds a loop.
  const isFilter = sources.some((source) => source.wire.isFilter);
  const holdsLoop = (source: Source): boolean =>
    descendantsOf(source.wire.value!).some(({ kind }) => kind === "mapping");
  if (!isFilter || !sources.some(holdsLoop)) return plan();
  const cells = once(instance, wire, () => new Map<number | undefined, Cell>());
  return read(
    getOrCreate(cells, isCheck ? undefined : demand.id, () =>
      expander.draft.laterCell("unnamed", "filter", instance.scope, plan),
    ),
  );
}

/** Skips the walk over every field when a wide define is read one field at a time. */
function membersFor(tree: WireTree<Source>, { fields }: Demand): WireTree<Source>["members"] {
  if (!fields || tree.lastWholeAt >= 0) return tree.members;
  return [...fields.keys()].flatMap((key) => tree.fields.get(key) ?? []).sort((a, b) => a.position - b.position);
}

/** Always builds a new object, even when one value is wired to it whole. */
export function planObject(expander: Expander, tree: WireTree<Source>, demand: Demand): Step {
  const members = membersFor(tree, demand).filter((member) => member.key !== undefined || member.sources.length > 0);
  const planned = selectMembers(members, demand, expander.draft.demands).map(
    ({ member, open, hides }): [Entry, Step] => {
      if (member.key !== undefined) {
        const { key, tree: inner } = member;
        if (!inner) return [{ key }, literal(undefined)];
        return [{ key, rank: passedOn(inner)?.[0]!.wire.rank }, planWireTree(expander, inner, demandAt(demand, [key]))];
      }
      const { sources, pinned } = member;
      const { wire, instance } = sources[0]!;
      const failsByKey = sources.some((source) => mayGiveObject(source.wire.value!)) || undefined;
      return [
        { rank: wire.rank, omit: pinned, hides, site: siteIn(instance, wire.loc), failsByKey },
        expander.sources(sources, open),
      ];
    },
  );
  return objectStep(planned);
}

export function planWireTree(expander: Expander, tree: WireTree<Source>, demand: Demand): Step {
  const sources = passedOn(tree);
  return sources ? expander.sources(sources, demand) : planObject(expander, tree, demand);
}
