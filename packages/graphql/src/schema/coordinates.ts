import type { BridgeBlock } from "@bridgelang/core/internal";
import type { GraphQLInterfaceType, GraphQLObjectType, GraphQLSchema, GraphQLType } from "graphql";
import { isInterfaceType, isObjectType, type Field } from "./type-system.js";

export const RESOLVE_REFERENCE = "__resolveReference";

/** The place in a schema that a bridge resolves. */
export interface Coordinate {
  /** `Type.field`. */
  operation: string;
  owner: GraphQLObjectType | GraphQLInterfaceType;
  /** Absent for a Federation entity. */
  field?: Field;
  returnType: GraphQLType;
}

export function coordinateOf(schema: GraphQLSchema, bridge: BridgeBlock): Coordinate | undefined {
  const operation = `${bridge.type}.${bridge.field}`;
  const owner = bridge.type.startsWith("__") ? undefined : schema.getType(bridge.type);
  if (bridge.field === RESOLVE_REFERENCE && (isObjectType(owner) || isInterfaceType(owner))) {
    return { operation, owner, returnType: owner };
  }
  const field = isObjectType(owner) && owner.getFields()[bridge.field];
  return field ? { operation, owner, field, returnType: field.type } : undefined;
}

export function subscriptionRefusal(operation: string): string {
  return `Cannot bridge ${operation}: it is a subscription field. Write its subscribe function, and bridge fields of the type that it sends.`;
}
