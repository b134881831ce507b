import { context, metrics, propagation, trace } from "@opentelemetry/api";
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from "@opentelemetry/sdk-metrics";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";

/** Registers the real SDK until the test `t` ends, with its default context manager and W3C propagators. */
export function startSdk(t, spanProcessors = []) {
  const spanExporter = new InMemorySpanExporter();
  const tracerProvider = new NodeTracerProvider({
    spanProcessors: [new SimpleSpanProcessor(spanExporter), ...spanProcessors],
  });
  tracerProvider.register();

  const exporter = new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE);
  const reader = new PeriodicExportingMetricReader({ exporter, exportIntervalMillis: 3_600_000 });
  const meterProvider = new MeterProvider({ readers: [reader] });
  metrics.setGlobalMeterProvider(meterProvider);

  t.after(async () => {
    for (const api of [trace, metrics, context, propagation]) api.disable();
    await Promise.all([tracerProvider.shutdown(), meterProvider.shutdown()]);
  });

  return {
    spans: () => spanExporter.getFinishedSpans(),
    /** Each metric by its name. */
    async metrics() {
      await reader.forceFlush();
      const all =
        exporter
          .getMetrics()
          .at(-1)
          ?.scopeMetrics.flatMap((scope) => scope.metrics) ?? [];
      return Object.fromEntries(all.map((metric) => [metric.descriptor.name, metric]));
    },
  };
}

export const inSpan = (name, work) =>
  trace.getTracer("test").startActiveSpan(name, (span) => Promise.resolve(work()).finally(() => span.end()));
