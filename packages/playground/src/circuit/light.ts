// What a run's report says about each part of a circuit.

import { getOrCreate } from "@bridgelang/core/internal";
import { contains } from "../places.js";
import type { Report, Tally } from "../run/report.js";
import { count, duration } from "../words.js";
import { downstreamOf } from "./path-through.js";
import type { Circuit, CircuitEdge, CircuitNode } from "./types.js";

/** `blocked` is a node that was read but not called, as when its input failed. */
export type NodeState = "idle" | "pending" | "called" | "batched" | "failed" | "blocked" | "used" | "skipped";
export type EdgeState = "idle" | "flowing" | "used" | "failed" | "skipped";

export interface NodeLight {
  state: NodeState;
  note: string;
}

export interface Lights {
  nodes: Map<string, NodeLight>;
  edges: Map<CircuitEdge, EdgeState>;
}

const IDLE: NodeLight = { state: "idle", note: "" };
const USED: NodeLight = { state: "used", note: "used" };
const FAILED: NodeLight = { state: "failed", note: "failed" };
const HELD: NodeLight = { state: "blocked", note: "held back" };
const SKIPPED: NodeLight = { state: "skipped", note: "never needed" };

function lightOfTally({ calls, batches, pages, failures, pending, slowestMs }: Tally): NodeLight {
  if (pending > 0) return { state: "pending", note: "running" };
  if (failures > 0) return calls === 1 ? FAILED : { state: "failed", note: `${failures} of ${calls} failed` };
  if (batches > 0) return { state: "batched", note: `${calls} in ${count(batches, "batch", "batches")}` };
  return {
    state: "called",
    note: `${pages > 0 ? count(pages, "page") : count(calls, "call")} · ${duration(slowestMs)}`,
  };
}

const overlaps = (a: string[], b: string[]): boolean => a.every((key, n) => n >= b.length || key === b[n]);

/** While a run is under way its report has tallies, but no coverage yet. */
export function lightCircuit(circuit: Circuit, report: Report | undefined): Lights {
  const { coverage, tallies = {}, problems = [] } = report ?? {};
  const taken = new Set(coverage?.taken);
  const isTaken = ({ branches }: CircuitNode | CircuitEdge): boolean => branches.some((branch) => taken.has(branch));
  const readers = new Map<string, string[]>();
  for (const { from, to } of circuit.edges.filter(isTaken)) getOrCreate(readers, from, () => []).push(to);

  const hasFailed = ({ kind, path, wires }: CircuitNode): boolean => {
    if (kind === "output" && circuit.kind === "bridge") {
      return coverage!.failedFields.some((field) => field.operation === circuit.name && overlaps(field.path, path!));
    }
    return problems.some(({ loc }) => loc && wires.some((wire) => contains(wire, loc)));
  };

  const isRefusal = (node: CircuitNode): boolean => !!coverage && (taken.has(node.branches[1]!) || hasFailed(node));
  const refusals = circuit.nodes.filter((node) => node.kind === "require" && isRefusal(node));
  const heldBack = new Set(refusals.flatMap(({ id }) => [...downstreamOf(circuit, id)]));

  const lightOf = (node: CircuitNode): NodeLight => {
    const tally = node.kind === "tool" && tallies[node.id];
    if (tally) return lightOfTally(tally);
    if (!coverage) return IDLE;
    const isRead = readers.has(node.id);
    if (node.kind === "tool") {
      if (heldBack.has(node.id)) return HELD;
      return (isRead || node.isForced) && isTaken(node) ? { state: "blocked", note: "not called" } : SKIPPED;
    }
    if (refusals.includes(node)) return { state: "failed", note: "refused" };
    const isUsed = node.branches.length > 0 && node.kind !== "define" ? isTaken(node) : isRead || isTaken(node);
    const isFilled = node.kind === "output" && circuit.edges.some((edge) => edge.to === node.id && isTaken(edge));
    if (!isUsed && !isFilled) return SKIPPED;
    return hasFailed(node) ? FAILED : USED;
  };

  const nodes = new Map(circuit.nodes.map((node) => [node.id, lightOf(node)]));
  const stateOf = (edge: CircuitEdge): EdgeState => {
    const [from, to] = [nodes.get(edge.from)!.state, nodes.get(edge.to)!.state];
    if (!coverage) return to === "pending" && !edge.isFallback ? "flowing" : "idle";
    // A tool block's wires have one bit for all its nodes, and `and` has none for the side that it leaves out.
    if (!(edge.isOrder ?? isTaken(edge)) || from === "skipped" || to === "skipped") return "skipped";
    return from === "failed" || from === "blocked" ? "failed" : "used";
  };
  return { nodes, edges: new Map(circuit.edges.map((edge) => [edge, stateOf(edge)])) };
}
