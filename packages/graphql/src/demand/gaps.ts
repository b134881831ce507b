import type { Outline } from "@bridgelang/core/internal";
import type { GraphQLSchema, GraphQLType } from "graphql";
import { fieldTypesOf, namedTypeOf, objectTypesOf } from "../schema/type-system.js";
import type { Need } from "./demand.js";

/** What a demand leaves out of the objects at one place in the output, and below it. */
export interface Gaps {
  /** For messages: the nearest type of the schema, and the keys from there to here. */
  typeName: string;
  prefix: string;
  demanded: ReadonlyMap<string, unknown>;
  /** The keys that wires name here and that are not demanded. */
  skipped: ReadonlySet<string>;
  /** Whether a spread may have brought other keys, had they been demanded. */
  isOpen: boolean;
  below: ReadonlyMap<string, Gaps>;
}

/** Absent when the demand leaves nothing out. */
export function gapsOf(
  schema: GraphQLSchema,
  type: GraphQLType,
  { fields, isWidened }: Need,
  outline: Outline | undefined,
  prefix = "",
): Gaps | undefined {
  if (!fields || isWidened || !outline?.fields.size) return undefined;
  const skipped = new Set<string>();
  const below = new Map<string, Gaps>();
  for (const [key, inner] of outline.fields) {
    const need = fields.get(key);
    if (!need) {
      skipped.add(key);
      continue;
    }
    const [innerType] = prefix === "" ? fieldTypesOf(objectTypesOf(schema, type), key) : [];
    const gaps = gapsOf(schema, innerType ?? type, need, inner, innerType ? "" : `${prefix}${key}.`);
    if (gaps) below.set(key, gaps);
  }
  const { isOpen } = outline;
  if (skipped.size === 0 && below.size === 0 && !isOpen) return undefined;
  return { typeName: namedTypeOf(type).name, prefix, demanded: fields, skipped, isOpen, below };
}
