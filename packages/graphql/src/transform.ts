import type { BridgeDocument } from "@bridgelang/core";
import type { GraphQLCompositeType, GraphQLNamedType, GraphQLObjectType, GraphQLSchema } from "graphql";
import { createHost, type Options, type WorkListener } from "./host.js";
import { noteResolvers } from "./resolve/later-resolvers.js";
import type { ParentFields } from "./schema/parent-fields.js";
import { Bridges } from "./resolve/bridges.js";
import { RESOLVE_REFERENCE, subscriptionRefusal } from "./schema/coordinates.js";
import { withLongIntegers } from "./schema/long-integers.js";
import { copySchema } from "./schema/copy-schema.js";
import type { Source } from "./request/execution.js";
import { bridgeReferences } from "./resolve/federation.js";
import { checkOptions, type BridgeRouter, type BridgeTransformOptions } from "./options.js";
import { beginningEvent, bridged, refusedIfRouted, routed, shielded, unlessHalted } from "./resolve/resolvers.js";
import { routerOf } from "./resolve/router.js";
import { assertSchema, isCompositeType, isObjectType, isUnionType } from "./schema/type-system.js";
import { namedTypeOf, objectTypesOf, readProperty, type Resolver } from "./schema/type-system.js";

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

function shieldResolvers(type: GraphQLCompositeType, parentFields: ParentFields): void {
  if (!isObjectType(type)) {
    type.resolveType &&= shielded(type.resolveType, false);
    return;
  }
  const isNamed = parentFields.has(type.name);
  type.isTypeOf &&= shielded(type.isTypeOf, isNamed);
  for (const field of Object.values(type.getFields())) {
    field.resolve &&= shielded(field.resolve, isNamed || parentFields.has(`${type.name}.${field.name}`), field.name);
  }
}

/** A field without a resolver stays so, since only the executor knows its `fieldResolver`. */
function stopMutationsOnHalt(from: Source, type: GraphQLObjectType, isRouted: boolean): void {
  for (const field of Object.values(type.getFields())) {
    const resolve: Resolver | undefined = field.resolve ?? (isRouted ? readProperty : undefined);
    if (resolve) field.resolve = unlessHalted(from, resolve);
  }
}

function markEvents(type: GraphQLObjectType): void {
  for (const field of Object.values(type.getFields())) field.resolve = beginningEvent(field.resolve ?? readProperty);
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

function transform<Context>(
  baseSchema: GraphQLSchema,
  documentOrRouter: BridgeDocument | BridgeRouter<Context>,
  transformOptions: BridgeTransformOptions<Context>,
  isFinal: boolean,
): GraphQLSchema {
  assertSchema(baseSchema);
  const options = { ...transformOptions } as Options;
  checkOptions(options);
  const host = createHost(baseSchema, options, isFinal);
  const fixed = typeof documentOrRouter === "function" ? undefined : new Bridges(documentOrRouter, host);
  const bridgesFor = fixed ? () => fixed : routerOf(host, documentOrRouter as BridgeRouter<unknown>);
  const from: Source = { host, bridgesFor };

  const schema = copySchema(baseSchema, withLongIntegers);
  const givenTypes = fixed && typesGivenBy(fixed, host.schema);
  const isSubgraph = schema.getType("_Entity") !== undefined;
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isCompositeType(type) || type.name.startsWith("__")) continue;
    if (givenTypes?.has(type.name) ?? true) shieldResolvers(type, host.parentFields);
    if (!isUnionType(type) && (fixed ? fixed.at(type.name, RESOLVE_REFERENCE) : isSubgraph))
      bridgeReferences(from, type);
    if (!isObjectType(type)) continue;
    if (type === schema.getMutationType()) stopMutationsOnHalt(from, type, !fixed);
    const isSubscription = type === schema.getSubscriptionType();
    if (isSubscription) markEvents(type);
    if (fixed) bridgeFields(from, type, fixed, isSubscription);
    else routeFields(from, type, isSubscription);
  }
  noteResolvers(schema, host.installed);
  return schema;
}

/** A copy of `baseSchema` in which each field that has a bridge is resolved by it. */
export function bridgeTransform<Context = Record<string, unknown>>(
  baseSchema: GraphQLSchema,
  documentOrRouter: BridgeDocument | BridgeRouter<Context>,
  options: BridgeTransformOptions<Context> = {},
): GraphQLSchema {
  return transform(baseSchema, documentOrRouter, options, false);
}

/** For `bridge serve`, which wraps resolvers but adds no guard: its results need no tripwires. */
export function finalTransform<Context>(
  baseSchema: GraphQLSchema,
  document: BridgeDocument,
  options: BridgeTransformOptions<Context> & WorkListener<Context>,
): GraphQLSchema {
  return transform(baseSchema, document, options, true);
}
