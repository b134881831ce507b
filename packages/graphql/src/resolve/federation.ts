import type { GraphQLInterfaceType, GraphQLObjectType } from "graphql";
import { referenceResolverOf, RESOLVE_REFERENCE } from "../schema/coordinates.js";
import type { ReferenceResolver, SubgraphExtensions } from "../schema/coordinates.js";
import { executionOf, type Source } from "../request/execution.js";
import { isInterfaceType } from "../schema/type-system.js";

type Entity = GraphQLObjectType | GraphQLInterfaceType;

/** What Apollo does for a type without a reference resolver. */
function defaultResolver(type: Entity): ReferenceResolver {
  if (!isInterfaceType(type)) return (representation) => representation;
  return async (representation, context, info) => {
    const __typename = await type.resolveType?.(representation, context, info, type);
    const resolve = __typename && referenceResolverOf(info.schema.getType(__typename));
    return resolve ? resolve({ ...representation, __typename }, context, info) : representation;
  };
}

export function bridgeReferences(from: Source, type: Entity): void {
  const unbridged = referenceResolverOf(type) ?? defaultResolver(type);
  const resolveReference: ReferenceResolver = (representation, context, info) => {
    const execution = executionOf(from, info);
    const bridge = execution.bridges(context).at(type.name, RESOLVE_REFERENCE);
    if (!bridge) return unbridged(representation, context, info);
    try {
      return bridge.resolve(execution.request(context, info), undefined, representation, info);
    } catch (error) {
      // A throw would fail the entities of every other type with it.
      return Promise.reject(error);
    }
  };
  const { apollo } = type.extensions as SubgraphExtensions;
  type.extensions = { ...type.extensions, apollo: { ...apollo, subgraph: { ...apollo?.subgraph, resolveReference } } };
}
