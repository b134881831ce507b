// What can be told without evaluating: costs, filters, and whether a tool can be reached.
import { ALL, through } from "./demand.js";
import { neededParts, passedOn } from "./layers.js";
import { Scope } from "./scope.js";

const valuesIn = (body) => body.flatMap(({ kind, value, body }) => (kind === "block" ? valuesIn(body) : (value ?? [])));

function operandsOf(node) {
  const { kind, left, right, operand, condition, whenTrue, whenFalse, list, message, parts = [], path = [] } = node;
  const inner = [left, right, operand, condition, whenTrue, whenFalse, list, message, kind === "pipe" && node.value];
  return [...inner, ...parts, ...path.map(({ key }) => key)].filter((each) => each?.kind);
}

const bodyOf = (mapping, outer) => new Scope(outer.run, mapping.body, { outer, loop: mapping });

/** The declaration behind every reference and pipe in an expression. */
export function namesRead(node, scope) {
  const name = node.kind === "reference" ? node.name : node.handle;
  const body = node.kind === "mapping" && bodyOf(node, scope);
  return [
    ...(name ? [scope.find(name)] : []),
    ...operandsOf(node).flatMap((operand) => namesRead(operand, scope)),
    ...(body ? valuesIn(node.body).flatMap((value) => namesRead(value, body)) : []),
  ];
}

export function costOf({ value, scope }) {
  if (value.kind === "fallback") return costOf({ value: value.left, scope });
  const costs = namesRead(value, scope).map(({ kind, wires, statement }) => {
    if (kind === "alias") return costOf(wires[0]);
    if (kind !== "tool") return kind === "define" ? 2 : 0;
    const { cost, sync } = scope.run.toolOf(statement).host?.metadata ?? {};
    return cost ?? (sync ? 1 : 2);
  });
  return Math.max(0, ...costs);
}

/** Whether it holds a `continue` or `break` that reaches out of the `loops` mappings entered so far. */
function canDrop(node, loops = 0) {
  if (node.kind === "continue" || node.kind === "break") return node.levels > loops;
  const inBody = node.kind === "mapping" && valuesIn(node.body).some((value) => canDrop(value, loops + 1));
  return inBody || operandsOf(node).some((operand) => canDrop(operand, loops));
}

/** The filters of an array body: an alias, or the wires to one target. */
export function filtersOf(scope) {
  const groupsIn = (wires, declaration) => {
    const groups = new Map();
    for (const wire of wires.filter(({ value }) => value)) {
      const target = wire.isSpread ? wire : JSON.stringify(wire.path);
      groups.set(target, [...(groups.get(target) ?? []), wire]);
    }
    const filters = [...groups.values()].filter((group) => group.some(({ value }) => canDrop(value)));
    return filters.map((group) => ({ wires: group, loc: group[0].loc, declaration }));
  };
  return [...groupsIn(scope.wires), ...[...scope.names.values()].flatMap((each) => groupsIn(each.wires, each))];
}

export function wiresReachTool(wires, demand) {
  return wires.some(({ value, scope }) => reachesTool(value, scope, demand));
}

function layersReachTool(layers, demand) {
  const wires = passedOn(layers);
  if (wires) return wiresReachTool(wires, demand);
  return neededParts(layers, demand).some((part) =>
    part.wires ? wiresReachTool(part.wires, part.demand) : layersReachTool(part.layers, part.demand),
  );
}

function nameReachesTool({ kind, wires, scope }, demand) {
  if (kind === "input") return scope.inputs !== undefined && layersReachTool(scope.inputs, demand);
  return kind === "tool" || kind === "define" || (kind === "alias" && wiresReachTool(wires, ALL));
}

function reachesTool(node, scope, demand) {
  if (node.kind === "pipe") return true;
  if (node.kind === "reference" && nameReachesTool(scope.find(node.name), through(node.path, demand))) return true;
  if (node.kind === "mapping") {
    const body = bodyOf(node, scope);
    if (layersReachTool([{ wires: body.wires }], demand)) return true;
    if (filtersOf(body).some(({ wires }) => wiresReachTool(wires, ALL))) return true;
    if (body.forces.some(({ name }) => nameReachesTool(body.find(name), ALL))) return true;
  }
  const isPassedOn = (operand) => node.kind === "fallback" || (node.kind === "ternary" && operand !== node.condition);
  return operandsOf(node).some((operand) => reachesTool(operand, scope, isPassedOn(operand) ? demand : ALL));
}
