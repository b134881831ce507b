// Traces, spans, metrics and execution logs. A run that nothing listens to has no Observer, and reads no clock.

import type { Logger, ToolContext } from "@bridgelang/stdlib";
import type { Span } from "@opentelemetry/api";
import { messageOf, type TraceEntry } from "../../errors.js";
import { Failure } from "../values/failure.js";
import { snapshot } from "./snapshot.js";
import type { Telemetry } from "./telemetry.js";
import type { ToolFunction } from "../tools/tool-lookup.js";
import type { Tool } from "../tools/tools.js";

export type TraceLevel = "off" | "basic" | "full";

const SPAN_STATUS_ERROR = 2;

export class Observer {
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
    this.input = this.level === "full" ? snapshot(input) : undefined;
    this.start = performance.now();
  }

  invoke(fn: ToolFunction, input: unknown, context: ToolContext): unknown {
    const { tracer, parent } = this.telemetry ?? {};
    if (!tracer) return fn(input, context);
    return tracer.startActiveSpan("bridge.tool", { attributes: this.attributes }, parent!, (span) => {
      this.span = span;
      return fn(input, context);
    });
  }

  /** `outcome` is the result or a Failure. */
  end(outcome: unknown): void {
    const { observer, level, span, attributes } = this;
    const { name: tool, fn, executionLevel } = this.tool;
    const durationMs = performance.now() - this.start;
    const failure = outcome instanceof Failure ? outcome : undefined;
    const message = failure && (failure.text ?? messageOf(failure.cause));

    if (level !== "off") {
      const entry: TraceEntry = { tool, fn, startedAt: this.start - observer.origin, durationMs };
      if (level === "full") entry.input = this.input;
      if (failure) entry.error = message;
      else if (level === "full") entry.output = snapshot(outcome);
      observer.traces.push(entry);
    }
    try {
      if (span && failure) {
        span.recordException(
          failure.kind === "tool" && failure.cause instanceof Error ? failure.cause : failure.toError(),
        );
        span.setStatus({ code: SPAN_STATUS_ERROR, message });
      }
      span?.end();
      const instruments = this.telemetry?.instruments;
      instruments?.calls.add(1, attributes);
      instruments?.duration.record(durationMs, attributes);
      if (failure) instruments?.errors.add(1, attributes);
      else if (executionLevel) observer.logger[executionLevel]?.({ tool, fn, durationMs }, "[bridge] tool completed");
    } catch {
      // A broken exporter or logger must not change the result.
    }
  }
}
