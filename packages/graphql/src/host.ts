import { executorFor } from "@bridgelang/compiler/internal";
import type { PrepareBridgeOptions } from "@bridgelang/core";
import type { RunStarter } from "@bridgelang/core/internal";
import type { GraphQLSchema } from "graphql";
import type { BridgeTransformOptions } from "./options.js";
import { startedRunOf } from "./request/started-run.js";
import { copySchema } from "./schema/copy-schema.js";
import { ParentFields } from "./schema/parent-fields.js";
import { errorClassOf, type ErrorClass } from "./schema/type-system.js";

/** For `bridge serve`, which bounds the work of all its requests together. */
export interface WorkListener<Context> {
  /** False stops the request, as if it had passed `maxWork`. */
  onWork?: ((context: Context, work: number) => boolean) | undefined;
}

export type Options = BridgeTransformOptions<unknown> & WorkListener<unknown>;

/** What the host gave one transform. */
export interface Host {
  /** As it was given, without the bridges. It is a copy, since servers wrap resolvers in place. */
  schema: GraphQLSchema;
  options: Options;
  parentFields: ParentFields;
  GraphQLError: ErrorClass;
  /** Whether the host passed an executeBridge function. */
  hasOwnEngine: boolean;
  prepare(options: PrepareBridgeOptions): RunStarter;
  /** The functions of the schema that the transform returned, by coordinate. */
  installed: Map<string, unknown>;
  /** Whether the schema is known to get no guard after the transform. */
  isFinal: boolean;
}

function preparerOf({ engine, executeBridge }: Options): Host["prepare"] {
  const chosen = executeBridge ?? engine;
  if (typeof chosen !== "function") return executorFor(chosen).prepareRun;
  const run = async (...given: Parameters<typeof chosen>): ReturnType<typeof chosen> => chosen(...given);
  return (prepared) => (input, options) => startedRunOf(run({ ...prepared, ...options, input }));
}

export function createHost(baseSchema: GraphQLSchema, options: Options, isFinal: boolean): Host {
  const schema = copySchema(baseSchema);
  const parentFields = new ParentFields(schema, options.parentFields);
  const prepare = preparerOf(options);
  const hasOwnEngine = typeof (options.executeBridge ?? options.engine) === "function";
  const GraphQLError = errorClassOf(schema);
  return { schema, options, parentFields, GraphQLError, hasOwnEngine, prepare, installed: new Map(), isFinal };
}

/** To the host's logger, or else to the console. */
export function warn({ logger }: Options, details: { code: string }, message: string): void {
  if (logger?.warn) logger.warn(details, `[bridge] ${message}`);
  else console.warn(`[bridge] ${message} (${details.code})`);
}
