import type {
  GraphQLCompositeType,
  GraphQLFieldConfigMap,
  GraphQLNamedType,
  GraphQLSchema,
  GraphQLType,
} from "graphql";
import { isCompositeType, isUnionType } from "./type-system.js";

function another<T extends object>(original: T, config: unknown): T {
  return new (original.constructor as new (config: unknown) => T)(config);
}

/** A schema whose object, interface and union types are new, so that their resolvers can be set. The rest is shared. */
export function copySchema(schema: GraphQLSchema): GraphQLSchema {
  const copies = new Map<GraphQLType, GraphQLNamedType>();

  function copyOf<T extends GraphQLType>(type: T): T {
    return "ofType" in type ? another(type, copyOf(type.ofType)) : ((copies.get(type) as T | undefined) ?? type);
  }

  function copyFields(fields: GraphQLFieldConfigMap<unknown, unknown>): typeof fields {
    return Object.fromEntries(
      Object.entries(fields).map(([name, field]) => [name, { ...field, type: copyOf(field.type) }]),
    );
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

  const config = schema.toConfig();
  for (const type of config.types) {
    if (isCompositeType(type) && !type.name.startsWith("__")) copies.set(type, copyType(type));
  }
  return another(schema, {
    ...config,
    query: config.query && copyOf(config.query),
    mutation: config.mutation && copyOf(config.mutation),
    subscription: config.subscription && copyOf(config.subscription),
    types: config.types.map(copyOf),
  });
}
