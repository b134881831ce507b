// What can be told without evaluating: costs, filters, and whether a tool can be reached.
import { ALL, through } from "./demand.js";
import { neededParts, passedOn, selected } from "./layers.js";
import { isNode } from "./scope.js";
import { canDrop, everyNode, inside, scopeOf } from "./syntax.js";

/** The declaration behind every name that an expression uses. */
export const namesRead = (root, outer) => everyNode(root, outer).flatMap(({ node, scope }) => scope.usedBy(node) ?? []);

export function costOf({ value, scope }) {
  if (value.kind === "fallback" || value.kind === "catchAs") return costOf({ value: value.left, scope });
  const costs = namesRead(value, scope).map(({ kind, wires, statement }) => {
    if (kind === "alias") return costOf(wires[0]);
    if (kind !== "tool") return kind === "define" ? 2 : 0;
    const { cost, sync } = scope.run.toolOf(statement).host?.metadata ?? {};
    return cost ?? (sync ? 1 : 2);
  });
  return Math.max(0, ...costs);
}

/** The filters of an array body: an alias, or the wires to one target. A lone wire is checked for its filters only. */
export function filtersOf(scope) {
  const groupsIn = (wires, declaration) => {
    const groups = new Map();
    for (const wire of wires.filter(({ value }) => value)) {
      const target = wire.isSpread ? wire : JSON.stringify(wire.path);
      groups.set(target, [...(groups.get(target) ?? []), wire]);
    }
    const filters = [...groups.values()].filter((group) => group.some(({ value }) => canDrop(value)));
    return filters.map((group) => {
      const isCheck = group.length === 1 && declaration?.kind !== "alias";
      return { wires: group.map((wire) => ({ ...wire, isCheck })), loc: group[0].loc, declaration };
    });
  };
  return [...groupsIn(scope.wires), ...[...scope.names.values()].flatMap((each) => groupsIn(each.wires, each))];
}

/** The entries of an object that are evaluated, each with its demand. */
export function neededEntries({ entries }, { demand, isCheck }) {
  const parts = entries
    .filter((entry) => !isCheck || canDrop(entry))
    .map((entry) => ({ entry, key: typeof entry.key === "string" ? entry.key : undefined }));
  return selected(parts, demand);
}

/** The left side is evaluated whole when the handler uses the failure in something that every demand shares. */
export function leftDemand(catchAs, outer, demand) {
  const handler = scopeOf(catchAs.right, catchAs, outer);
  const isShared = everyNode(catchAs.right, handler).some(
    ({ node, scope }) =>
      ["call", "pipe", "mapping", "catchAs"].includes(node.kind) &&
      namesRead(node, scope).some((declaration) => declaration.scope === handler),
  );
  return isShared ? ALL : demand;
}

export function wiresReachTool(wires, demand) {
  return wires.some(({ value, scope, isCheck }) => reachesTool(value, scope, { demand, isCheck }));
}

function layersReachTool(layers, demand) {
  const wires = passedOn(layers);
  if (wires) return wiresReachTool(wires, demand);
  return neededParts(layers, demand).some((part) =>
    part.wires ? wiresReachTool(part.wires, part.demand) : layersReachTool(part.layers, part.demand),
  );
}

function nameReachesTool(declaration, demand) {
  const { kind, wires, scope, node } = declaration;
  if (kind === "input") return scope.inputs !== undefined && layersReachTool(scope.inputs, demand);
  if (kind === "failure")
    return reachesTool(node.left, scope.outer, { demand: leftDemand(node, scope.outer, declaration.demand) });
  return isNode(declaration) || (kind === "alias" && wiresReachTool(wires, ALL));
}

export const forceReachesTool = ({ name, when }, scope) =>
  nameReachesTool(scope.find(name), ALL) || (when !== undefined && reachesTool(when, scope));

function elementReachesTool(body, demand) {
  return (
    [body.loop.where ?? [], body.requires].flat().some((node) => reachesTool(node, body)) ||
    layersReachTool([{ wires: body.wires }], demand) ||
    filtersOf(body).some(({ wires }) => wiresReachTool(wires, ALL)) ||
    body.forces.some((force) => forceReachesTool(force, body))
  );
}

export function reachesTool(node, scope, { demand = ALL, isCheck = false } = {}) {
  const reaches = (inner, place) => reachesTool(inner, scope, place);
  const { kind, left, right } = node;
  switch (kind) {
    case "pipe":
    case "call":
      return true;
    case "reference":
    case "rethrow":
      return (
        nameReachesTool(scope.find(node.name), through(node.path ?? [], demand)) ||
        inside(node).some((key) => reaches(key))
      );
    case "mapping":
      return reaches(node.list) || elementReachesTool(scope.element(node), demand);
    case "list":
    case "spreadItem":
      return inside(node).some((item) => reaches(item, { demand }));
    case "object":
      return neededEntries(node, { demand, isCheck }).some(({ entry, demand: wanted }) =>
        entry.key?.kind
          ? reaches(entry.key) || reaches(entry.value, { isCheck })
          : reaches(entry.value, { demand: wanted, isCheck }),
      );
    case "ternary":
      return (
        reaches(node.condition) || [node.whenTrue, node.whenFalse].some((arm) => reaches(arm, { demand, isCheck }))
      );
    case "fallback":
      return (
        reaches(left, { demand, isCheck: isCheck && node.operator !== "catch" }) || reaches(right, { demand, isCheck })
      );
    case "catchAs":
      return (
        reaches(left, { demand: leftDemand(node, scope, demand) }) ||
        reachesTool(right, scope.handler(node, { node, demand }), { demand, isCheck })
      );
    default:
      return inside(node).some((operand) => reaches(operand));
  }
}
