import { context, propagation } from "@opentelemetry/api";

interface Host {
  process?: { getBuiltinModule?(name: string): DiagnosticsChannel | undefined };
}

interface DiagnosticsChannel {
  hasSubscribers(name: string): boolean;
  subscribe(name: string, listener: (message: never) => void): void;
  unsubscribe(name: string, listener: (message: never) => void): void;
}

/** Node's fetch and undici both announce each request here, and instrumentation adds its headers to it. */
const REQUEST_CREATED = "undici:request:create";

/** Keeps the last of each trace header, which names the instrumentation's span for the request, inside the tool's. */
function dropRepeatedTraceHeaders({ request: { headers } }: { request: { headers: unknown } }): void {
  if (!Array.isArray(headers)) return;
  const fields = propagation.fields();
  const seen = new Set<string>();
  for (let n = headers.length - 2; n >= 0; n -= 2) {
    const name = String(headers[n]).toLowerCase();
    if (!fields.includes(name)) continue;
    // Baggage is a list, so only an exact repeat says nothing new.
    const key = name === "baggage" ? `${name}:${headers[n + 1]}` : name;
    if (seen.has(key)) headers.splice(n, 2);
    seen.add(key);
  }
}

/** Subscribers are called in order and instrumentation can be switched on at any time, so this goes last anew. */
function followInstrumentation(): void {
  const channels = (globalThis as Host).process?.getBuiltinModule?.("diagnostics_channel");
  if (!channels?.hasSubscribers(REQUEST_CREATED)) return;
  channels.unsubscribe(REQUEST_CREATED, dropRepeatedTraceHeaders);
  if (channels.hasSubscribers(REQUEST_CREATED)) channels.subscribe(REQUEST_CREATED, dropRepeatedTraceHeaders);
}

/** The headers that carry the active span to the service. Without an OpenTelemetry SDK there are none. */
export function traceHeaders(): Record<string, string> | undefined {
  try {
    if (propagation.fields().length === 0) return undefined;
    const headers: Record<string, string> = {};
    propagation.inject(context.active(), headers, { set: (to, name, value) => void (to[name.toLowerCase()] = value) });
    followInstrumentation();
    return headers;
  } catch {
    return undefined; // A broken SDK must not fail the call.
  }
}
