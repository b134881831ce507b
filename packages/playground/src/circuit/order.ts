// The lines that carry no value: a call waits for a `require`, for its `after`, or to learn whether it is needed.

import { BridgeError, callGraphOf, nestingOf, operationIn } from "@bridgelang/core/internal";
import type { BoundBlock, BoundDocument, Call } from "@bridgelang/core/internal";
import { checkId, nodeIdAt } from "../places.js";
import { downstreamOf } from "./path-through.js";
import type { Circuit } from "./types.js";

/** In wires and nodes, with defines expanded. The page plans as the user types, so it leaves larger operations out. */
const MAX_PLANNED_SIZE = 2000;

function callsOf(document: BoundDocument, { name }: BoundBlock): Call[] {
  try {
    const operation = operationIn(document, name);
    return operation.size > MAX_PLANNED_SIZE ? [] : callGraphOf(operation).calls;
  } catch (error) {
    // It cannot run, and the editor's diagnostics say why.
    if (error instanceof BridgeError) return [];
    throw error;
  }
}

/** Pairs of node ids, the latest wait first. A call inside a define stands for each use around it too. */
function waitsOf({ origin, paths, controlDependencies }: Call): [from: string, to: string][] {
  const nesting = nestingOf(origin);
  const checks = paths[0]!.flatMap(({ written }) => written.map(checkId)).reverse();
  const onChecks = checks.flatMap((check) => nesting.map((each): [string, string] => [check, nodeIdAt(each)]));
  const onCalls = controlDependencies.toReversed().flatMap((awaited): [string, string][] => {
    const others = nestingOf(awaited.origin);
    const level = nesting.findIndex((each, n) => each !== others[n]);
    return level >= 0 && others[level] ? [[nodeIdAt(others[level]), nodeIdAt(nesting[level]!)]] : [];
  });
  return [...onChecks, ...onCalls];
}

/** The earlier of two `require`s on one path is passed first. */
function requiresInOrder({ paths }: Call): [from: string, to: string][] {
  const checks = paths[0]!.flatMap(({ kind, written }) => (kind === "require" ? written.map(checkId) : []));
  return checks.slice(1).map((check, n) => [checks[n]!, check]);
}

export function addOrder(circuits: Circuit[], document: BoundDocument, bridge: BoundBlock): void {
  const calls = callsOf(document, bridge);
  for (const circuit of circuits) {
    const ids = new Set(circuit.nodes.map(({ id }) => id));
    const waits = [...calls.flatMap(requiresInOrder), ...calls.flatMap(waitsOf)];
    for (const [from, to] of waits) {
      const isNew = ids.has(from) && ids.has(to) && !downstreamOf(circuit, from).has(to);
      if (isNew && !downstreamOf(circuit, to).has(from)) {
        circuit.edges.push({ from, to, branches: [], isFallback: false, isOrder: true });
      }
    }
    dropImplied(circuit);
  }
}

/** A line says nothing if other lines and wires lead the same way. */
function dropImplied(circuit: Circuit): void {
  for (const line of circuit.edges.filter(({ isOrder }) => isOrder)) {
    const edges = circuit.edges.filter((edge) => edge !== line);
    if (downstreamOf({ edges }, line.from).has(line.to)) circuit.edges = edges;
  }
}
