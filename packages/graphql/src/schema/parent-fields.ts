import { didYouMean, getOrCreate } from "@bridgelang/core/internal";
import type { GraphQLObjectType, GraphQLSchema } from "graphql";
import type { ParentFieldsOption } from "../options.js";
import { isCompositeType, isUnionType, objectTypesOf } from "./type-system.js";

type Path = readonly string[];

function refuse(problem: string): never {
  throw new TypeError(`The option "parentFields" ${problem}`);
}

/** The object types that a key of the option stands for. A misspelt one would leave its guard without what it needs. */
function ownersOf(schema: GraphQLSchema, coordinate: string): readonly GraphQLObjectType[] {
  const [name = "", field, ...rest] = coordinate.split(".");
  const type = schema.getType(name);
  if (!isCompositeType(type)) {
    refuse(`names "${name}", which is no type with fields.${didYouMean(name, Object.keys(schema.getTypeMap()))}`);
  }
  const fields = isUnionType(type) ? [] : Object.keys(type.getFields());
  if (field !== undefined && (rest.length > 0 || !fields.includes(field))) {
    refuse(`names "${coordinate}", which the schema lacks.${didYouMean(field, fields)}`);
  }
  return objectTypesOf(schema, type);
}

function pathsOf(coordinate: string, names: unknown): Path[] {
  if (!Array.isArray(names) || !names.every((name) => typeof name === "string" && !name.split(".").includes(""))) {
    refuse(`must give "${coordinate}" a list of dotted paths, such as ["isPrivate", "owner.id"]`);
  }
  return (names as string[]).map((name) => {
    const keys = name.split(".");
    return keys.includes("*") ? keys.slice(0, keys.indexOf("*")) : keys;
  });
}

/** What the host says that its resolvers read from their parents. An empty path is all of the parent. */
export class ParentFields {
  private readonly byCoordinate = new Map<string, Path[]>();
  private readonly keys = new Set<string>();

  constructor(schema: GraphQLSchema, option: ParentFieldsOption = {}) {
    if (typeof option !== "object" || option === null || Array.isArray(option)) {
      refuse('must be an object, such as { "User.email": ["isPrivate"] }');
    }
    for (const [coordinate, names] of Object.entries(option)) {
      const paths = pathsOf(coordinate, names);
      for (const owner of ownersOf(schema, coordinate)) {
        getOrCreate(this.byCoordinate, coordinate.replace(/^[^.]+/, owner.name), () => []).push(...paths);
      }
      for (const key of paths.flat()) this.keys.add(key);
    }
  }

  /** For `Type` or `Type.field`, where the type is an object type. */
  of(coordinate: string): readonly Path[] {
    return this.byCoordinate.get(coordinate) ?? [];
  }

  has(coordinate: string): boolean {
    return this.byCoordinate.has(coordinate);
  }

  /** Whether any path has this key in it. */
  mentions(key: string): boolean {
    return this.keys.has(key);
  }
}
