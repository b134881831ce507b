// The GraphQL type of each schema. The choices of a `oneOf` become one type with the fields of them all, since a
// reply seldom says which one it is, and GraphQL has no union of inputs.

import { getOrCreate } from "@bridgelang/core/internal";
import { presentForms, type Documented, type Schema, type SchemaForm } from "../description.js";
import { camelCase, enumNameOf, isEnumName, isGraphqlName, nameKeys, Names, pascalCase, typeNameOf } from "./names.js";

export type Direction = "input" | "output";
export type ScalarName = "String" | "Int" | "Float" | "Boolean" | "BigInt" | "JSON" | "Upload";

interface Named {
  /** Set by `finish`. */
  name: string;
  declaredName: string | undefined;
  /** Where it was first met, which names a type that the description has not named. */
  origin: Origin;
  description: string | undefined;
}

export interface Origin {
  owner?: ObjectType;
  word: string;
}

export interface EnumType extends Named {
  kind: "enum";
  /** From the service's spelling to GraphQL's. */
  values: Map<string, string>;
}

export interface ObjectType extends Named {
  kind: "object";
  direction: Direction;
  fields: TypedField[];
}

export type GraphqlType =
  | { kind: "scalar"; name: ScalarName }
  | { kind: "list"; items: GraphqlType; hasNulls: boolean }
  | EnumType
  | ObjectType;

export interface TypedField extends Documented {
  /** What the service calls it. */
  key: string;
  name: string;
  type: GraphqlType;
  isRequired: boolean;
}

const RESERVED = "Query Mutation Subscription String Int Float Boolean ID BigInt JSON Upload".split(" ");
const MAX_LIST_DEPTH = 5;
const MAX_NAME_LENGTH = 100;
/** Where choices differ about a field, its types are merged in turn, which can go on in endless ways. Then it is JSON. */
const MAX_FIELDS_OF_MERGED_FIELDS = 10_000;

export const scalarType = (name: ScalarName): GraphqlType => ({ kind: "scalar", name });

export function innermost(type: GraphqlType): Exclude<GraphqlType, { kind: "list" }> {
  return type.kind === "list" ? innermost(type.items) : type;
}

const isNullable = ({ forms }: Schema): boolean => forms.some(({ type }) => type === "null" || type === "any");

function scalarOf(forms: SchemaForm[], direction: Direction): ScalarName {
  const areAll = (...types: SchemaForm["type"][]): boolean => forms.every(({ type }) => types.includes(type));
  if (forms.length === 0) return "JSON";
  if (areAll("boolean")) return "Boolean";
  if (areAll("integer")) return forms.every(({ isSmall }) => isSmall) ? "Int" : "BigInt";
  if (areAll("integer", "number")) return "Float";
  if (areAll("string")) return "String";
  return areAll("string", "bytes") ? (direction === "input" ? "Upload" : "String") : "JSON";
}

export class GraphqlTypes {
  private readonly known = new Map<string, EnumType | ObjectType>();
  private readonly unfilled: [ObjectType, SchemaForm[]][] = [];
  private mergeBudget = MAX_FIELDS_OF_MERGED_FIELDS;

  /** The type of a value that fits any one of the schemas. */
  of(schemas: Schema[], direction: Direction, origin: Origin, listDepth = 0): GraphqlType {
    const forms = [...new Set(schemas.flatMap(presentForms))];
    const areAll = (test: (form: SchemaForm) => unknown): boolean => forms.length > 0 && forms.every(test);
    if (areAll(({ items }) => items) && listDepth < MAX_LIST_DEPTH) {
      const items = forms.map((form) => form.items!);
      const itemOrigin = { ...origin, word: `${origin.word} item` };
      return {
        kind: "list",
        items: this.of(items, direction, itemOrigin, listDepth + 1),
        hasNulls: items.some(isNullable),
      };
    }
    const isEnum = areAll(({ type, values }) => type === "string" && values);
    const isObject = areAll(({ properties, rest }) => properties && (properties.size > 0 || !rest));
    const ids = forms.map(({ id }) => id).sort((a, b) => a - b);
    const key = `${isEnum ? "enum" : direction} ${ids.join()}`;
    if (!isEnum && !this.known.has(key)) {
      const size = isObject ? this.keysOf(forms, direction).length : 0;
      const cost = schemas.length > 1 && forms.length > 1 ? size : 0;
      if (size === 0 || cost > this.mergeBudget) return scalarType(scalarOf(forms, direction));
      this.mergeBudget -= cost;
    }
    return getOrCreate(this.known, key, () => {
      const { name: declaredName, description } =
        forms.length === 1
          ? forms[0]!
          : schemas.length === 1
            ? schemas[0]!
            : { name: undefined, description: undefined };
      const named = { name: "", declaredName, origin, description };
      if (isEnum) {
        const values = [...new Set(forms.flatMap((form) => form.values as string[]))];
        return { ...named, kind: "enum", values: nameKeys(values, isEnumName, enumNameOf) };
      }
      const type: ObjectType = { ...named, kind: "object", direction, fields: [] };
      this.unfilled.push([type, forms]);
      return type;
    });
  }

  /** Gives every type its fields and its name. Those that the description has named choose first. */
  finish(): (EnumType | ObjectType)[] {
    // Filling one can add more, which the loop then reaches.
    for (const [type, forms] of this.unfilled) type.fields = this.fieldsOf(type, forms);
    const types = [...this.known.values()];
    const names = new Names(RESERVED);
    const isInput = (type: EnumType | ObjectType): boolean => type.kind === "object" && type.direction === "input";
    const rankOf = (type: EnumType | ObjectType): number => (type.declaredName === undefined ? 2 : +isInput(type));
    for (const type of types.toSorted((a, b) => rankOf(a) - rankOf(b))) {
      const { owner, word } = type.origin;
      const prefix = owner?.name.replace(/Input$/, "").slice(0, MAX_NAME_LENGTH) ?? "";
      const stem = typeNameOf(type.declaredName ?? prefix + pascalCase(word, "Field"));
      const name = isInput(type) ? `${stem.replace(/Input$/, "")}Input` : stem;
      type.name = names.claim(RESERVED.includes(name) ? `${name}Type` : name);
    }
    return types;
  }

  private keysOf(forms: SchemaForm[], direction: Direction): string[] {
    const properties = forms.flatMap((form) => [...form.properties!]);
    // No wire can set __proto__, so a caller is not offered it.
    const shown = properties.filter(([key, { schema }]) =>
      direction === "input" ? !schema.isReadOnly && key !== "__proto__" : !schema.isWriteOnly,
    );
    return [...new Set(shown.map(([key]) => key))];
  }

  private fieldsOf(owner: ObjectType, forms: SchemaForm[]): TypedField[] {
    const names = nameKeys(this.keysOf(forms, owner.direction), isGraphqlName, (key) => camelCase(key, "field"));
    return [...names].map(([key, name]) => {
      const properties = forms.flatMap((form) => form.properties!.get(key) ?? []);
      const schemas = [...new Set(properties.map(({ schema }) => schema))];
      const isAlwaysThere = properties.length === forms.length && properties.every(({ isRequired }) => isRequired);
      const mayBeLeftOut = schemas.some((schema) => schema.hasDefault || isNullable(schema));
      return {
        key,
        name,
        type: this.of(schemas, owner.direction, { owner, word: key }),
        isRequired: owner.direction === "input" && isAlwaysThere && !mayBeLeftOut,
        description: schemas.find(({ description }) => description)?.description,
        isDeprecated: schemas.every(({ isDeprecated }) => isDeprecated),
      };
    });
  }
}
