// What a wire costs, which decides the order in which overdefined wires are tried.

import type { BoundBlock, Declaration } from "../../bind/types.js";
import { postOrder } from "../../collections.js";
import type { Expression } from "../../document.js";
import { descendantsOf, nameUsedBy } from "../../syntax.js";
import type { Draft } from "./draft.js";

const DEFINE_COST = 2;

function readByFirstSource(block: BoundBlock, expression: Expression): Declaration[] {
  let first = expression;
  while (first.kind === "fallback" || first.kind === "catchAs") first = first.left;
  return descendantsOf(first).flatMap((inner) => {
    const name = nameUsedBy(inner);
    return name ? block.resolved.get(name)! : [];
  });
}

export function costOf({ costs, traits, operation }: Draft, block: BoundBlock, expression: Expression): number {
  const highest = (read: Declaration[]): number =>
    read.length === 0 ? 0 : read.reduce((most, each) => Math.max(most, costs.get(each)!), -Infinity);
  const readByAlias = (declaration: Declaration): Declaration[] =>
    declaration.kind === "alias" && !costs.has(declaration)
      ? readByFirstSource(block, declaration.wires[0]!.value!)
      : [];

  const read = readByFirstSource(block, expression);
  for (const declaration of postOrder(read, readByAlias)) {
    if (costs.has(declaration)) continue;
    const tool = traits[operation.toolIndex.get(declaration) ?? -1];
    costs.set(
      declaration,
      tool?.cost ?? (declaration.kind === "define" ? DEFINE_COST : highest(readByAlias(declaration))),
    );
  }
  return highest(read);
}
