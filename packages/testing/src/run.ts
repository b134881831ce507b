import type { BridgeDocument, ExecuteBridgeOptions, FieldError, Logger, TraceEntry } from "@bridgelang/core";
import { BridgeError } from "@bridgelang/core/internal";
import type { ExecuteBridge } from "./engines.js";
import { Network } from "./http.js";
import type { HttpStandIn, LogEntry, RegressionTest, Scenario } from "./types.js";
import { layOver } from "./values.js";

type ObservedOptions = ExecuteBridgeOptions & { http?: HttpStandIn | undefined };
export type RunOptions = ObservedOptions & { document: BridgeDocument };

/** All that one run let us see. */
export interface Outcome {
  data?: unknown;
  error?: BridgeError | undefined;
  /** Only with `partialSuccess`; `error` is then the first of them. */
  errors?: FieldError[] | undefined;
  traces: TraceEntry[];
  logs: LogEntry[];
  /** What was sent to the `http` stand-in. */
  requests: string[];
  executionTraceId: bigint;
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
    http: scenario.http ?? block.http,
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
export async function observe(execute: ExecuteBridge, { http, ...options }: ObservedOptions): Promise<Outcome> {
  const network = http && new Network(http);
  const tools = network ? network.toolsOver(options.tools) : options.tools;
  const requests = network?.requests ?? [];
  const logs: LogEntry[] = [];
  const background: Promise<void>[] = [];
  const waitUntil = (work: Promise<void>): void => void background.push(work);
  try {
    const result = await execute({ ...options, tools, trace: "full", logger: recorderInto(logs), waitUntil });
    return { ...result, error: result.errors?.[0]?.error, logs, requests };
  } catch (error) {
    if (!(error instanceof BridgeError)) throw error;
    return { error, traces: error.traces, executionTraceId: error.executionTraceId, logs, requests };
  } finally {
    await Promise.all(background);
    network?.assertNoMistake();
  }
}
