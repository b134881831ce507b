import type { Logger, ToolMap } from "@bridgelang/stdlib";
import type { BridgeDocument } from "./document.js";
import type { BridgeRuntimeError, TraceEntry } from "./errors.js";
import type { TraceLevel } from "./runtime/observe/observer.js";
import type { RunScope } from "./runtime/scope.js";

/** What may differ from one run of a prepared operation to the next. */
export interface RunOptions {
  context?: unknown;
  /** The object that a GraphQL field hangs on. */
  parent?: unknown;
  scope?: RunScope | undefined;
  signal?: AbortSignal | undefined;
  logger?: Logger | undefined;
  trace?: TraceLevel | undefined;
  /** 15,000 by default; 0 turns it off. */
  toolTimeoutMs?: number | undefined;
  /** The deepest nesting of array mappings; 30 by default. */
  maxDepth?: number | undefined;
  partialSuccess?: boolean | undefined;
  /** Is given the promise of fire-and-forget work. */
  waitUntil?: ((work: Promise<void>) => void) | undefined;
}

/** The options of a module made by compileBridge. */
export interface CompiledBridgeOptions extends RunOptions {
  input?: unknown;
  tools?: ToolMap | undefined;
  requestedFields?: readonly string[] | undefined;
}

export type PrepareBridgeOptions = Omit<CompiledBridgeOptions, "input"> & {
  /** `Type.field`. */
  operation: string;
} & ({ document: BridgeDocument; instructions?: undefined } | { instructions: BridgeDocument; document?: undefined });

export type ExecuteBridgeOptions = PrepareBridgeOptions & { input?: unknown };

export interface FieldError {
  path: (string | number)[];
  error: BridgeRuntimeError;
}

export interface ExecuteBridgeResult<Data = unknown> {
  data: Data;
  traces: TraceEntry[];
  executionTraceId: bigint;
  /** Present with `partialSuccess`. */
  errors?: FieldError[];
}

export type PreparedBridge<Data = unknown> = (
  input?: unknown,
  options?: RunOptions,
) => Promise<ExecuteBridgeResult<Data>>;
