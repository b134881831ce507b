// Turns a selection into requested fields. It follows the selection only where the wires build objects, and merges
// aliases by field name, so its work is the size of the query times that of the outline.

import { getOrCreate, type Outline } from "@bridgelang/core/internal";
import type { FieldNode, GraphQLObjectType, GraphQLSchema, GraphQLType } from "graphql";
import type { ParentFields } from "../schema/parent-fields.js";
import type { SelectionReader } from "./selection.js";
import { hasTypeResolver, isAbstractType, namedTypeOf, objectTypesOf } from "../schema/type-system.js";

/** Deeper than this, everything is demanded. */
const MAX_DEPTH = 128;
/** For one nested bridge and those below it. Bridges on a recursive type can be reached by exponentially many paths. */
const MAX_LOOKS = 16;

/** The field nodes that select from one place in the output, by the type that the place has for them. */
export type Selections = Map<GraphQLType, Set<FieldNode>>;

/** What a selection needs of one place in the output. */
export interface Need {
  /** Absent when it needs all of it. */
  fields?: Map<string, Need>;
  /** The host's code may read any key here, so every wire runs, but only the failures of `fields` count. */
  isWidened?: boolean;
}

export interface NestedBridge {
  outline: Outline | undefined;
  parentPaths(requestedFields: string[]): string[][];
}

export interface Surroundings {
  /** The schema as the host gave it, with its own resolvers only. */
  schema: GraphQLSchema;
  reader: SelectionReader;
  parentFields: ParentFields;
  /** Is told the selected fields at each place that the wires build. */
  onSelected?: ((type: GraphQLType, objectType: GraphQLObjectType, fields: Iterable<string>) => void) | undefined;
  bridgeAt(type: GraphQLObjectType, field: string): NestedBridge | undefined;
  /** Set while finding what a nested bridge reads. Once no look is left, the bridges below count as wholly selected. */
  lookahead?: { looksLeft: number };
}

export const selectionsOf = (type: GraphQLType, nodes: Iterable<FieldNode>): Selections =>
  new Map([[type, new Set(nodes)]]);

function addPath(need: Need, path: readonly string[]): void {
  let place = need;
  for (const key of path) {
    if (!place.fields) return;
    place = getOrCreate(place.fields, key, () => ({ fields: new Map() }));
  }
  place.fields = undefined;
}

function parentPathsOf(around: Surroundings, bridge: NestedBridge, selections: Selections): string[][] {
  const ofEverything = bridge.parentPaths(["*"]);
  const { lookahead = { looksLeft: MAX_LOOKS } } = around;
  if (ofEverything.length === 0 || lookahead.looksLeft-- <= 0) return ofEverything;
  const need = needOf({ ...around, lookahead, onSelected: undefined }, bridge.outline, selections);
  return bridge.parentPaths(requestedFieldsOf(need, bridge.outline));
}

export function needOf(around: Surroundings, outline: Outline | undefined, selections: Selections, depth = 0): Need {
  const { schema, reader, parentFields } = around;
  if (!outline || outline.fields.size === 0 || depth > MAX_DEPTH) return {};
  const fields = new Map<string, Need>();
  const inner = new Map<string, Selections>();
  const parentPaths: (readonly string[])[] = [];
  let isWidened = false;

  for (const [type, nodes] of selections) {
    const objectTypes = objectTypesOf(schema, type);
    if (objectTypes.length === 0) return {};
    if (hasTypeResolver(schema, type)) isWidened = true;
    if (isAbstractType(namedTypeOf(type))) fields.set("__typename", {});
    for (const objectType of objectTypes) {
      const selected = reader.fieldsOf(objectType, nodes);
      around.onSelected?.(type, objectType, selected.keys());
      parentPaths.push(...parentFields.of(objectType.name));
      for (const [name, fieldNodes] of selected) {
        if (name === "__typename") continue;
        parentPaths.push(...parentFields.of(`${objectType.name}.${name}`));
        const field = objectType.getFields()[name];
        const bridge = field && around.bridgeAt(objectType, name);
        if (bridge) {
          for (const path of parentPathsOf(around, bridge, selectionsOf(field.type, fieldNodes)))
            parentPaths.push(path);
        } else if (!field || field.resolve) {
          isWidened = true;
          parentPaths.push([name]);
        } else {
          const byType = getOrCreate(inner, name, (): Selections => new Map());
          const merged = getOrCreate(byType, namedTypeOf(field.type), () => new Set());
          for (const node of fieldNodes) merged.add(node);
        }
      }
    }
  }

  for (const [name, below] of inner) fields.set(name, needOf(around, outline.fields.get(name), below, depth + 1));
  const need = { fields, isWidened };
  for (const path of parentPaths) addPath(need, path);
  return need;
}

/** Sorted, and without the keys that nothing can give, so that selections with one meaning share one program. */
export function requestedFieldsOf(need: Need, outline: Outline | undefined, prefix = ""): string[] {
  const { fields } = need;
  if (!fields || need.isWidened || !outline?.fields.size) return [`${prefix}*`];
  const keys = [...fields.keys()].filter((key) => outline.isOpen || outline.fields.has(key)).sort();
  // A bridge can read such a key from its parent, but a dotted path cannot name it.
  if (keys.some((key) => key === "" || key.includes("."))) return [`${prefix}*`];
  if (keys.length === 0) return [prefix];
  return keys.flatMap((key) => requestedFieldsOf(fields.get(key)!, outline.fields.get(key), `${prefix}${key}.`));
}

export function isWidenedAnywhere({ fields, isWidened }: Need): boolean {
  return isWidened === true || [...(fields?.values() ?? [])].some(isWidenedAnywhere);
}

export function isNeeded(need: Need, path: (string | number)[]): boolean {
  let place: Need | undefined = need;
  for (const key of path) if (typeof key === "string" && place?.fields) place = place.fields.get(key);
  return place !== undefined;
}
