// A result with failures inside is kept in two forms. GraphQL gets a copy with an Error in each failed field's place, which
// it reports. No other reader may see that Error, since it is truthy and prints its message: each finds the `Damage` of the
// object that it was given, and then sees null (a computed field) or fails where it reads (a guard, a nested bridge).

import type { FieldError } from "@bridgelang/core";
import { getOrCreate } from "@bridgelang/core/internal";
import type { GraphQLSchema, GraphQLType } from "graphql";
import { toFailure } from "./errors.js";
import { fieldTypesOf, isAbstractType, isListType, isNonNullType, objectTypesOf } from "../schema/type-system.js";

type Key = string | number;
type Container = Record<Key, unknown>;

export interface Failures {
  /** The first at or below this place, as its field reports it. */
  first: unknown;
  /** The same, as the run gave it. */
  original: unknown;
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

/** Lets a stand-in for a damaged object lead to the same damage. */
export function shareDamage(standIn: object, damage: Damage): void {
  damages.set(standIn, damage);
}

export function failuresOf(errors: FieldError[], toReported: (error: unknown) => unknown): Failures {
  let root: Failures | undefined;
  for (const { path, error } of errors) {
    const first = toReported(error);
    const startPlace = (): Failures => ({ first, original: error, below: new Map() });
    let place = (root ??= startPlace());
    for (const key of path) place = getOrCreate(place.below, key, startPlace);
  }
  return root!;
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

/** The parent for a guard: reading anything that failed throws. */
export function failingOnAnyRead(damage: Damage): Container {
  const { data, failures } = damage;
  const view = copyOf(data);
  for (const [key, inner] of failures.below) {
    const get = (): unknown => {
      if (inner.below.size === 0 || data[key] == null) throw inner.first;
      return failingOnAnyRead({ data: data[key] as Container, failures: inner });
    };
    Object.defineProperty(view, key, { get, enumerable: true });
  }
  shareDamage(view, damage);
  return view;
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
      if (inner.below.size === 0 || rest.some((path) => path.length === 0)) throw toFailure(inner.original);
      return failingOnRead({ data: data[key] as Container, failures: inner }, rest);
    };
    Object.defineProperty(view, key, { get });
  }
  return view;
}
