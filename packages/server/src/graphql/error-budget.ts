// graphql-js takes a hundred times as long over a field that fails as over one that does not, and has no bound on them.
// So the failures of a long list, repeated by aliases, are foreseen and counted here.

import {
  defaultFieldResolver,
  GraphQLError,
  isLeafType,
  isListType,
  isNonNullType,
  responsePathAsArray,
} from "graphql";
import type { GraphQLFieldResolver, GraphQLOutputType } from "graphql";
import { flagOf } from "../limits.js";

function failsToSerialize(type: GraphQLOutputType, value: unknown): boolean {
  try {
    if (isLeafType(type)) type.serialize(value);
    return false;
  } catch {
    return true;
  }
}

/** The errors that `value` itself will cause, or any number over `enough`. Its fields are counted when they are read. */
function errorsIn(type: GraphQLOutputType, value: unknown, enough: number): number {
  if (value == null) return isNonNullType(type) ? 1 : 0;
  if (value instanceof Error) return 1;
  if (isNonNullType(type)) return errorsIn(type.ofType, value, enough);
  if (!isListType(type)) return failsToSerialize(type, value) ? 1 : 0;
  if (!Array.isArray(value)) return typeof value === "object" ? 0 : 1;
  let count = 0;
  for (let n = 0; n < value.length && count <= enough; n++) count += errorsIn(type.ofType, value[n], enough - count);
  return count;
}

/** The default resolver for one execution. Past `maxErrors`, every field fails with one error, which costs little. */
export function fieldResolverWithin(maxErrors: number): GraphQLFieldResolver<unknown, unknown> {
  let left = maxErrors;
  let refusal: GraphQLError | undefined;
  return (source, args, context, info) => {
    if (refusal) throw refusal;
    const value = defaultFieldResolver(source, args, context, info);
    if (value instanceof Promise || (left -= errorsIn(info.returnType, value, left)) >= 0) return value;
    throw (refusal = new GraphQLError(`The answer has more than ${maxErrors} errors (${flagOf("maxErrors")}).`, {
      nodes: info.fieldNodes,
      path: responsePathAsArray(info.path),
      extensions: { code: "BRIDGE_LIMIT" },
    }));
  };
}
