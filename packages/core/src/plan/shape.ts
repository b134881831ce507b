// Turns wires to paths into the tree of objects that they build.

import type { Wire } from "../bind/types.js";
import { getOrCreate } from "../collections.js";
import type { Source } from "./expand/draft.js";

/** The planner and the account of shapes each add to a wire what its names mean. */
interface Wired {
  wire: Wire;
}

/** A value wired to the object itself, or spread into it. Several sources are an overdefinition. */
export interface Whole<S = Source> {
  key?: undefined;
  sources: S[];
  pinned: string[];
}

export interface Field<S = Source> {
  key: string;
  /** Absent where the key only holds its place, because a later field gives the value. */
  shape?: Shape<S>;
  position: number;
}

export interface Shape<S = Source> {
  members: (Whole<S> | Field<S>)[];
  fields: Map<string, Field<S>>;
  /** The member that `o <- x` made, as opposed to a spread. */
  base?: Whole<S>;
  lastWholeAt: number;
}

export interface Layer<S = Source> {
  sources: S[];
  /** In a tool block a later wire to a path replaces an earlier one. */
  replaces?: boolean;
  /** Keys that a whole object in this layer cannot set. */
  pinned?: string[];
}

const emptyShape = <S>(): Shape<S> => ({ members: [], fields: new Map(), lastWholeAt: -1 });

function isNeverAnObject({ wire: { value } }: Wired): boolean {
  if (value?.kind !== "literal")
    return value?.kind === "template" || value?.kind === "mapping" || value?.kind === "list";
  return typeof value.value !== "object" || value.value === null || Array.isArray(value.value);
}

function addWhole<S>(shape: Shape<S>, whole: Whole<S>): Whole<S> {
  shape.lastWholeAt = shape.members.push(whole) - 1;
  return whole;
}

function addField<S>(shape: Shape<S>, key: string): void {
  const earlier = shape.fields.get(key);
  if (earlier && earlier.position > shape.lastWholeAt) return;
  const field = { key, shape: earlier?.shape ?? emptyShape<S>(), position: shape.members.length };
  if (earlier) earlier.shape = undefined;
  shape.members.push(field);
  shape.fields.set(key, field);
}

function applyLayer<S extends Wired>(
  shape: Shape<S>,
  { sources, replaces, pinned = [] }: Layer<S>,
  depth: number,
): void {
  const bases = sources.filter(({ wire }) => wire.path.length === depth && wire.value && !wire.isSpread);
  if (bases.length > 0) {
    const winners = replaces ? bases.slice(-1) : bases;
    // There is nothing to merge into text or a list, so it replaces what earlier layers built.
    if (depth > 0 && winners.every(isNeverAnObject)) Object.assign(shape, emptyShape());
    if (shape.base) shape.base.sources = [];
    shape.base = addWhole(shape, { sources: winners, pinned });
  }
  const groups = new Map<string, S[]>();
  for (const source of sources) {
    const key = source.wire.path[depth];
    if (key !== undefined) {
      addField(shape, key);
      getOrCreate(groups, key, () => []).push(source);
    } else if (source.wire.isSpread) {
      addWhole(shape, { sources: [source], pinned });
    }
  }
  for (const [key, group] of groups) applyLayer(shape.fields.get(key)!.shape!, { sources: group, replaces }, depth + 1);
}

export function buildShape<S extends Wired>(layers: Layer<S>[]): Shape<S> {
  const shape = emptyShape<S>();
  for (const layer of layers) applyLayer(shape, layer, 0);
  return shape;
}

/** The sources of a shape that passes one value on, and builds no object. */
export function passedOn<S>({ base, members }: Shape<S>): S[] | undefined {
  const isAlone = members.every((member) => member === base || (member.key === undefined && !member.sources[0]));
  return isAlone ? base?.sources : undefined;
}

/** Each wire of the shape, with those that overdefine the same target. */
export function sourceGroupsOf({ members }: Shape): Source[][] {
  return members.flatMap((member) => {
    if (member.key === undefined) return [member.sources];
    return member.shape ? sourceGroupsOf(member.shape) : [];
  });
}
