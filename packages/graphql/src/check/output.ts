import type { BridgeDiagnostic, BridgeDocument } from "@bridgelang/core";
import { didYouMean, Outline, planOperation, type BoundOperation, type Site } from "@bridgelang/core/internal";
import type { GraphQLObjectType, GraphQLSchema, GraphQLType } from "graphql";
import type { Coordinate } from "../schema/coordinates.js";
import type { ParentFields } from "../schema/parent-fields.js";
import { parentPathsOf } from "../demand/parent-paths.js";
import { fieldTypesOf, hasTypeResolver, isAbstractType, isNonNullType, namedTypeOf } from "../schema/type-system.js";
import { objectTypesOf, type Field } from "../schema/type-system.js";

export type Report = (code: string, message: string, site: Site, severity?: BridgeDiagnostic["severity"]) => void;

const BUILT_IN_SCALARS = new Set(["String", "Int", "Float", "Boolean", "ID"]);

interface Place {
  outline: Outline;
  /** More than one where the members of a union differ about a field. */
  types: GraphQLType[];
  /** The paths that nested bridges and guards read from here, as their parent or inside it. */
  read: (readonly string[])[];
  /** A hand-written resolver here or above may read keys that the schema lacks. */
  isSeenByHost: boolean;
}

const isExternal = ({ astNode }: Field): boolean =>
  astNode?.directives?.some(({ name }) => /^(federation__)?external$/.test(name.value)) ?? false;

export interface Checking {
  schema: GraphQLSchema;
  document: BridgeDocument;
  parentFields: ParentFields;
  report: Report;
}

export function checkOutput(
  { schema, document, parentFields, report }: Checking,
  bound: BoundOperation,
  { returnType, operation }: Coordinate,
): void {
  const { bridge } = bound;
  const { bridges } = bound.document;
  const isBridged = (type: GraphQLObjectType, { name }: Field): boolean => bridges.has(`${type.name}.${name}`);

  function pathsReadBy(type: GraphQLObjectType, field: Field): string[][] {
    try {
      const nested = `${type.name}.${field.name}`;
      return isBridged(type, field) ? parentPathsOf(planOperation(document, { operation: nested })) : [];
    } catch {
      // It needs a tool that only the host has, so it may read anything.
      return [[]];
    }
  }

  function checkUnwired({ outline, types }: Place, objectTypes: GraphQLObjectType[]): void {
    const lacks = (type: GraphQLObjectType, field: Field | undefined): boolean =>
      !!field && isNonNullType(field.type) && !field.resolve && !isBridged(type, field) && !isExternal(field);
    const named = namedTypeOf(types[0]!);
    const warn = (message: string): void => report("unwired-field", message, outline.site, "warning");
    // Which member of a union a value is shows only when it runs, so only what all of them need is missing for certain.
    for (const name of Object.keys(objectTypes[0]!.getFields())) {
      if (outline.fields.has(name) || !objectTypes.every((type) => lacks(type, type.getFields()[name]))) continue;
      warn(`Nothing in ${operation} wires the non-null field ${named.name}.${name}.`);
    }
    if (isAbstractType(named) && !outline.fields.has("__typename") && !hasTypeResolver(schema, named)) {
      warn(`Nothing in ${operation} wires __typename, which tells what kind of ${named.name} it gives.`);
    }
  }

  const places: Place[] = [{ outline: Outline.of(bound), types: [returnType], read: [], isSeenByHost: false }];
  for (const place of places) {
    const { outline, types } = place;
    const objectTypes = [...new Set(types.flatMap((type) => objectTypesOf(schema, type)))];
    const named = namedTypeOf(types[0]!);
    // A custom scalar, such as JSON, may hold anything.
    if (objectTypes.length === 0 && !BUILT_IN_SCALARS.has(named.name)) continue;
    const isBuilt = outline.fields.size > 0 || (place === places[0] && bridge.scope.wires.length === 0);
    if (!isBuilt) continue;
    if (objectTypes.length > 0 && !outline.isOpen) checkUnwired(place, objectTypes);

    const fields = objectTypes.flatMap((type) => Object.values(type.getFields()).map((field) => ({ type, field })));
    const read = [
      ...place.read,
      ...objectTypes.flatMap(({ name }) => parentFields.of(name)),
      ...fields.flatMap(({ type, field }) => [
        ...pathsReadBy(type, field),
        ...parentFields.of(`${type.name}.${field.name}`),
      ]),
    ];
    const isSeenByHost =
      place.isSeenByHost || hasTypeResolver(schema, named) || fields.some(({ field }) => field.resolve);
    for (const [key, inner] of outline.fields) {
      const innerTypes = fieldTypesOf(objectTypes, key);
      const innerRead = read.filter((path) => (path[0] ?? key) === key).map((path) => path.slice(1));
      if (innerTypes.length > 0) {
        places.push({ outline: inner, types: innerTypes, read: innerRead, isSeenByHost });
      } else if (key !== "__typename" && !read.some((path) => path[0] === key)) {
        const nearest = didYouMean(key, new Set(fields.map(({ field }) => field.name)));
        const severity = isSeenByHost || innerRead.length > 0 ? "warning" : "error";
        report("unknown-output-field", `The type ${named.name} has no field "${key}".${nearest}`, inner.site, severity);
      }
    }
  }
}
