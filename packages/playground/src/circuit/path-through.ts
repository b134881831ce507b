import { getOrCreate } from "@bridgelang/core/internal";
import type { Circuit, CircuitEdge } from "./types.js";

type Edges = Pick<Circuit, "edges">;

function reachedFrom({ edges }: Edges, id: string, near: "from" | "to", far: "from" | "to"): Set<string> {
  const next = new Map<string, string[]>();
  for (const edge of edges) getOrCreate(next, edge[near], () => []).push(edge[far]);
  const reached = new Set([id]);
  for (const node of reached) for (const other of next.get(node) ?? []) reached.add(other);
  return reached;
}

/** A node, and all that depends on it. */
export const downstreamOf = (circuit: Edges, id: string): Set<string> => reachedFrom(circuit, id, "from", "to");

/** All that a node depends on, and all that depends on it. */
export function pathThrough(circuit: Edges, id: string): { nodes: Set<string>; edges: Set<CircuitEdge> } {
  const [before, after] = [reachedFrom(circuit, id, "to", "from"), downstreamOf(circuit, id)];
  const edges = circuit.edges.filter(({ from, to }) => before.has(to) || after.has(from));
  return { nodes: new Set([...before, ...after]), edges: new Set(edges) };
}
