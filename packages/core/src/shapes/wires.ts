// The shape of what wires build. They are laid over one another by the planner's own rules.

import type { Wire } from "../bind/types.js";
import { getOrCreate } from "../collections.js";
import type { Expression, SourceLocation } from "../document.js";
import type { Site } from "../errors.js";
import { buildWireTree, passedOn, type WireTree } from "../bind/wire-tree.js";
import { objectFrom, type Member } from "./objects.js";
import { isMissing, Shape, unionOf } from "./shape.js";

/** Where wires stand, which decides what their names mean. */
interface WirePlace {
  of(expression: Expression): Shape;
  siteOf(loc: SourceLocation): Site;
}

export interface WireLayer {
  wires: Wire[];
  use: WirePlace;
  replaces?: boolean;
  pinned?: string[] | undefined;
}

interface Source {
  wire: Wire;
  use: WirePlace;
}

/** Several wires to one target give a missing value only if all of them do. */
function shapeOfSources(sources: Source[]): Shape {
  const shapes = sources.map(({ wire, use }) => use.of(wire.value!));
  const alwaysGives = (shape: Shape): boolean =>
    shape.forms.length > 0 && shape.forms.every((form) => form.kind !== "unknown" && !isMissing(form));
  if (shapes.length === 1) return shapes[0]!;
  return unionOf(shapes).filter((form) => !isMissing(form) || !shapes.some(alwaysGives));
}

function shapeOfTree(tree: WireTree<Source>, sources: Source[], depth: number, isNew = false): Shape {
  const whole = isNew ? undefined : passedOn(tree);
  if (whole) return shapeOfSources(whole);
  const below = new Map<string | undefined, Source[]>();
  for (const source of sources) getOrCreate(below, source.wire.path[depth], () => []).push(source);
  const members = tree.members.flatMap((member): Member | [] => {
    if (member.key === undefined) return { shape: shapeOfSources(member.sources), pinned: member.pinned };
    if (!member.tree) return [];
    const wired = below.get(member.key)!;
    const { wire, use } = passedOn(member.tree)?.[0] ?? wired[0]!;
    return { key: member.key, shape: shapeOfTree(member.tree, wired, depth + 1), site: use.siteOf(wire.loc) };
  });
  return objectFrom(members);
}

/** With `isNew` it is an object even if one value is wired to it whole, as a tool's input is. */
export function shapeOfWires(layers: WireLayer[], { isNew = false } = {}): Shape {
  return new Shape(() => {
    const laid = layers.map(({ wires, use, ...rules }) => ({
      ...rules,
      sources: wires.map((wire) => ({ wire, use })),
    }));
    const sources = laid.flatMap((layer) => layer.sources);
    return shapeOfTree(buildWireTree(laid), sources, 0, isNew).forms;
  });
}
