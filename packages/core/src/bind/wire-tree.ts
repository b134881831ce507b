// Turns wires to paths into the tree of objects that they build.

import type { Wire } from "./types.js";
import { getOrCreate } from "../collections.js";

/** The planner and the account of shapes each add to a wire what its names mean. */
interface Wired {
  wire: Wire;
}

/** A value wired to the object itself, or spread into it. Several sources are an overdefinition. */
export interface Whole<S> {
  key?: undefined;
  sources: S[];
  pinned: string[];
}

export interface Field<S> {
  key: string;
  /** Absent where the key only holds its place, because a later field gives the value. */
  tree?: WireTree<S>;
  position: number;
}

export interface WireTree<S> {
  members: (Whole<S> | Field<S>)[];
  fields: Map<string, Field<S>>;
  /** The member that `o <- x` made, as opposed to a spread. */
  base?: Whole<S>;
  lastWholeAt: number;
}

export interface Layer<S> {
  sources: S[];
  /** In a tool block a later wire to a path replaces an earlier one. */
  replaces?: boolean;
  /** Keys that a whole object in this layer cannot set. */
  pinned?: string[];
}

const emptyTree = <S>(): WireTree<S> => ({ members: [], fields: new Map(), lastWholeAt: -1 });

function isNeverAnObject({ wire: { value } }: Wired): boolean {
  if (value?.kind !== "literal")
    return value?.kind === "template" || value?.kind === "mapping" || value?.kind === "list";
  return typeof value.value !== "object" || value.value === null || Array.isArray(value.value);
}

function addWhole<S>(tree: WireTree<S>, whole: Whole<S>): Whole<S> {
  tree.lastWholeAt = tree.members.push(whole) - 1;
  return whole;
}

function addField<S>(tree: WireTree<S>, key: string): void {
  const earlier = tree.fields.get(key);
  if (earlier && earlier.position > tree.lastWholeAt) return;
  const field = { key, tree: earlier?.tree ?? emptyTree<S>(), position: tree.members.length };
  if (earlier) earlier.tree = undefined;
  tree.members.push(field);
  tree.fields.set(key, field);
}

function applyLayer<S extends Wired>(
  tree: WireTree<S>,
  { sources, replaces, pinned = [] }: Layer<S>,
  depth: number,
): void {
  const bases = sources.filter(({ wire }) => wire.path.length === depth && wire.value && !wire.isSpread);
  if (bases.length > 0) {
    const winners = replaces ? bases.slice(-1) : bases;
    // There is nothing to merge into text or a list, so it replaces what earlier layers built.
    if (depth > 0 && winners.every(isNeverAnObject)) Object.assign(tree, emptyTree());
    if (tree.base) tree.base.sources = [];
    tree.base = addWhole(tree, { sources: winners, pinned });
  }
  const groups = new Map<string, S[]>();
  for (const source of sources) {
    const key = source.wire.path[depth];
    if (key !== undefined) {
      addField(tree, key);
      getOrCreate(groups, key, () => []).push(source);
    } else if (source.wire.isSpread) {
      addWhole(tree, { sources: [source], pinned });
    }
  }
  for (const [key, group] of groups) applyLayer(tree.fields.get(key)!.tree!, { sources: group, replaces }, depth + 1);
}

export function buildWireTree<S extends Wired>(layers: Layer<S>[]): WireTree<S> {
  const tree = emptyTree<S>();
  for (const layer of layers) applyLayer(tree, layer, 0);
  return tree;
}

/** The sources of a tree that passes one value on, and builds no object. */
export function passedOn<S>({ base, members }: WireTree<S>): S[] | undefined {
  const isAlone = members.every((member) => member === base || (member.key === undefined && !member.sources[0]));
  return isAlone ? base?.sources : undefined;
}

/** Each wire of the tree, with those that overdefine the same target. */
export function sourceGroupsOf<S>({ members }: WireTree<S>): S[][] {
  return members.flatMap((member) => {
    if (member.key === undefined) return [member.sources];
    return member.tree ? sourceGroupsOf(member.tree) : [];
  });
}
