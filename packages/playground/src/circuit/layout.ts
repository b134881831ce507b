import { getOrCreate } from "@bridgelang/core/internal";
import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel, type Point } from "@dagrejs/dagre";
import { shorten } from "../words.js";
import { hasCaption, type Circuit, type CircuitEdge, type CircuitNode } from "./types.js";

/** Labels are set in a monospace font of 12 px, so their width is known without measuring. */
const CHARACTER_WIDTH = 7.2;
const MAX_LABEL_LENGTH = 26;
/** Room for the longest usual note, so that a run moves nothing. */
const MIN_CALL_WIDTH = 112;
const MARGIN = 8;

export interface PlacedNode {
  node: CircuitNode;
  label: string;
  /** The top left corner. */
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PlacedEdge {
  edge: CircuitEdge;
  path: string;
  start: Point;
  end: Point;
}

export interface Drawing {
  circuit: Circuit;
  left: number;
  width: number;
  height: number;
  /** In reading order, which is the order of the focus too. */
  nodes: PlacedNode[];
  edges: PlacedEdge[];
}

type Placed = Map<string, PlacedNode>;
type Arrangement = Graph<GraphLabel, NodeLabel, EdgeLabel>;

function measure(node: CircuitNode): PlacedNode {
  const label = shorten(node.label, MAX_LABEL_LENGTH);
  const width = Math.max(Math.ceil(label.length * CHARACTER_WIDTH) + 22, hasCaption(node) ? MIN_CALL_WIDTH : 0);
  return { node, label, x: 0, y: 0, width, height: hasCaption(node) ? 44 : 24 };
}

/** Inputs come first and outputs last. Any other node is as far left as it can be, beside those that it starts with. */
function assignColumns({ nodes, edges }: Circuit): Map<string, number> {
  const sources = new Map<string, string[]>();
  for (const { from, to } of edges) getOrCreate(sources, to, () => []).push(from);
  const columns = new Map(nodes.filter(({ kind }) => kind === "input").map(({ id }) => [id, 0]));
  const columnOf = (id: string): number => {
    if (!columns.has(id)) {
      // Two pipes through one handle can make a loop in the drawing, and this ends it.
      columns.set(id, 0);
      columns.set(id, 1 + Math.max(0, ...(sources.get(id) ?? []).map(columnOf)));
    }
    return columns.get(id)!;
  };
  const last = 1 + Math.max(0, ...nodes.filter(({ kind }) => kind !== "output").map(({ id }) => columnOf(id)));
  for (const { id, kind } of nodes) if (kind === "output") columns.set(id, last);
  return columns;
}

/** Dagre orders each column so that few wires cross, and finds the coordinates. */
function arrange(circuit: Circuit, placed: Placed): Arrangement {
  const graph: Arrangement = new Graph();
  graph.setGraph({ rankdir: "LR", nodesep: 16, edgesep: 10, ranksep: 44, marginy: MARGIN });
  // An unseen node before every input, and one after every output, keep unconnected parts in line.
  for (const kind of ["input", "output"]) {
    const column = [...placed.values()].filter(({ node }) => node.kind === kind);
    const width = Math.max(0, ...column.map((box) => box.width));
    graph.setNode(`every ${kind}`, { width: 0, height: 0 });
    for (const box of column) {
      box.width = width;
      if (kind === "input") graph.setEdge("every input", box.node.id, {});
      else graph.setEdge(box.node.id, "every output", {});
    }
  }
  for (const [id, { width, height }] of placed) graph.setNode(id, { width, height });
  const columns = assignColumns(circuit);
  for (const { from, to } of circuit.edges) {
    const span = columns.get(to)! - columns.get(from)!;
    if (span > 0) graph.setEdge(from, to, { minlen: span });
    else graph.setEdge(to, from, { minlen: -span });
  }
  layout(graph);
  return graph;
}

/** Level at every point, so that a wire leaves and meets each node from the side. */
function curveThrough(points: Point[]): string {
  const segments = points.map(({ x, y }, n) => {
    const previous = points[n - 1];
    if (!previous) return `M${x},${y}`;
    if (previous.y === y) return `H${x}`;
    const middle = (previous.x + x) / 2;
    return `C${middle},${previous.y} ${middle},${y} ${x},${y}`;
  });
  return segments.join("");
}

function routeEdges(circuit: Circuit, placed: Placed, graph: Arrangement): PlacedEdge[] {
  const widths = new Map<number, number>();
  for (const [id, { width }] of placed)
    widths.set(graph.node(id).x!, Math.max(width, widths.get(graph.node(id).x!) ?? 0));

  /** Dagre gives one point per column that a wire passes. The wire stays level across the column, to clear its nodes. */
  const across = ({ x = 0, y = 0 }: Partial<Point>, direction: number): Point[] => {
    const half = ((widths.get(x) ?? 0) / 2) * direction;
    return widths.has(x) ? [x - half, x + half].map((side) => ({ x: side, y })) : [];
  };
  return circuit.edges.map((edge) => {
    const [from, to] = [placed.get(edge.from)!, placed.get(edge.to)!];
    const start = { x: from.x + from.width, y: from.y + from.height / 2 };
    const end = { x: to.x, y: to.y + to.height / 2 };
    const isForward = graph.hasEdge(edge.from, edge.to);
    const points = isForward
      ? graph.edge(edge.from, edge.to).points!
      : graph.edge(edge.to, edge.from).points!.toReversed();
    const between = points.slice(1, -1);
    const passing = between.flatMap((at) => across(at, isForward ? 1 : -1));
    const [leave, arrive] = [across(graph.node(edge.from), 1)[1]!, across(graph.node(edge.to), 1)[0]!];
    return { edge, start, end, path: curveThrough([start, leave, ...passing, arrive, end]) };
  });
}

/** The circuit must have a node. */
export function layOut(circuit: Circuit): Drawing {
  const placed = new Map(circuit.nodes.map((node) => [node.id, measure(node)]));
  const graph = arrange(circuit, placed);
  for (const [id, box] of placed) {
    const { x = 0, y = 0 } = graph.node(id);
    Object.assign(box, { x: x - box.width / 2, y: y - box.height / 2 });
  }
  const nodes = [...placed.values()].sort((a, b) => a.x + a.width / 2 - (b.x + b.width / 2) || a.y - b.y);
  const left = Math.min(...nodes.map((box) => box.x)) - MARGIN;
  const width = Math.max(...nodes.map((box) => box.x + box.width)) + MARGIN - left;
  return { circuit, left, width, height: graph.graph().height!, nodes, edges: routeEdges(circuit, placed, graph) };
}
