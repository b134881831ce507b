// The operations of a program and the fields that each can be asked for.

import type { Expression } from "@bridgelang/core";
import type { BoundBlock, BoundDocument, BoundScope } from "@bridgelang/core/internal";

/** Defines can double at every level, so looking for fields has to end somewhere. */
const MAX_WIRES_VISITED = 2000;
const MAX_DEPTH = 100;
/** An empty list would request everything, and an unknown path selects nothing. */
const NO_FIELDS = ["(none)"];

export interface Field {
  name: string;
  path: string;
  fields: Field[];
}

export function chooseOperation({ bridges }: BoundDocument, wanted: string): string | undefined {
  return bridges.has(wanted) ? wanted : bridges.keys().next().value;
}

/** The paths that wires write to, followed through arrays and into defines as requested fields are. */
function outputPaths(bridge: BoundBlock): string[][] {
  let budget = MAX_WIRES_VISITED;

  const inScope = (block: BoundBlock, scope: BoundScope, depth: number): string[][] =>
    scope.wires.flatMap(({ path, value }) => {
      if (budget-- <= 0) return [];
      const below = value ? inValue(block, value, depth + 1) : [];
      return [path, ...below.map((inner) => [...path, ...inner])];
    });

  const inValue = (block: BoundBlock, value: Expression, depth: number): string[][] => {
    if (depth > MAX_DEPTH) return [];
    if (value.kind === "mapping") return inScope(block, block.bodies.get(value)!, depth);
    if (value.kind === "fallback" || value.kind === "ternary") {
      const arms = value.kind === "fallback" ? [value.left, value.right] : [value.whenTrue, value.whenFalse];
      return arms.flatMap((arm) => inValue(block, arm, depth + 1));
    }
    if (value.kind !== "reference" && value.kind !== "pipe") return [];
    const handle = block.resolved.get(value.kind === "pipe" ? value.handle : value.name);
    if (handle?.kind !== "define") return [];
    const steps = value.kind === "pipe" ? [] : value.path;
    return inScope(handle.block!, handle.block!.scope, depth)
      .filter((path) => steps.every(({ key }, n) => key === path[n]))
      .map((path) => path.slice(steps.length));
  };

  return inScope(bridge, bridge.scope, 0);
}

export function fieldsOf(bridge: BoundBlock): Field[] {
  const root: Field = { name: "", path: "", fields: [] };
  for (const path of outputPaths(bridge)) {
    let parent = root;
    for (const name of path) {
      let field = parent.fields.find((known) => known.name === name);
      if (!field) {
        field = { name, path: parent === root ? name : `${parent.path}.${name}`, fields: [] };
        parent.fields.push(field);
      }
      parent = field;
    }
  }
  return root.fields;
}

export function leavesOf({ path, fields }: Field): string[] {
  return fields.length === 0 ? [path] : fields.flatMap(leavesOf);
}

/** Undefined when nothing is skipped. A field with all its parts ticked is asked for whole, spreads included. */
export function requestedFieldsOf(fields: Field[], skipped: string[]): string[] | undefined {
  const isWhole = (field: Field): boolean => leavesOf(field).every((leaf) => !skipped.includes(leaf));
  const wanted = (field: Field): string[] => (isWhole(field) ? [field.path] : field.fields.flatMap(wanted));
  if (fields.every(isWhole)) return undefined;
  const paths = fields.flatMap(wanted);
  return paths.length > 0 ? paths : NO_FIELDS;
}
