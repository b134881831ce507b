import type { GraphQLInterfaceType, GraphQLObjectType, GraphQLResolveInfo } from "graphql";
import { RESOLVE_REFERENCE } from "../schema/coordinates.js";
import { executionOf, type Source } from "../request/execution.js";
import { damageOf } from "./failed-parts.js";
import { isInterfaceType } from "../schema/type-system.js";

type Entity = GraphQLObjectType | GraphQLInterfaceType;
type ReferenceResolver = (representation: object, context: unknown, info: GraphQLResolveInfo) => unknown;

/** Where @apollo/subgraph looks for a type's reference resolver. */
interface Extensions {
  apollo?: { subgraph?: { resolveReference?: ReferenceResolver } };
}

const referenceResolverOf = (type: { extensions: object } | null | undefined): ReferenceResolver | undefined =>
  (type?.extensions as Extensions | undefined)?.apollo?.subgraph?.resolveReference;

/** What Apollo does for a type without a reference resolver. */
function defaultResolver(type: Entity): ReferenceResolver {
  if (!isInterfaceType(type)) return (representation) => representation;
  return async (representation, context, info) => {
    const __typename = await type.resolveType?.(representation, context, info, type);
    const resolve = __typename && referenceResolverOf(info.schema.getType(__typename));
    return resolve ? resolve({ ...representation, __typename }, context, info) : representation;
  };
}

/** Apollo writes `__typename` into an entity, which may be a frozen constant or an object that a tool keeps. */
function ownEntity(entity: unknown, type: Entity): unknown {
  if (typeof entity !== "object" || entity === null) return entity ?? null;
  const named = isInterfaceType(type) ? {} : { __typename: type.name };
  const damage = damageOf(entity);
  if (damage) {
    // Both are this run's own, and resolvers are given either.
    Object.assign(damage.data, named);
    return Object.assign(entity, named);
  }
  const prototype: unknown = Object.getPrototypeOf(entity);
  return prototype === Object.prototype || prototype === null ? { ...entity, ...named } : entity;
}

export function bridgeReferences(from: Source, type: Entity): void {
  const unbridged = referenceResolverOf(type) ?? defaultResolver(type);
  const resolveReference: ReferenceResolver = (representation, context, info) => {
    const execution = executionOf(from, info);
    const bridge = execution.bridges(context).at(type.name, RESOLVE_REFERENCE);
    if (!bridge) return unbridged(representation, context, info);
    try {
      const request = execution.request(context, info);
      return bridge.resolve(request, undefined, representation, info).then((entity) => ownEntity(entity, type));
    } catch (error) {
      // A throw would fail the entities of every other type with it.
      return Promise.reject(error);
    }
  };
  const { apollo } = type.extensions as Extensions;
  type.extensions = { ...type.extensions, apollo: { ...apollo, subgraph: { ...apollo?.subgraph, resolveReference } } };
}
