import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel, type Point } from "@dagrejs/dagre";
import { shorten } from "../words.js";
import type { Circuit, CircuitEdge, CircuitNode } from "./types.js";

/** Labels are set in a monospace font of 12 px, so their width is known without measuring. */
const CHARACTER_WIDTH = 7.2;
const MAX_LABEL_LENGTH = 26;
/** Room for the longest usual note, so that a run moves nothing. */
const MIN_CALL_WIDTH = 108;

export interface PlacedNode {
  node: CircuitNode;
  label: string;
  /** The top left corner. */
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Drawing {
  circuit: Circuit;
  width: number;
  height: number;
  nodes: PlacedNode[];
  edges: { edge: CircuitEdge; path: string; start: Point; end: Point }[];
}

function measure(node: CircuitNode): PlacedNode {
  const label = shorten(node.label, MAX_LABEL_LENGTH);
  const isCall = node.kind === "tool" || node.kind === "define";
  const width = Math.max(Math.ceil(label.length * CHARACTER_WIDTH) + 22, isCall ? MIN_CALL_WIDTH : 0);
  return { node, label, x: 0, y: 0, width, height: isCall ? 44 : 24 };
}

/** Level at every point, so that a wire leaves and meets each node from the side. */
function curveThrough(points: Point[]): string {
  const segments = points.map(({ x, y }, n) => {
    const previous = points[n - 1];
    if (!previous) return `M${x},${y}`;
    const middle = (previous.x + x) / 2;
    return `C${middle},${previous.y} ${middle},${y} ${x},${y}`;
  });
  return segments.join("");
}

export function layOut(circuit: Circuit): Drawing {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ rankdir: "LR", nodesep: 16, edgesep: 8, ranksep: 40, marginx: 6, marginy: 8 });
  const placed = new Map(circuit.nodes.map((node) => [node.id, measure(node)]));
  for (const [id, { width, height }] of placed) graph.setNode(id, { width, height });
  for (const { from, to } of circuit.edges) graph.setEdge(from, to, {});

  // An unseen node after every output lines them up on the right.
  const outputs = circuit.nodes.filter(({ kind }) => kind === "output");
  const columnWidth = Math.max(0, ...outputs.map(({ id }) => placed.get(id)!.width));
  graph.setNode("end", { width: 0, height: 0 });
  for (const { id } of outputs) {
    graph.node(id).width = placed.get(id)!.width = columnWidth;
    graph.setEdge(id, "end", { weight: circuit.edges.length + 1 });
  }
  layout(graph);

  for (const [id, box] of placed) {
    const { x = 0, y = 0 } = graph.node(id);
    Object.assign(box, { x: x - box.width / 2, y: y - box.height / 2 });
  }
  // In reading order, which is the order of the focus too.
  const nodes = [...placed.values()].sort((a, b) => a.x + a.width / 2 - (b.x + b.width / 2) || a.y - b.y);
  const columns = new Map<number, number>();
  for (const { x, width } of nodes) columns.set(x + width / 2, Math.max(width, columns.get(x + width / 2) ?? 0));

  /** Dagre gives one point per column that a wire passes. The wire stays level across the column, to clear its nodes. */
  const across = ({ x, y }: Point, direction: number): Point[] => {
    const half = ((columns.get(x) ?? 0) / 2) * direction;
    return columns.has(x) ? [x - half, x + half].map((side) => ({ x: side, y })) : [];
  };
  const edges = circuit.edges.map((edge) => {
    const [from, to] = [placed.get(edge.from)!, placed.get(edge.to)!];
    const start = { x: from.x + from.width, y: from.y + from.height / 2 };
    const end = { x: to.x, y: to.y + to.height / 2 };
    const between = graph.edge(edge.from, edge.to).points!.slice(1, -1);
    const direction = Math.sign(end.x - start.x);
    const leave = across({ x: from.x + from.width / 2, y: start.y }, 1)[1]!;
    const arrive = across({ x: to.x + to.width / 2, y: end.y }, 1)[0]!;
    return {
      edge,
      start,
      end,
      path: curveThrough([start, leave, ...between.flatMap((at) => across(at, direction)), arrive, end]),
    };
  });
  const width = Math.max(0, ...nodes.map((box) => box.x + box.width)) + 8;
  return { circuit, width, height: graph.graph().height ?? 0, nodes, edges };
}
