import { descendantsOf, didYouMean } from "@bridgelang/core/internal";
import type { BoundBlock } from "@bridgelang/core/internal";
import type { GraphQLType } from "graphql";
import type { Report } from "./output.js";
import type { Coordinate } from "../schema/coordinates.js";
import { isInputObjectType, isListType, isNonNullType } from "../schema/type-system.js";

type Members = readonly { name: string; type?: GraphQLType }[];

/** The message for the first of `keys` that leads out of the schema. */
function strayKey(keys: unknown[], members: Members, lacks: string): string | undefined {
  const [key, ...rest] = keys;
  if (typeof key !== "string") return undefined;
  const member = members.find(({ name }) => name === key);
  const names = members.map(({ name }) => name);
  if (!member) return `${lacks} "${key}".${didYouMean(key, names)}`;
  let { type } = member;
  while (isNonNullType(type) || isListType(type)) {
    if (isListType(type) && typeof rest.shift() === "string") return undefined;
    type = type.ofType;
  }
  return isInputObjectType(type)
    ? strayKey(rest, Object.values(type.getFields()), `The input type ${type.name} has no field`)
    : undefined;
}

export function checkArguments(bridge: BoundBlock, { operation, owner, field }: Coordinate, report: Report): void {
  const members = field?.args ?? [{ name: "__typename" }, ...Object.values(owner.getFields())];
  const lacks = field ? `${operation} has no argument` : `A representation of ${owner.name} has no field`;
  for (const expression of bridge.instruction.body.flatMap(descendantsOf)) {
    if (expression.kind !== "reference" || bridge.resolved.get(expression.name)?.kind !== "input") continue;
    const keys = expression.path.map(({ key }) => key);
    const message = strayKey(keys, members, lacks);
    if (message) report("unknown-argument", message, { loc: expression.loc, file: bridge.file });
  }
}
