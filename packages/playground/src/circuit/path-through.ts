import type { Circuit, CircuitEdge } from "./types.js";

/** All that a node depends on, and all that depends on it. */
export function pathThrough({ edges }: Circuit, id: string): { nodes: Set<string>; edges: Set<CircuitEdge> } {
  const passed = new Set<CircuitEdge>();
  const follow = (near: "from" | "to", far: "from" | "to"): Set<string> => {
    const reached = new Set([id]);
    for (const node of reached) {
      for (const edge of edges.filter((each) => each[near] === node)) {
        passed.add(edge);
        reached.add(edge[far]);
      }
    }
    return reached;
  };
  return { nodes: new Set([...follow("to", "from"), ...follow("from", "to")]), edges: passed };
}
