import type { GraphQLCompositeType, GraphQLInputObjectType, GraphQLNamedType, GraphQLScalarType } from "graphql";
import type { GraphQLFieldConfigMap, GraphQLSchema, GraphQLType } from "graphql";
import { isCompositeType, isInputObjectType, isScalarType, isUnionType, namedTypeOf } from "./type-system.js";

function another<T extends object>(original: T, config: unknown): T {
  return new (original.constructor as new (config: unknown) => T)(config);
}

const mapValues = <T>(record: Readonly<Record<string, T>>, map: (value: T) => T): Record<string, T> =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value)]));

/**
 * A schema whose object, interface and union types are new, so that their resolvers can be set. The rest is shared, but
 * for the scalars that `mapScalar` replaces and whatever takes them as input.
 */
export function copySchema(
  schema: GraphQLSchema,
  mapScalar = (type: GraphQLScalarType): GraphQLScalarType => type,
): GraphQLSchema {
  const copies = new Map<GraphQLType, GraphQLNamedType>();

  function copyOf<T extends GraphQLType>(type: T): T {
    return "ofType" in type ? another(type, copyOf(type.ofType)) : ((copies.get(type) as T | undefined) ?? type);
  }

  const retyped = <T extends { type: GraphQLType }>(member: T): T => ({ ...member, type: copyOf(member.type) });

  function copyFields(fields: GraphQLFieldConfigMap<unknown, unknown>): typeof fields {
    return mapValues(fields, (field) => ({ ...retyped(field), args: mapValues(field.args ?? {}, retyped) }));
  }

  function copyType(type: GraphQLCompositeType): GraphQLNamedType {
    if (isUnionType(type)) return another(type, { ...type.toConfig(), types: () => type.getTypes().map(copyOf) });
    const config = type.toConfig();
    return another(type, {
      ...config,
      interfaces: () => config.interfaces.map(copyOf),
      fields: () => copyFields(config.fields),
    });
  }

  function copyInput(type: GraphQLInputObjectType): GraphQLNamedType {
    const config = type.toConfig();
    return another(type, { ...config, fields: () => mapValues(config.fields, retyped) });
  }

  const config = schema.toConfig();
  for (const type of config.types) {
    const mapped = isScalarType(type) ? mapScalar(type) : type;
    if (mapped !== type) copies.set(type, mapped);
  }
  const hasNewScalars = copies.size > 0;
  for (const type of config.types) {
    if (isCompositeType(type) && !type.name.startsWith("__")) copies.set(type, copyType(type));
    else if (hasNewScalars && isInputObjectType(type)) copies.set(type, copyInput(type));
  }
  return another(schema, {
    ...config,
    query: config.query && copyOf(config.query),
    mutation: config.mutation && copyOf(config.mutation),
    subscription: config.subscription && copyOf(config.subscription),
    types: config.types.map(copyOf),
    directives: config.directives.map((directive) => {
      if (!directive.args.some(({ type }) => copies.has(namedTypeOf(type)))) return directive;
      const own = directive.toConfig();
      return another(directive, { ...own, args: mapValues(own.args, retyped) });
    }),
  });
}
