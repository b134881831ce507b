import type { CallMerging } from "./engine-call.js";

type LogMethod = (details: object, message: string) => void;

/** pino's shape. */
export interface Logger {
  debug?: LogMethod;
  info?: LogMethod;
  warn?: LogMethod;
  error?: LogMethod;
}

export interface ToolContext {
  readonly logger: Logger;
  /** Aborted when the call times out or the run halts. Made on first read, so it does not survive a spread. */
  readonly signal: AbortSignal;
}

export interface BatchOptions {
  maxBatchSize?: number;
  flush?: "microtask";
  flushIntervalMs?: number;
}

export interface ToolMetadata {
  /** The tool never returns a promise; if it does, the call fails. */
  sync?: boolean;
  batch?: true | BatchOptions;
  /** The names that the tool takes, `in` included. With it, a wire to any other is reported as `unknown-input`. */
  inputs?: string[];
  /** Orders overdefined wires: the cheapest is tried first. */
  cost?: number;
  /** The most calls in flight per run. Waiting does not count toward the timeout. */
  concurrency?: number;
  /** Per input, what each template placeholder goes through. `before` is the template's text so far. */
  escape?: Record<string, (text: string, before: string) => string>;
  /** Inputs that a whole object wired onto a tool block's handle cannot set. */
  pinned?: string[];
  /** How `http.batch` reaches the engine. A wrapper copies it with the rest; its form is not for hosts to rely on. */
  merge?: CallMerging;
  /** `false` leaves the tool out of traces, spans and metrics. */
  trace?: boolean;
  log?: boolean | { execution?: boolean | "debug" | "info"; errors?: boolean | "warn" | "error" };
}

export type ScalarToolFn<In = Record<string, unknown>, Out = unknown> = ((
  input: In,
  context: ToolContext,
) => Out | Promise<Out>) & { bridge?: ToolMetadata };

export type BatchToolFn<In = Record<string, unknown>, Out = unknown> = ((
  inputs: In[],
  context: ToolContext,
) => (Out | Error)[] | Promise<(Out | Error)[]>) & { bridge?: ToolMetadata };

/** A scalar or a batch tool. */
export type ToolCallFn<In = Record<string, unknown>, Out = unknown> = ScalarToolFn<In, Out> | BatchToolFn<In, Out>;

/** A tree of tools. A branch may be any object, such as a module or a class instance. */
export interface ToolMap {
  // oxlint-disable-next-line typescript/no-explicit-any -- so that a tool written in place needs no annotation
  [name: string]: ((input: any, context: ToolContext) => unknown) | ToolMap | object;
}
