import type { GraphQLResolveInfo } from "graphql";
import type { BridgedField } from "./bridged-field.js";
import { subscriptionRefusal } from "../schema/coordinates.js";
import { beginEvent, executionOf, type Source } from "../request/execution.js";
import { damageOf, failingOnAnyRead } from "./failed-parts.js";
import type { Resolver } from "../schema/type-system.js";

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
export function unlessHalted(from: Source, resolve: Resolver): Resolver {
  return (source, args, context, info) => {
    const error = executionOf(from, info).request(context, info).haltError(info);
    return error ? Promise.reject(error) : resolve(source, args, context, info);
  };
}

/**
 * Keeps the Errors in a bridged parent from the host's function. A failed wire to its own field fails the field. For any
 * other it sees null, unless it may be a guard: it has parent fields named for it, or stands before a value of the bridge's.
 */
export function shielded<Rest extends unknown[], Result>(
  resolve: (source: unknown, ...rest: Rest) => Result,
  hasParentFields: boolean,
  field?: string,
): typeof resolve {
  return (source, ...rest) => {
    const damage = damageOf(source);
    if (damage === undefined) return resolve(source, ...rest);
    const failed = field === undefined ? undefined : damage.failures.below.get(field);
    if (failed) throw failed.first;
    const mayGuard = hasParentFields || (field !== undefined && Object.hasOwn(damage.data, field));
    return resolve(mayGuard ? failingOnAnyRead(damage) : damage.data, ...rest);
  };
}
