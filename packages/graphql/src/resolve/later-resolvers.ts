// Who reads a bridge's result besides the executor. A function that was put on the schema after the transform may be a
// guard, or only a server's own wrapper; the two look alike, so neither widens the demand, and both get tripwires.

import type { GraphQLObjectType, GraphQLResolveInfo, GraphQLSchema, GraphQLType } from "graphql";
import { isAbstractType, isObjectType, namedTypeOf } from "../schema/type-system.js";

/** Stands for a type's `resolveType` or `isTypeOf` in a coordinate. */
const TYPE_TEST = "__typename";

function functionAt(schema: GraphQLSchema, typeName: string, member: string): unknown {
  const type = schema.getType(typeName);
  if (isObjectType(type))
    return (member === TYPE_TEST ? type.isTypeOf : type.getFields()[member]?.resolve) ?? undefined;
  return (isAbstractType(type) && type.resolveType) || undefined;
}

export function noteResolvers(schema: GraphQLSchema, installed: Map<string, unknown>): void {
  for (const type of Object.values(schema.getTypeMap())) {
    for (const member of [TYPE_TEST, ...(isObjectType(type) ? Object.keys(type.getFields()) : [])]) {
      const resolve = functionAt(schema, type.name, member);
      if (resolve) installed.set(`${type.name}.${member}`, resolve);
    }
  }
}

/** How a result is read, when functions that the transform has not seen may be among its readers. */
export interface Exposure {
  /** The fields that compiled code reads as plain properties, with nothing to catch a throw. Absent for graphql-js. */
  readInPlace?: ReadonlySet<string>;
}

/** It resolves every field through a function, which may be a `fieldResolver` that no resolver can see. */
const INTERPRETED: Exposure = {};

/** The places in the schema whose functions are given the objects that a bridge builds for one selection. */
export class Readers {
  private readonly members: [type: string, member: string][] = [];
  /** graphql-jit fixes the resolvers when it compiles a query, and makes one list of field nodes for each place in it. */
  private compiledFor: unknown = undefined;
  private compiledExposure: Exposure | undefined = undefined;

  constructor(private readonly installed: ReadonlyMap<string, unknown>) {}

  add(type: GraphQLType, objectType: GraphQLObjectType, fields: Iterable<string>): void {
    this.members.push([namedTypeOf(type).name, TYPE_TEST], [objectType.name, TYPE_TEST]);
    for (const field of fields) this.members.push([objectType.name, field]);
  }

  exposureIn(info: GraphQLResolveInfo): Exposure | undefined {
    // graphql-js and the executors made from it name the type in each step of a path. graphql-jit does not.
    if (info.path.typename !== undefined) return INTERPRETED;
    if (info.fieldNodes !== this.compiledFor) {
      this.compiledFor = info.fieldNodes;
      this.compiledExposure = this.findExposure(info);
    }
    return this.compiledExposure;
  }

  private findExposure({ schema, parentType, fieldName }: GraphQLResolveInfo): Exposure | undefined {
    const isLater = (type: string, member: string): boolean =>
      functionAt(schema, type, member) !== this.installed.get(`${type}.${member}`);
    if (!isLater(parentType.name, fieldName) && !this.members.some((place) => isLater(...place))) return undefined;
    const plain = this.members.filter((place) => !functionAt(schema, ...place));
    return { readInPlace: new Set(plain.map(([, member]) => member)) };
  }
}
