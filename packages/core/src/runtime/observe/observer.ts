// Traces, spans, metrics and execution logs. Observing a call never changes its outcome, whatever an SDK or a logger
// throws. A run that nothing listens to has no Observer, and reads no clock.

import type { Logger, ToolContext } from "@bridgelang/stdlib";
import { type CallNotes, isError } from "@bridgelang/stdlib/internal";
import { context as otelContext, SpanStatusCode, trace, type Span } from "@opentelemetry/api";
import { messageOf, type TraceEntry } from "../../errors.js";
import type { Failure } from "../values/failure.js";
import { createSharedCopies, snapshot } from "./snapshot.js";
import { findTelemetry, type Telemetry } from "./telemetry.js";
import type { ToolFunction } from "../tools/tool-lookup.js";
import type { Tool } from "../tools/tools.js";

export type TraceLevel = "off" | "basic" | "full";

function attempt(report: () => void): void {
  try {
    report();
  } catch {
    // The call goes on without this report.
  }
}

const messageOfFailure = ({ text, cause }: Failure): string => text ?? messageOf(cause);

function recordFailure(span: Span, failure: Failure): void {
  span.setStatus({ code: SpanStatusCode.ERROR, message: messageOfFailure(failure) });
  span.recordException(failure.kind === "tool" && isError(failure.cause) ? failure.cause : failure.toError());
}

function recordNotes(span: Span, { batch, pages }: CallNotes): void {
  if (batch) span.setAttributes({ "bridge.batch.calls": batch.calls, "bridge.batch.values": batch.values });
  if (pages) span.setAttribute("bridge.pages", pages);
}

interface ObservedRun {
  readonly traces: TraceEntry[];
  readonly logger: Logger;
  readonly scope: { origin: number | undefined } | undefined;
}

/** Undefined when nothing listens. */
export function createObserver(run: ObservedRun, level: TraceLevel, logsExecution: boolean): Observer | undefined {
  const telemetry = findTelemetry();
  if (level === "off" && !telemetry && !logsExecution) return undefined;
  const origin = run.scope ? (run.scope.origin ??= performance.now()) : performance.now();
  return new Observer(level, run.traces, telemetry, run.logger, origin);
}

export class Observer {
  readonly sharedCopies = createSharedCopies();

  constructor(
    readonly level: TraceLevel,
    readonly traces: TraceEntry[],
    readonly telemetry: Telemetry | undefined,
    readonly logger: Logger,
    readonly origin: number,
  ) {}

  watches(tool: Tool): boolean {
    return tool.executionLevel !== undefined || (tool.isTraced && (this.level !== "off" || !!this.telemetry));
  }

  begin(tool: Tool, input: unknown): Observation | undefined {
    return this.watches(tool) ? new Observation(this, tool, input) : undefined;
  }
}

export class Observation {
  private readonly level: TraceLevel;
  private readonly telemetry: Telemetry | undefined;
  private readonly attributes: Record<string, string>;
  private readonly input: unknown;
  private readonly start: number;
  private span: Span | undefined;

  constructor(
    private readonly observer: Observer,
    private readonly tool: Tool,
    input: unknown,
  ) {
    this.level = tool.isTraced ? observer.level : "off";
    this.telemetry = tool.isTraced ? observer.telemetry : undefined;
    this.attributes = { "bridge.tool.name": tool.name, "bridge.tool.fn": tool.fn };
    // Copied now, because the tool may change it.
    this.input = this.level === "full" ? snapshot(input, observer.sharedCopies) : undefined;
    this.start = performance.now();
  }

  startSpan(): void {
    const { tracer, parent } = this.telemetry ?? {};
    if (!tracer || this.span) return;
    // Span processors run inside `startSpan`.
    attempt(() => (this.span = tracer.startSpan("bridge.tool", { attributes: this.attributes }, parent)));
  }

  invoke(fn: ToolFunction, input: unknown, context: ToolContext): unknown {
    this.startSpan();
    if (!this.span) return fn(input, context);
    return otelContext.with(trace.setSpan(this.telemetry!.parent, this.span), fn, undefined, input, context);
  }

  end(result: unknown, failure: Failure | undefined, notes?: CallNotes): void {
    const { observer, span, attributes } = this;
    const { name: tool, fn, executionLevel } = this.tool;
    const instruments = this.telemetry?.instruments;
    const durationMs = performance.now() - this.start;

    if (this.level !== "off") observer.traces.push(Object.assign(this.toEntry(durationMs, result, failure), notes));
    if (span) {
      if (notes) attempt(() => recordNotes(span, notes));
      if (failure) attempt(() => recordFailure(span, failure));
      attempt(() => span.end());
    }
    if (instruments) {
      attempt(() => {
        instruments.calls.add(1, attributes);
        instruments.duration.record(durationMs, attributes);
        if (failure) instruments.errors.add(1, attributes);
      });
    }
    if (executionLevel && !failure) {
      attempt(() => observer.logger[executionLevel]?.({ tool, fn, durationMs }, "[bridge] tool completed"));
    }
  }

  private toEntry(durationMs: number, result: unknown, failure: Failure | undefined): TraceEntry {
    const { observer, level, tool } = this;
    const entry: TraceEntry = { tool: tool.name, fn: tool.fn, startedAt: this.start - observer.origin, durationMs };
    if (level === "full") entry.input = this.input;
    if (failure) entry.error = messageOfFailure(failure);
    else if (level === "full") entry.output = snapshot(result, observer.sharedCopies);
    return entry;
  }
}
