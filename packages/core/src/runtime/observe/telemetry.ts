// A copy of @opentelemetry/api ignores an SDK that was registered through an older copy. That is why package.json asks
// for no newer version than hosts are likely to have.

import { context, createNoopMeter, metrics, trace } from "@opentelemetry/api";
import type { Context, Counter, Histogram, Meter, Tracer, TracerProvider } from "@opentelemetry/api";
import { getOrCreate } from "../../collections.js";

const SCOPE_NAME = "@bridgelang/core";

interface Instruments {
  calls: Counter;
  errors: Counter;
  duration: Histogram;
}

export interface Telemetry {
  tracer: Tracer | undefined;
  /** The caller's context, taken when the run starts. */
  parent: Context;
  instruments: Instruments | undefined;
}

/** What the API's ProxyTracerProvider adds, which tells whether an SDK stands behind it without starting a span. */
interface DelegatingProvider extends TracerProvider {
  getDelegateTracer?(name: string): Tracer | undefined;
}

export function findTracer(): Tracer | undefined {
  const provider: DelegatingProvider = trace.getTracerProvider();
  return provider.getDelegateTracer ? provider.getDelegateTracer(SCOPE_NAME) : provider.getTracer(SCOPE_NAME);
}

function createInstruments(meter: Meter): Instruments {
  return {
    calls: meter.createCounter("bridge.tool.calls"),
    errors: meter.createCounter("bridge.tool.errors"),
    duration: meter.createHistogram("bridge.tool.duration", { unit: "ms" }),
  };
}

const instrumentsByMeter = /* @__PURE__ */ new WeakMap<Meter, Instruments>();

function findInstruments(): Instruments | undefined {
  const meter = metrics.getMeter(SCOPE_NAME);
  return meter === createNoopMeter()
    ? undefined
    : getOrCreate(instrumentsByMeter, meter, () => createInstruments(meter));
}

/** Undefined without an SDK. Asked on every run, so a late one is picked up. */
export function findTelemetry(): Telemetry | undefined {
  try {
    const tracer = findTracer();
    const instruments = findInstruments();
    return tracer || instruments ? { tracer, parent: context.active(), instruments } : undefined;
  } catch {
    return undefined; // A broken SDK must not fail the run.
  }
}
