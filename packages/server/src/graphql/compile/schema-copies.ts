// The served schema as each executor gets it when a query is compiled.

import { copySchema } from "@bridgelang/graphql/internal";
import { getArgumentValues, isAbstractType, isLeafType, isObjectType } from "graphql";
import type { GraphQLField, GraphQLLeafType, GraphQLNamedType, GraphQLSchema } from "graphql";
import { isThenable, type Recording, type Resolver } from "./recording.js";

type Field = GraphQLField<unknown, unknown>;

const ownTypesOf = (schema: GraphQLSchema): GraphQLNamedType[] =>
  Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith("__"));

/** graphql-js calls a property that is a function and waits for one that is a promise, and graphql-jit does neither. */
const isSettled = (value: unknown): boolean =>
  typeof value === "object" ? !isThenable(value) : typeof value !== "function";

/** Code of the host's that decides types would get the recording for its context. */
export function decidesTypes(schema: GraphQLSchema): boolean {
  return ownTypesOf(schema).some((type) =>
    isObjectType(type) ? type.isTypeOf : isAbstractType(type) && type.resolveType,
  );
}

function recordingResolver(field: Field, resolve: Resolver): Resolver {
  const { name } = field;
  const definition = field.args.length > 0 ? ({ ...field } as Field) : undefined;
  const withArguments: Resolver = (source, _, context, info) =>
    resolve(source, getArgumentValues(definition!, info.fieldNodes[0]!, info.variableValues), context, info);
  return (source, args, context, info) => {
    const recording = context as Recording;
    // It keeps resolvers under their type's and field's names joined, which two of them can share.
    if (info.fieldName !== name) recording.handOver();
    return recording.record(definition ? withArguments : resolve, source, args, info);
  };
}

/** A copy on which anything that graphql-jit would get wrong is an error. */
export function schemaForJit(schema: GraphQLSchema): GraphQLSchema {
  const copy = copySchema(schema);
  for (const type of ownTypesOf(copy)) {
    if (isAbstractType(type)) {
      type.resolveType = ({ __typename }) => (typeof __typename === "string" ? __typename : undefined);
    }
    if (!isObjectType(type)) continue;
    type.isTypeOf = (value) => typeof value === "object" && !isThenable(value);
    for (const field of Object.values(type.getFields())) {
      if (field.resolve) Object.assign(field, { resolve: recordingResolver(field, field.resolve), args: [] });
    }
  }
  return copy;
}

export function schemaForReplay(schema: GraphQLSchema): GraphQLSchema {
  const copy = copySchema(schema);
  for (const field of ownTypesOf(copy).flatMap((type) => (isObjectType(type) ? Object.values(type.getFields()) : []))) {
    const { resolve } = field;
    if (resolve)
      field.resolve = (source, args, context, info) => (context as Recording).replay(resolve, source, args, info);
  }
  return copy;
}

/** For graphql-jit, to which an undefined is an error. */
export function serializersFor(schema: GraphQLSchema): Record<string, (value: unknown) => unknown> {
  // After one failure its answer is thrown away, so the rest of it is not worth a costly exception each.
  let hasJustFailed = false;
  const serializerFor = (type: GraphQLLeafType) => (value: unknown) => {
    try {
      return hasJustFailed || !isSettled(value) ? undefined : (type.serialize(value) ?? undefined);
    } catch {
      hasJustFailed = true;
      queueMicrotask(() => (hasJustFailed = false));
      return undefined;
    }
  };
  return Object.fromEntries(
    ownTypesOf(schema).flatMap((type) => (isLeafType(type) ? [[type.name, serializerFor(type)]] : [])),
  );
}
