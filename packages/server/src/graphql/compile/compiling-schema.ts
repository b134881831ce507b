// graphql-jit is used for what it does well, which is to build the answer from the resolvers' results. Variables,
// arguments and errors stay with graphql-js.

import { copySchema } from "@bridgelang/graphql/internal";
import {
  execute,
  getArgumentValues,
  isAbstractType,
  isObjectType,
  isScalarType,
  isSpecifiedScalarType,
  Kind,
} from "graphql";
import type {
  DocumentNode,
  ExecutionResult,
  GraphQLField,
  GraphQLNamedType,
  GraphQLResolveInfo,
  GraphQLSchema,
} from "graphql";
import { compileQuery, isCompiledQuery, type CompiledQuery } from "graphql-jit";
import type { Variables } from "../parameters.js";
import { isThenable, Recording, type Resolver } from "./recording.js";
import { compiledSizeOf } from "./suitability.js";

/** What compiled code and the copy of its query take of the heap, rounded up from measurements. */
const BYTES_PER_OPERATION = 20_000;
const BYTES_PER_FIELD = 6000;

type Field = GraphQLField<unknown, unknown>;

export interface CompiledOperation {
  bytes: number;
  run(context: unknown, variables: Variables, coerced: GraphQLResolveInfo["variableValues"]): Promise<ExecutionResult>;
}

const ownTypesOf = (schema: GraphQLSchema): GraphQLNamedType[] =>
  Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith("__"));

/** graphql-js calls a property that is a function and waits for one that is a promise, and graphql-jit does neither. */
const isSettled = (value: unknown): boolean => typeof value !== "function" && !isThenable(value);

/** Code of the host's that decides types would get the recording for its context. */
function decidesTypes(type: GraphQLNamedType): boolean {
  return isObjectType(type) ? !!type.isTypeOf : isAbstractType(type) && !!type.resolveType;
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
function schemaForJit(schema: GraphQLSchema): GraphQLSchema {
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

function schemaForReplay(schema: GraphQLSchema): GraphQLSchema {
  const copy = copySchema(schema);
  for (const field of ownTypesOf(copy).flatMap((type) => (isObjectType(type) ? Object.values(type.getFields()) : []))) {
    const { resolve } = field;
    if (resolve)
      field.resolve = (source, args, context, info) => (context as Recording).replay(resolve, source, args, info);
  }
  return copy;
}

function serializersFor(schema: GraphQLSchema): Record<string, (value: unknown) => unknown> {
  const scalars = ownTypesOf(schema).flatMap((type) =>
    isScalarType(type) && !isSpecifiedScalarType(type) ? type : [],
  );
  // An undefined is an error.
  return Object.fromEntries(
    scalars.map((type) => [
      type.name,
      (value) => (isSettled(value) ? (type.serialize(value) ?? undefined) : undefined),
    ]),
  );
}

export class CompilingSchema {
  private readonly isSuitable: boolean;
  private copies: { forJit: GraphQLSchema; forReplay: GraphQLSchema } | undefined = undefined;

  constructor(readonly schema: GraphQLSchema) {
    this.isSuitable = !ownTypesOf(schema).some(decidesTypes);
  }

  /** `document` has one operation, and no `@skip` or `@include`. Null if it is for graphql-js alone. */
  compile(document: DocumentNode): CompiledOperation | null {
    const operation = document.definitions.find((node) => node.kind === Kind.OPERATION_DEFINITION)!;
    const size = this.isSuitable ? compiledSizeOf(this.schema, document, operation) : undefined;
    if (size === undefined) return null;
    this.copies ??= { forJit: schemaForJit(this.schema), forReplay: schemaForReplay(this.schema) };
    const definitions = document.definitions.map((node) =>
      node === operation ? { ...node, variableDefinitions: [] } : node,
    );
    const options = { disablingCapturingStackErrors: true, customSerializers: serializersFor(this.schema) };
    const compiled = compileQuery(this.copies.forJit, { ...document, definitions }, undefined, options);
    if (!isCompiledQuery(compiled)) return null;
    return {
      bytes: BYTES_PER_OPERATION + BYTES_PER_FIELD * size,
      run: runnerOf(compiled, this.copies.forReplay, document),
    };
  }
}

function runnerOf(compiled: CompiledQuery, schema: GraphQLSchema, document: DocumentNode): CompiledOperation["run"] {
  return (context, variableValues, coerced) =>
    new Promise((resolve) => {
      const recording = new Recording(context, coerced, (contextValue) => {
        resolve(execute({ schema, document, contextValue, variableValues }));
      });
      const finish = (result: ExecutionResult): void => (result.errors ? recording.handOver() : resolve(result));
      try {
        const result = compiled.query(undefined, recording, undefined) as ExecutionResult | Promise<ExecutionResult>;
        if (result instanceof Promise) result.then(finish, recording.handOver);
        else finish(result);
      } catch {
        recording.handOver();
      }
    });
}
