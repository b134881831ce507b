// Bounds a query's shape before it is validated, since validation can take time that grows with the square of it.

import { getOrCreate } from "@bridgelang/core/internal";
import { Kind } from "graphql";
import type { DocumentNode, FieldNode, FragmentDefinitionNode, SelectionSetNode } from "graphql";
import type { Limits } from "../limits.js";
import { overLimit, type PlacedNode } from "./errors.js";

/** Introspection runs no bridge, so the bound on work does not see it, and an alias there can repeat a whole schema. */
const ALIASES_PER_INTROSPECTION_ALIAS = 100;

export function fragmentsOf({ definitions }: DocumentNode): Map<string, FragmentDefinitionNode> {
  return new Map(
    definitions.flatMap((node) => (node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [])),
  );
}

const pairsIn = (count: number): number => (count * (count - 1)) / 2;

/** Two fields are compared by printing their arguments. */
function costToCompare({ arguments: given = [] }: FieldNode): number {
  return given.reduce((cost, node: PlacedNode) => cost + node.place!.length / 2, 1);
}

/** Throws for a query past a limit. Its fragments must be known, and free of cycles. */
export function measure(document: DocumentNode, limits: Limits): void {
  const fragments = fragmentsOf(document);
  let [fields, aliases, merges] = [0, 0, 0];

  /** The fields that the sets put in one object of the answer, by key. Types are not told apart. */
  function collect(sets: SelectionSetNode[]): Map<string, FieldNode[]> {
    const byKey = new Map<string, FieldNode[]>();
    const spread = new Set<string>();
    let rounds = 1;
    const pending = sets.map((set) => ({ set, nesting: 1 }));
    for (const { set, nesting } of pending) {
      rounds = Math.max(rounds, nesting);
      fields += set.selections.length;
      for (const node of set.selections) {
        if (node.kind === Kind.FIELD) getOrCreate(byKey, (node.alias ?? node.name).value, () => []).push(node);
        // Validation goes over an inline fragment once more for each set around it.
        else if (node.kind === Kind.INLINE_FRAGMENT) pending.push({ set: node.selectionSet, nesting: nesting + 1 });
        else if (spread.size < spread.add(node.name.value).size) {
          pending.push({ set: fragments.get(node.name.value)!.selectionSet, nesting: 1 });
        }
      }
    }
    let comparisons = pairsIn(spread.size) + (rounds - 1) * byKey.size;
    for (const nodes of byKey.values()) {
      if (nodes.length > 1)
        comparisons += ((nodes.length - 1) * nodes.reduce((sum, node) => sum + costToCompare(node), 0)) / 2;
    }
    merges += comparisons * rounds;
    return byKey;
  }

  function enter(sets: SelectionSetNode[], depth: number, isIntrospection: boolean): void {
    if (depth > limits.maxDepth) throw overLimit(limits, "maxDepth", "The query is more than # fields deep");
    const byKey = collect(sets);
    if (fields > limits.maxFields) throw overLimit(limits, "maxFields", "The query has more than # fields");
    if (merges > limits.maxMerges)
      throw overLimit(limits, "maxMerges", "The query repeats fields in more than # pairs");
    for (const nodes of byKey.values()) {
      const names = new Set(nodes.map(({ name }) => name.value));
      const weight = isIntrospection || names.has("__schema") ? ALIASES_PER_INTROSPECTION_ALIAS : 1;
      if (nodes.some(({ alias }) => alias)) aliases += weight;
      if (aliases > limits.maxAliases) throw overLimit(limits, "maxAliases", "The query has more than # aliases");
      const inner = nodes.flatMap(({ selectionSet }) => selectionSet ?? []);
      if (inner.length > 0) enter(inner, depth + 1, weight > 1 || names.has("__type"));
    }
  }

  for (const node of document.definitions) {
    if (node.kind === Kind.OPERATION_DEFINITION) enter([node.selectionSet], 1, false);
  }
}

/** About as many bytes as the JSON of `value` takes, or any number over `enough`. Aliases can repeat one long text. */
export function sizeOf(value: unknown, enough: number): number {
  if (typeof value === "string") return value.length + 3;
  if (typeof value !== "object" || value === null) return 5;
  let size = 2;
  if (Array.isArray(value)) {
    for (let n = 0; n < value.length && size <= enough; n++) size += sizeOf(value[n], enough - size);
    return size;
  }
  for (const key in value) {
    size += key.length + 3 + sizeOf((value as Record<string, unknown>)[key], enough - size);
    if (size > enough) break;
  }
  return size;
}
