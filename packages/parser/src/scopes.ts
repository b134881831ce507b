import type { BoundBlock, BoundScope, Declaration } from "@bridgelang/core/internal";

export function lookUp(scope: BoundScope | undefined, name: string): Declaration | undefined {
  return scope && (scope.names.get(name) ?? lookUp(scope.outer, name));
}

/** What can be named in a scope: its own declarations, and the outer ones that they do not shadow. */
export function visibleIn(scope: BoundScope | undefined): Map<string, Declaration> {
  return scope ? new Map([...visibleIn(scope.outer), ...scope.names]) : new Map();
}

/** Whether it names a value of its own, as against a handle. */
export const isValueName = (kind: Declaration["kind"] | undefined): boolean =>
  kind === "alias" || kind === "iterator" || kind === "position" || kind === "failure";

/** The handles, aliases and iterators that the author declared in a block, array bodies included. */
export function declarationsOf({ instruction, scope, bodies }: BoundBlock): Declaration[] {
  if (instruction.kind === "bridge" && instruction.passthrough) return [];
  return [scope, ...bodies.values()].flatMap(({ names }) => [...names.values()].filter(({ loc }) => loc));
}
