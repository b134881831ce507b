// A mutation field without a resolver belongs to the executor, which serves it from `rootValue` or by its `fieldResolver`.
// A wrapper could not call the latter, so such a field has none, except for the moment in which the executor goes through
// what is left of a halted request. That takes only promise jobs, since each of those fields is refused at once.

import { afterPromiseJobs } from "@bridgelang/core/internal";
import type { GraphQLResolveInfo } from "graphql";
import type { Host } from "../host.js";
import { readProperty, type Field, type Resolver } from "../schema/type-system.js";

type HaltError = (info: GraphQLResolveInfo) => unknown;

/** The halted executions of this moment, by the variable values that each has its own of. */
const halted = new Map<object, HaltError>();
/** The fields that are wrapped meanwhile, with what a server had put there. */
const wrapped = new Map<Field, Resolver | undefined>();

/** For another request whose turn comes in the same moment. */
const readRootValue: Resolver = (root, args, context, info) =>
  info.fieldName in Object(root)
    ? readProperty(root, args, context, info)
    : Promise.reject(new Error(`The mutation "${info.fieldName}" was not started. Send it again.`));

function wrap(field: Field): void {
  const resolve = field.resolve ?? readRootValue;
  wrapped.set(field, field.resolve);
  field.resolve = (root, args, context, info) => {
    const haltError = halted.get(info.variableValues);
    return haltError ? Promise.reject(haltError(info)) : resolve(root, args, context, info);
  };
}

function unwrapAll(): void {
  for (const [field, resolve] of wrapped) Object.assign(field, { resolve });
  wrapped.clear();
}

export function holdBackMutations({ installed }: Host, info: GraphQLResolveInfo, haltError: HaltError): void {
  const { schema, variableValues } = info;
  const type = schema.getMutationType();
  if (!type || halted.has(variableValues)) return;
  halted.set(variableValues, haltError);
  for (const field of Object.values(type.getFields())) {
    if (!installed.has(`${type.name}.${field.name}`) && !wrapped.has(field)) wrap(field);
  }
  afterPromiseJobs(() => {
    halted.delete(variableValues);
    if (halted.size === 0) unwrapAll();
  });
}
