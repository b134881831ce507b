import type { BridgeBlock } from "@bridgelang/core/internal";
import type { GraphQLInterfaceType, GraphQLObjectType, GraphQLResolveInfo, GraphQLSchema, GraphQLType } from "graphql";
import { isInterfaceType, isObjectType, type Field } from "./type-system.js";

export const RESOLVE_REFERENCE = "__resolveReference";

export type ReferenceResolver = (representation: object, context: unknown, info: GraphQLResolveInfo) => unknown;

/** Where @apollo/subgraph looks for a type's reference resolver. */
export interface SubgraphExtensions {
  apollo?: { subgraph?: { resolveReference?: ReferenceResolver } };
}

export const referenceResolverOf = (type: { extensions: object } | null | undefined): ReferenceResolver | undefined =>
  (type?.extensions as SubgraphExtensions | undefined)?.apollo?.subgraph?.resolveReference;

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

/** Whether the host has put a function where the bridge goes. graphql-middleware fills the gaps with graphql's default. */
export function hasOwnResolver({ owner, field }: Coordinate): boolean {
  const resolve = field ? field.resolve : referenceResolverOf(owner);
  return resolve !== undefined && resolve.name !== "defaultFieldResolver";
}

export function subscriptionRefusal(operation: string): string {
  return `Cannot bridge ${operation}: it is a subscription field. Write its subscribe function, and bridge fields of the type that it sends.`;
}
