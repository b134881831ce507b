import { executorFor } from "@bridgelang/compiler/internal";
import type { BridgeDocument } from "@bridgelang/core";
import type { GraphQLCompositeType, GraphQLNamedType, GraphQLObjectType, GraphQLSchema } from "graphql";
import type { Host } from "./resolve/bridged-field.js";
import { Bridges } from "./resolve/bridges.js";
import { RESOLVE_REFERENCE, subscriptionRefusal } from "./schema/coordinates.js";
import { copySchema } from "./schema/copy-schema.js";
import type { Source } from "./request/execution.js";
import { bridgeReferences } from "./resolve/federation.js";
import { checkOptions, type BridgeRouter, type BridgeTransformOptions } from "./options.js";
import type { Options } from "./request/request.js";
import {
  beginningEvent,
  bridged,
  readProperty,
  refusedIfRouted,
  routed,
  shielded,
  unlessHalted,
} from "./resolve/resolvers.js";
import type { Resolver } from "./resolve/resolvers.js";
import { routerOf } from "./resolve/router.js";
import { assertSchema, errorClassOf, isCompositeType, isObjectType, isUnionType } from "./schema/type-system.js";
import { namedTypeOf, objectTypesOf } from "./schema/type-system.js";

function preparerOf({ engine, executeBridge }: Options): Host["prepare"] {
  const chosen = executeBridge ?? engine;
  if (typeof chosen !== "function") return executorFor(chosen).prepareBridge;
  return (prepared) => async (input, options) => chosen({ ...prepared, ...options, input });
}

/** The names of the types that an object out of a bridge can have. */
function typesGivenBy(bridges: Bridges, schema: GraphQLSchema): Set<string> {
  const types = new Set<GraphQLNamedType>(bridges.all().map(({ coordinate }) => namedTypeOf(coordinate.returnType)));
  for (const type of types) {
    for (const objectType of objectTypesOf(schema, type)) {
      types.add(objectType);
      for (const field of Object.values(objectType.getFields())) if (!field.resolve) types.add(namedTypeOf(field.type));
    }
  }
  return new Set([...types].map(({ name }) => name));
}

function shieldResolvers(type: GraphQLCompositeType): void {
  if (!isObjectType(type)) {
    type.resolveType &&= shielded(type.resolveType);
    return;
  }
  type.isTypeOf &&= shielded(type.isTypeOf);
  for (const field of Object.values(type.getFields())) field.resolve &&= shielded(field.resolve, field.name);
}

function wrapResolvers(type: GraphQLObjectType, wrap: (resolve: Resolver) => Resolver): void {
  for (const field of Object.values(type.getFields())) field.resolve = wrap(field.resolve ?? readProperty);
}

function routeFields(from: Source, type: GraphQLObjectType, isSubscription: boolean): void {
  for (const field of Object.values(type.getFields())) {
    if (isSubscription) field.subscribe = refusedIfRouted(from, type.name, field.name, field.subscribe ?? readProperty);
    else field.resolve = routed(from, type.name, field.name, field.resolve ?? readProperty);
  }
}

function bridgeFields(from: Source, type: GraphQLObjectType, bridges: Bridges, isSubscription: boolean): void {
  for (const field of Object.values(type.getFields())) {
    const bridge = bridges.at(type.name, field.name);
    if (bridge && isSubscription) throw new Error(subscriptionRefusal(bridge.coordinate.operation));
    if (bridge) field.resolve = bridged(from, bridge);
  }
}

/** A copy of `baseSchema` in which each field that has a bridge is resolved by it. */
export function bridgeTransform<Context = Record<string, unknown>>(
  baseSchema: GraphQLSchema,
  documentOrRouter: BridgeDocument | BridgeRouter<Context>,
  transformOptions: BridgeTransformOptions<Context> = {},
): GraphQLSchema {
  assertSchema(baseSchema);
  const options = { ...transformOptions } as Options;
  checkOptions(options);
  // Servers wrap resolvers in place. This copy keeps saying which of them the host wrote.
  const original = copySchema(baseSchema);
  const host: Host = { schema: original, options, GraphQLError: errorClassOf(original), prepare: preparerOf(options) };
  const fixed = typeof documentOrRouter === "function" ? undefined : new Bridges(documentOrRouter, host);
  const bridgesFor = fixed ? () => fixed : routerOf(host, documentOrRouter as BridgeRouter<unknown>);
  const from: Source = { options, bridgesFor };

  const schema = copySchema(baseSchema);
  const givenTypes = fixed && typesGivenBy(fixed, original);
  const isSubgraph = schema.getType("_Entity") !== undefined;
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isCompositeType(type) || type.name.startsWith("__")) continue;
    if (options.partialSuccess !== false && (givenTypes?.has(type.name) ?? true)) shieldResolvers(type);
    if (!isUnionType(type) && (fixed ? fixed.at(type.name, RESOLVE_REFERENCE) : isSubgraph))
      bridgeReferences(from, type);
    if (!isObjectType(type)) continue;
    if (type === schema.getMutationType())
      wrapResolvers(type, (resolve) => unlessHalted(from, host.GraphQLError, resolve));
    const isSubscription = type === schema.getSubscriptionType();
    if (isSubscription) wrapResolvers(type, beginningEvent);
    if (fixed) bridgeFields(from, type, fixed, isSubscription);
    else routeFields(from, type, isSubscription);
  }
  return schema;
}
