// A result with failures inside has three readers. GraphQL reports an Error that stands in a field's place. The host's
// resolvers must see null there, since an Error is truthy and prints its message. A nested bridge must fail where it reads.

import { getOrCreate } from "@bridgelang/core/internal";
import type { GraphQLSchema, GraphQLType } from "graphql";
import { fieldTypesOf, isAbstractType, isListType, isNonNullType, objectTypesOf } from "../schema/type-system.js";

type Key = string | number;
type Container = Record<Key, unknown>;

export interface Failures {
  /** The first at or below this place. */
  first: unknown;
  /** Empty where the place itself has failed. */
  below: Map<Key, Failures>;
}

export interface Damage {
  /** The object as the bridge gave it, with null for what failed. */
  data: Container;
  failures: Failures;
}

const damages = new WeakMap<object, Damage>();

export const damageOf = (source: unknown): Damage | undefined => damages.get(source as object);

export function failuresOf(errors: { path: Key[]; error: unknown }[]): Failures {
  const root: Failures = { first: errors[0]!.error, below: new Map() };
  for (const { path, error } of errors) {
    let place = root;
    for (const key of path) place = getOrCreate(place.below, key, () => ({ first: error, below: new Map() }));
  }
  return root;
}

const copyOf = (data: Container): Container => (Array.isArray(data) ? data.slice() : { ...data }) as Container;

/** The type of what lies at `key`: undefined for a key that no client can select, and false if `type` has no parts. */
function typeAt(schema: GraphQLSchema, type: GraphQLType, data: Container, key: Key): GraphQLType | undefined | false {
  const nullable = isNonNullType(type) ? type.ofType : type;
  if (isListType(nullable)) return typeof key === "number" && nullable.ofType;
  const types = objectTypesOf(schema, nullable);
  if (types.length === 0 || typeof key === "number" || (key === "__typename" && isAbstractType(nullable))) return false;
  const named = types.filter(({ name }) => name === data.__typename);
  return fieldTypesOf(named.length > 0 ? named : types, key)[0];
}

/** A copy of `value` with each error where GraphQL will report it, or the error itself when all of it is lost. */
export function withErrors(schema: GraphQLSchema, type: GraphQLType, value: unknown, failures: Failures): unknown {
  if (failures.below.size === 0 || typeof value !== "object" || value === null) return failures.first;
  const data = value as Container;
  const served = copyOf(data);
  for (const [key, inner] of failures.below) {
    const innerType = typeAt(schema, type, data, key);
    if (innerType === false) return inner.first;
    if (innerType) served[key] = withErrors(schema, innerType, data[key], inner);
  }
  // A resolver of the host's may hand `data` on to a nested bridge.
  const damage = { data, failures };
  damages.set(served, damage).set(data, damage);
  return served;
}

/** The parent for a bridge that reads `paths`: a step onto anything that failed, in whole or in part, throws. */
export function failingOnRead({ data, failures }: Damage, paths: string[][]): Container {
  if (paths.some((path) => path.length === 0)) throw failures.first;
  const view = copyOf(data);
  for (const [key, inner] of failures.below) {
    // A path that goes on from a list does so through its elements.
    const rest = typeof key === "number" ? paths : paths.filter(([head]) => head === key).map((path) => path.slice(1));
    if (rest.length === 0) continue;
    const get = (): unknown => {
      if (inner.below.size === 0) throw inner.first;
      return failingOnRead({ data: data[key] as Container, failures: inner }, rest);
    };
    Object.defineProperty(view, key, { get });
  }
  return view;
}
