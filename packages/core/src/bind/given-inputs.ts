// The names of inputs that a program spells out, to be held against a tool's `inputs` metadata.

import type { Expression, SourceLocation } from "../document.js";
import { alternativesOf, nameUsedBy } from "../syntax.js";
import type { BoundBlock, Declaration, Wire } from "./types.js";

export interface GivenInput {
  name: string;
  loc: SourceLocation;
}

/** The keys of an object that is written in place. */
function keysOf(value: Expression): GivenInput[] {
  return alternativesOf(value).flatMap((object): GivenInput[] => {
    if (object.kind === "object") {
      return object.entries.flatMap((entry) => {
        if (entry.kind === "spreadItem") return keysOf(entry.value);
        return typeof entry.key === "string" ? { name: entry.key, loc: entry.loc } : [];
      });
    }
    if (object.kind !== "literal" || typeof object.value !== "object" || Array.isArray(object.value)) return [];
    return Object.keys(object.value ?? {}).map((name) => ({ name, loc: object.loc }));
  });
}

export function inputsOfWires(wires: Wire[]): GivenInput[] {
  return wires.flatMap(({ path: [name], value, loc }) =>
    name !== undefined ? { name, loc } : value ? keysOf(value) : [],
  );
}

/** What a block gives to each of its tools, by wires and as arguments. What a tool block gives is in its own wires. */
export function inputsByHandle(block: BoundBlock): Map<Declaration, GivenInput[]> {
  const tools = block.nodes.filter(({ kind }) => kind === "tool");
  const inputs = new Map(tools.map((handle) => [handle, inputsOfWires(handle.wires)]));
  for (const [invocation, wires] of block.arguments) {
    const given = inputs.get(block.resolved.get(nameUsedBy(invocation)!)!);
    for (const input of inputsOfWires(wires)) given?.push(input);
  }
  return inputs;
}
