type Carrier = Record<string, string>;

/** The registry through which all 1.x copies of @opentelemetry/api find one another. */
interface OpenTelemetryRegistry {
  context?: { active(): unknown };
  propagation?: {
    inject(context: unknown, carrier: Carrier, setter: { set(to: Carrier, name: string, value: string): void }): void;
  };
}

export function traceHeaders(): Carrier {
  const registry = (globalThis as Record<symbol, OpenTelemetryRegistry>)[Symbol.for("opentelemetry.js.api.1")];
  const headers: Carrier = {};
  if (registry?.context) {
    registry.propagation?.inject(registry.context.active(), headers, {
      set: (to, name, value) => void (to[name.toLowerCase()] = value),
    });
  }
  return headers;
}
