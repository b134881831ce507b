import type { Context, Counter, Histogram, MeterProvider, Tracer, TracerProvider } from "@opentelemetry/api";
import { getOrCreate } from "../../collections.js";

const REGISTRY = /* @__PURE__ */ Symbol.for("opentelemetry.js.api.1");
const SCOPE_NAME = "@bridgelang/core";

/** Where every 1.x copy of @opentelemetry/api keeps what an SDK has registered. */
interface Registry {
  trace?: TracerProvider;
  metrics?: MeterProvider;
  context?: { active(): Context };
}

export interface Instruments {
  calls: Counter;
  errors: Counter;
  duration: Histogram;
}

export interface Telemetry {
  tracer: Tracer | undefined;
  /** The caller's context, taken when the run starts. */
  parent: Context | undefined;
  instruments: Instruments | undefined;
}

const instrumentsByProvider = new WeakMap<MeterProvider, Instruments>();

function instrumentsOf(provider: MeterProvider): Instruments {
  return getOrCreate(instrumentsByProvider, provider, () => {
    const meter = provider.getMeter(SCOPE_NAME);
    return {
      calls: meter.createCounter("bridge.tool.calls"),
      errors: meter.createCounter("bridge.tool.errors"),
      duration: meter.createHistogram("bridge.tool.duration", { unit: "ms" }),
    };
  });
}

/** Asked on every run, so a late SDK is picked up. Reading the registry makes that one lookup when there is none. */
export function findTelemetry(): Telemetry | undefined {
  const registry = (globalThis as { [REGISTRY]?: Registry })[REGISTRY];
  if (!registry?.trace && !registry?.metrics) return undefined;
  return {
    tracer: registry.trace?.getTracer(SCOPE_NAME),
    parent: registry.context?.active(),
    instruments: registry.metrics && instrumentsOf(registry.metrics),
  };
}
