import { getOrCreate } from "../collections.js";
import type { Entry } from "../runtime/values/objects.js";
import { descendantsOf } from "../syntax.js";
import { costOf } from "./cost.js";
import { demandAt, type Demand } from "./demand.js";
import { once, siteIn, type Escape, type Source } from "./draft.js";
import type { Expander } from "./expander.js";
import { passedOn, type Shape } from "./shape.js";
import { fallback, literal, read } from "./steps.js";
import type { Cell, Step } from "./types.js";

function escapeOf({ draft }: Expander, { wire, tool, escape }: Source): Escape | undefined {
  if (tool === undefined) return escape;
  const leadsToWire = (input: string): boolean =>
    wire.path.some((_, n) => wire.path.slice(0, n + 1).join(".") === input);
  const key = draft.traits[tool]!.escaped.findLast(leadsToWire);
  return key === undefined ? escape : { tool, key };
}

function planWire(expander: Expander, source: Source, demand: Demand): Step {
  const { wire, instance } = source;
  expander.draft.countWire();
  const value = expander.expression(wire.value!, { instance, demand, escape: escapeOf(expander, source) });
  return expander.draft.marked(wire, value);
}

/** `a ?? b ?? c` as a balanced tree, which means the same and stays shallow. */
function firstPresent(steps: Step[]): Step {
  const half = steps.length >> 1;
  return half === 0 ? steps[0]! : fallback("??", firstPresent(steps.slice(0, half)), firstPresent(steps.slice(half)));
}

/** `(a catch null) ?? (b catch null) ?? …`, and when none gives a value: the first failure, else the last value. */
function planOverdefined(expander: Expander, sources: Source[], demand: Demand): Step {
  const { draft } = expander;
  const cells = sources
    .map((source) => ({ source, cost: costOf(draft, source.instance.block, source.wire.value!) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ source }) =>
      draft.laterCell("part", "candidate", source.instance.scope, () => planWire(expander, source, demand)),
    );
  const last = firstPresent(cells.map(read));
  return firstPresent([...cells.map((cell) => fallback("catch", read(cell), literal(null))), last]);
}

export function planSources(expander: Expander, sources: Source[], demand: Demand): Step {
  const { wire, instance } = sources[0]!;
  const plan = (): Step =>
    sources.length > 1 ? planOverdefined(expander, sources, demand) : planWire(expander, sources[0]!, demand);
  // A filter is planned twice: as a check and as a value. Its calls are shared either way, and repeating the rest is
  // cheaper than keeping it, unless it holds a loop.
  const isFilter = sources.some((source) => source.wire.isFilter);
  const holdsLoop = (source: Source): boolean =>
    descendantsOf(source.wire.value!).some(({ kind }) => kind === "mapping");
  if (!isFilter || !sources.some(holdsLoop)) return plan();
  const cells = once(instance, wire, () => new Map<Demand, Cell>());
  return read(getOrCreate(cells, demand, () => expander.draft.laterCell("part", "filter", instance.scope, plan)));
}

/** Skips the walk over every field when a wide define is read one field at a time. */
function membersFor(shape: Shape, { fields }: Demand): Shape["members"] {
  if (!fields || shape.lastWholeAt >= 0) return shape.members;
  return [...fields.keys()].flatMap((key) => shape.fields.get(key) ?? []).sort((a, b) => a.position - b.position);
}

/** Always builds a new object, even when one value is wired to it whole. */
export function planObject(expander: Expander, shape: Shape, demand: Demand): Step {
  const members = membersFor(shape, demand);
  const planned: { entry: Entry; plan: () => Step }[] = [];
  const wiredLater = new Set<string>();
  // A field that is not demanded must still hide the key of an earlier spread: it may be there to mask it.
  const hidden: string[] = [];

  for (const member of members.toReversed()) {
    const { key } = member;
    if (key === undefined) {
      const [first] = member.sources;
      const open = demand.fields && [...demand.fields].filter(([name]) => !wiredLater.has(name));
      if (!first || open?.length === 0) continue;
      const { wire, instance } = first;
      planned.push({
        entry: { rank: wire.rank, omit: [...member.pinned, ...hidden], site: siteIn(instance, wire.loc) },
        plan: () => expander.sources(member.sources, open ? expander.draft.demands.of(open) : demand),
      });
    } else if (demand.fields && !demand.fields.has(key)) {
      hidden.push(key);
    } else {
      const inner = member.shape;
      const rank = inner && passedOn(inner)?.[0]!.wire.rank;
      wiredLater.add(key);
      planned.push({
        entry: { key, rank },
        plan: () => (inner ? planShape(expander, inner, demandAt(demand, [key])) : literal(undefined)),
      });
    }
  }
  planned.reverse();
  return { kind: "object", entries: planned.map(({ entry }) => entry), args: planned.map(({ plan }) => plan()) };
}

export function planShape(expander: Expander, shape: Shape, demand: Demand): Step {
  const sources = passedOn(shape);
  return sources ? expander.sources(sources, demand) : planObject(expander, shape, demand);
}
