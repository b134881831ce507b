import { bindDocument } from "@bridgelang/core/internal";
import { parseBridge } from "@bridgelang/parser";
import { buildCircuits } from "../lib/circuit/build.js";
import { lightCircuit } from "../lib/circuit/light.js";
import { EXAMPLES } from "../lib/examples/index.js";
import { runProject } from "../lib/run/run-project.js";

export const projectOf = (id) => EXAMPLES.find((example) => example.id === id).project;

const noNetwork = (url) => Promise.reject(new Error(`${url} was not answered by the mock backend`));

/** With no delays and no timeout, so that neither the order of calls nor a busy machine matters. */
export function run(project, { signal = new AbortController().signal, ...changes } = {}) {
  const routes = project.routes.map((route) => ({ ...route, delayMs: 0 }));
  return runProject({ ...project, routes, timeoutMs: 0, ...changes }, { network: noNetwork, signal });
}

export function withOutcome(project, host, outcome) {
  return {
    ...project,
    routes: project.routes.map((route) => (route.url.includes(host) ? { ...route, outcome } : route)),
  };
}

export function circuitsOf(source) {
  const document = bindDocument(parseBridge(source));
  return buildCircuits(document, [...document.bridges.values()]);
}

/** The state of each node of one kind, by its label. */
export function statesOf(source, report, kind = "tool") {
  const entries = circuitsOf(source).flatMap((circuit) => {
    const { nodes } = lightCircuit(circuit, report);
    return circuit.nodes.filter((node) => node.kind === kind).map(({ id, label }) => [label, nodes.get(id).state]);
  });
  return Object.fromEntries(entries);
}
