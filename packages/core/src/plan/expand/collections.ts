// Lists and objects that are written as expressions.

import type { Wire } from "../../bind/types.js";
import type { Expression, ListExpression, ObjectEntry, ObjectExpression, SpreadItem } from "../../document.js";
import type { Entry } from "../../runtime/values/objects.js";
import { alternativesOf } from "../../syntax.js";
import { checked, impliedBranch, literal, read } from "../steps.js";
import type { Step } from "../types.js";
import { demandAt, EVERYTHING, selectMembers, type Selected } from "./demand.js";
import { siteIn } from "./draft.js";
import { escapeAt, planOperand, type Expander, type Position } from "./expander.js";
import { planJson } from "./literals.js";

/** Whether it may give an object that is written in place, whose keys are then known even if some of them fail. */
export function mayGiveObject(expression: Expression): boolean {
  return alternativesOf(expression).some(({ kind }) => kind === "object");
}

export function objectStep(planned: [Entry, Step][]): Step {
  const first = planned.findIndex(([{ hides }]) => hides);
  const entries = planned.map(([{ hides, ...entry }], n): Entry => {
    if (!hides?.length) return entry;
    // Nothing before the first spread has those keys, so it need only leave them out, which the engines do faster.
    return n === first ? { ...entry, omit: entry.omit!.concat(hides) } : { ...entry, hides };
  });
  return { kind: "object", entries, values: planned.map(([, value]) => value) };
}

export function planList(expander: Expander, { items }: ListExpression, { instance, demand, escape }: Position): Step {
  const valueOf = (item: Expression | SpreadItem): Expression => (item.kind === "spreadItem" ? item.value : item);
  return {
    kind: "list",
    items: items.map((item) => (item.kind === "spreadItem" ? siteIn(instance, item.loc) : null)),
    values: items.map((item) => expander.expression(valueOf(item), { instance, demand, escape })),
  };
}

interface Member {
  key: string | undefined;
  written: ObjectEntry | SpreadItem;
  wire: Wire;
}

/** A computed entry is two in the plan: its key, and then its value. */
function planComputed(
  expander: Expander,
  key: Expression,
  { member, open, hides }: Selected<Member>,
  at: Position,
): [Entry, Step][] {
  const { draft } = expander;
  const { instance, escape, isCheck } = at;
  const { wire } = member;
  const site = siteIn(instance, key.loc);
  const wanted = open.fields && [...open.fields.keys()];
  let name = draft.marked(wire, checked("toKey", site, planOperand(expander, key, instance)));
  let value = expander.expression(wire.value!, { instance, demand: EVERYTHING, escape, isCheck });
  if (wanted) {
    name = read(draft.factory.cell("unnamed", "key", instance.scope, name));
    value = impliedBranch(checked("isIn", site, name, planJson(wanted)), value, literal(undefined));
  }
  return [
    [{ computed: "key", rank: wire.rank }, name],
    [{ computed: "value", rank: wire.rank, omit: [], hides, wanted }, value],
  ];
}

export function planObjectExpression(expander: Expander, { entries }: ObjectExpression, at: Position): Step {
  const { draft } = expander;
  const { instance, isCheck } = at;
  const members = entries
    .map((written): Member => {
      const wire = instance.block.entries.get(written)!;
      return { key: wire.path[0], written, wire };
    })
    .filter(({ wire }) => wire.isFilter || !isCheck);

  const selected = selectMembers(members, at.demand, draft.demands);
  const planned = selected.flatMap(({ member, open, hides }): [Entry, Step][] => {
    const { key, written, wire } = member;
    const { rank } = wire;
    if (written.kind === "entry" && typeof written.key === "object") {
      return planComputed(expander, written.key, { member, open, hides }, at);
    }
    const input = at.input && { tool: at.input.tool, path: at.input.path.concat(wire.path) };
    const demand = key === undefined ? open : demandAt(at.demand, wire.path);
    const position = { instance, demand, escape: escapeAt(draft, input) ?? at.escape, input, isCheck };
    const value = draft.marked(wire, expander.expression(written.value, position));
    if (key !== undefined) return [[{ key, rank }, value]];
    const site = siteIn(instance, written.loc);
    return [[{ rank, omit: [], hides, site, failsByKey: mayGiveObject(written.value) || undefined }, value]];
  });
  return objectStep(planned);
}
