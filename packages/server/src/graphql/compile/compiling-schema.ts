// graphql-jit is used for what it does well, which is to build the answer from the resolvers' results. Variables,
// arguments and errors stay with graphql-js.

import { execute, Kind } from "graphql";
import type { DocumentNode, ExecutionResult, GraphQLResolveInfo, GraphQLSchema } from "graphql";
import { compileQuery, isCompiledQuery, type CompiledQuery } from "graphql-jit";
import { fieldResolverWithin } from "../error-budget.js";
import type { Variables } from "../parameters.js";
import { Recording } from "./recording.js";
import { decidesTypes, schemaForJit, schemaForReplay, serializersFor } from "./schema-copies.js";
import { compiledSizeOf } from "./suitability.js";

/** What compiled code and the copy of its query take of the heap, rounded up from measurements. */
const BYTES_PER_OPERATION = 10_000;
const BYTES_PER_FIELD = 2000;

export interface CompiledOperation {
  bytes: number;
  run(context: unknown, variables: Variables, coerced: GraphQLResolveInfo["variableValues"]): Promise<ExecutionResult>;
}

type Replay = (recording: Recording, variables: Variables) => ExecutionResult | Promise<ExecutionResult>;

function runnerOf(compiled: CompiledQuery, replay: Replay): CompiledOperation["run"] {
  return (context, variables, coerced) =>
    new Promise((resolve) => {
      const recording: Recording = new Recording(context, coerced, () => resolve(replay(recording, variables)));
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

export class CompilingSchema {
  private readonly isSuitable: boolean;
  private copies: { forJit: GraphQLSchema; forReplay: GraphQLSchema } | undefined = undefined;

  constructor(
    readonly schema: GraphQLSchema,
    readonly maxErrors: number,
  ) {
    this.isSuitable = !decidesTypes(schema);
  }

  /** `document` has one operation, and no `@skip` or `@include`. Null if it is for graphql-js alone. */
  compile(document: DocumentNode): CompiledOperation | null {
    const { schema, maxErrors } = this;
    const operation = document.definitions.find((node) => node.kind === Kind.OPERATION_DEFINITION)!;
    const size = this.isSuitable ? compiledSizeOf(schema, document, operation) : undefined;
    if (size === undefined) return null;
    this.copies ??= { forJit: schemaForJit(schema), forReplay: schemaForReplay(schema) };
    const { forJit, forReplay } = this.copies;
    const definitions = document.definitions.map((node) =>
      node === operation ? { ...node, variableDefinitions: [] } : node,
    );
    const options = { disablingCapturingStackErrors: true, customSerializers: serializersFor(schema) };
    const compiled = compileQuery(forJit, { ...document, definitions }, undefined, options);
    if (!isCompiledQuery(compiled)) return null;
    const replay: Replay = (contextValue, variableValues) =>
      execute({
        schema: forReplay,
        document,
        contextValue,
        variableValues,
        fieldResolver: fieldResolverWithin(maxErrors),
      });
    return { bytes: BYTES_PER_OPERATION + BYTES_PER_FIELD * size, run: runnerOf(compiled, replay) };
  }
}
