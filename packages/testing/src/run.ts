import type { BridgeDocument, ExecuteBridgeOptions, FieldError, Logger, TraceEntry } from "@bridgelang/core";
import { BridgeError } from "@bridgelang/core/internal";
import type { ExecuteBridge } from "./engines.js";
import type { LogEntry, RegressionTest, Scenario } from "./types.js";

export type RunOptions = ExecuteBridgeOptions & { document: BridgeDocument };

/** All that one run let us see. */
export interface Outcome {
  data?: unknown;
  error?: BridgeError | undefined;
  /** Only with `partialSuccess`; `error` is then the first of them. */
  errors?: FieldError[] | undefined;
  traces: TraceEntry[];
  logs: LogEntry[];
  executionTraceId: bigint;
}

/** One given alone is passed as itself, since it may be a class instance. */
function layOver<Layer extends object>(base: Layer | undefined, top: Layer | undefined): Layer | undefined {
  return base && top ? Object.assign(Object.create(Object.getPrototypeOf(base)), base, top) : (top ?? base);
}

export function optionsOf(
  block: RegressionTest,
  document: BridgeDocument,
  operation: string,
  scenario: Scenario,
): RunOptions {
  return {
    document,
    operation,
    input: scenario.input,
    parent: scenario.parent,
    requestedFields: scenario.fields,
    context: layOver(block.context, scenario.context),
    tools: layOver(block.tools, scenario.tools),
    toolTimeoutMs: block.toolTimeoutMs,
  };
}

function recorderInto(logs: LogEntry[]): Logger {
  const record =
    (level: LogEntry["level"]) =>
    (...args: unknown[]): void => {
      logs.push({ level, message: args.find((arg) => typeof arg === "string") ?? "", args });
    };
  return { debug: record("debug"), info: record("info"), warn: record("warn"), error: record("error") };
}

/** Also waits for fire-and-forget calls, so that what is counted does not depend on timing. */
export async function observe(execute: ExecuteBridge, options: ExecuteBridgeOptions): Promise<Outcome> {
  const logs: LogEntry[] = [];
  const background: Promise<void>[] = [];
  const waitUntil = (work: Promise<void>): void => void background.push(work);
  try {
    const result = await execute({ ...options, trace: "full", logger: recorderInto(logs), waitUntil });
    return { ...result, error: result.errors?.[0]?.error, logs };
  } catch (error) {
    if (!(error instanceof BridgeError)) throw error;
    return { error, traces: error.traces, executionTraceId: error.executionTraceId, logs };
  } finally {
    await Promise.all(background);
  }
}
