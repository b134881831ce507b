// This package imports only types from graphql, and takes classes from the schema that it is given. So it costs nothing
// to those who never use it, and always works with the server's copy of graphql, even where a bundle holds two.

import type {
  GraphQLAbstractType,
  GraphQLCompositeType,
  GraphQLError,
  GraphQLField,
  GraphQLFieldResolver,
  GraphQLInputObjectType,
  GraphQLInterfaceType,
  GraphQLList,
  GraphQLNamedType,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLSchema,
  GraphQLType,
  GraphQLUnionType,
} from "graphql";

export type Field = GraphQLField<unknown, unknown>;
export type ErrorClass = typeof GraphQLError;
export type Resolver = GraphQLFieldResolver<unknown, unknown>;

/** What graphql does for a field without a resolver. */
export const readProperty: Resolver = (source, args, context, info) => {
  if (typeof source !== "function" && (typeof source !== "object" || source === null)) return undefined;
  const property = (source as Record<string, unknown>)[info.fieldName];
  return typeof property === "function" ? property.call(source, args, context, info) : property;
};

const hasTag = (value: unknown, tag: string): boolean =>
  (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag] === tag;

export const isObjectType = (type: unknown): type is GraphQLObjectType => hasTag(type, "GraphQLObjectType");
export const isInterfaceType = (type: unknown): type is GraphQLInterfaceType => hasTag(type, "GraphQLInterfaceType");
export const isScalarType = (type: unknown): type is GraphQLScalarType => hasTag(type, "GraphQLScalarType");
export const isUnionType = (type: unknown): type is GraphQLUnionType => hasTag(type, "GraphQLUnionType");
export const isInputObjectType = (type: unknown): type is GraphQLInputObjectType =>
  hasTag(type, "GraphQLInputObjectType");
export const isListType = (type: unknown): type is GraphQLList<GraphQLType> => hasTag(type, "GraphQLList");
export const isNonNullType = (type: unknown): type is GraphQLNonNull<GraphQLScalarType> =>
  hasTag(type, "GraphQLNonNull");
export const isAbstractType = (type: unknown): type is GraphQLAbstractType =>
  isInterfaceType(type) || isUnionType(type);
export const isCompositeType = (type: unknown): type is GraphQLCompositeType =>
  isObjectType(type) || isAbstractType(type);
export const isGraphQLError = (error: unknown): error is GraphQLError => hasTag(error, "GraphQLError");

export function assertSchema(schema: GraphQLSchema): void {
  if (hasTag(schema, "GraphQLSchema")) return;
  throw new TypeError("Expected a GraphQLSchema: pass what buildSchema(sdl) or createSchema({ typeDefs }) returns");
}

export function namedTypeOf(type: GraphQLType): GraphQLNamedType {
  return "ofType" in type ? namedTypeOf(type.ofType) : type;
}

/** The object types that a value of `type`, or an element of it, can have. */
export function objectTypesOf(schema: GraphQLSchema, type: GraphQLType): readonly GraphQLObjectType[] {
  const named = namedTypeOf(type);
  return isObjectType(named) ? [named] : isAbstractType(named) ? schema.getPossibleTypes(named) : [];
}

/** The types of the field `name` in those of `types` that have one. */
export function fieldTypesOf(types: readonly GraphQLObjectType[], name: string): GraphQLType[] {
  return types.flatMap((type) => type.getFields()[name]?.type ?? []);
}

/** Whether the host's code, and not `__typename`, tells which object type a value has. */
export function hasTypeResolver(schema: GraphQLSchema, type: GraphQLType): boolean {
  const named = namedTypeOf(type);
  return (isAbstractType(named) && !!named.resolveType) || objectTypesOf(schema, type).some(({ isTypeOf }) => isTypeOf);
}

/** The GraphQLError class that servers of this schema test for. Every schema has Boolean, which refuses a text with it. */
export function errorClassOf(schema: GraphQLSchema): ErrorClass {
  try {
    (schema.getType("Boolean") as GraphQLScalarType).parseValue("");
  } catch (error) {
    if (isGraphQLError(error)) return error.constructor as ErrorClass;
  }
  throw new TypeError("Expected a schema from graphql 16 or 17");
}
