// An integer that a number would round keeps its digits, as text, wherever its type can hold text.

import { getNamedType, isInputObjectType, Kind, typeFromAST, TypeInfo, visit, visitWithTypeInfo } from "graphql";
import type { DocumentNode, GraphQLSchema, GraphQLType, OperationDefinitionNode } from "graphql";
import { isLongInteger, isRecord } from "../json/text.js";
import type { Variables } from "./parameters.js";

/** An ID or a custom scalar. Inside a custom scalar's value there is no type. */
const takesDigits = (type: GraphQLType | null | undefined): boolean =>
  !type || !["Int", "Float", "String", "Boolean"].includes(getNamedType(type).name);

export function keepLiteralDigits(schema: GraphQLSchema, document: DocumentNode): DocumentNode {
  const types = new TypeInfo(schema);
  return visit(
    document,
    visitWithTypeInfo(types, {
      IntValue: (node) =>
        isLongInteger(node.value) && takesDigits(types.getInputType()) ? { ...node, kind: Kind.STRING } : undefined,
    }),
  );
}

function choose(type: GraphQLType | undefined, rounded: unknown, exact: unknown): unknown {
  if (typeof rounded === "number") return takesDigits(type) ? exact : rounded;
  if (Array.isArray(rounded)) return rounded.map((item, n) => choose(type, item, (exact as unknown[])[n]));
  // An uploaded file stands where the other has a null.
  if (!isRecord(rounded) || !isRecord(exact)) return rounded;
  const named = getNamedType(type);
  const fields = isInputObjectType(named) ? named.getFields() : undefined;
  return Object.fromEntries(
    Object.keys(rounded).map((key) => [key, choose(fields?.[key]?.type, rounded[key], exact[key])]),
  );
}

export function keepVariableDigits(
  schema: GraphQLSchema,
  { variableDefinitions = [] }: OperationDefinitionNode,
  rounded: Variables,
  exact: Variables,
): Variables {
  const entries = variableDefinitions
    .filter(({ variable }) => Object.hasOwn(rounded, variable.name.value))
    .map(({ variable: { name }, type }) => [
      name.value,
      choose(typeFromAST(schema, type), rounded[name.value], exact[name.value]),
    ]);
  return Object.fromEntries(entries);
}
