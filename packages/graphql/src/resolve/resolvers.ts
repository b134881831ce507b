import type { GraphQLFieldResolver, GraphQLResolveInfo } from "graphql";
import type { BridgedField } from "./bridged-field.js";
import { subscriptionRefusal } from "../schema/coordinates.js";
import { toFieldError } from "./errors.js";
import { beginEvent, executionOf, type Source } from "../request/execution.js";
import { damageOf } from "./failed-parts.js";
import type { ErrorClass } from "../schema/type-system.js";

export type Resolver = GraphQLFieldResolver<unknown, unknown>;

/** What graphql does for a field without a resolver. */
export const readProperty: Resolver = (source, args, context, info) => {
  if (typeof source !== "function" && (typeof source !== "object" || source === null)) return undefined;
  const property = (source as Record<string, unknown>)[info.fieldName];
  return typeof property === "function" ? property.call(source, args, context, info) : property;
};

/** A root field has no parent, whatever the rootValue. */
const parentOf = (source: unknown, { path }: GraphQLResolveInfo): unknown =>
  path.prev === undefined ? undefined : source;

export function bridged(from: Source, bridge: BridgedField): Resolver {
  return (source, args, context, info) =>
    bridge.resolve(executionOf(from, info).request(context, info), parentOf(source, info), args, info);
}

export function routed(from: Source, type: string, field: string, unbridged: Resolver): Resolver {
  return (source, args, context, info) => {
    const execution = executionOf(from, info);
    const bridge = execution.bridges(context).at(type, field);
    if (bridge === undefined) return unbridged(source, args, context, info);
    return bridge.resolve(execution.request(context, info), parentOf(source, info), args, info);
  };
}

export function refusedIfRouted(from: Source, type: string, field: string, subscribe: Resolver): Resolver {
  return (source, args, context, info) => {
    if (executionOf(from, info).bridges(context).at(type, field))
      throw new Error(subscriptionRefusal(`${type}.${field}`));
    return subscribe(source, args, context, info);
  };
}

export function beginningEvent(resolve: Resolver): Resolver {
  return (source, args, context, info) => {
    beginEvent(info);
    return resolve(source, args, context, info);
  };
}

/** Keeps a hand-written mutation from starting after a panic or a disconnect. */
export function unlessHalted(from: Source, GraphQLError: ErrorClass, resolve: Resolver): Resolver {
  return (source, args, context, info) => {
    const error = executionOf(from, info).request(context, info).haltError();
    return error ? Promise.reject(toFieldError(error, GraphQLError)) : resolve(source, args, context, info);
  };
}

/** Gives the host's function null for what failed in a bridged parent. A failed wire to its own field fails the field. */
export function shielded<Rest extends unknown[], Result>(
  resolve: (source: unknown, ...rest: Rest) => Result,
  field?: string,
): typeof resolve {
  return (source, ...rest) => {
    const damage = damageOf(source);
    if (damage === undefined) return resolve(source, ...rest);
    const failed = field === undefined ? undefined : damage.failures.below.get(field);
    if (failed) throw failed.first;
    return resolve(damage.data, ...rest);
  };
}
