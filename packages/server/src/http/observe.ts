// A request's span and its record for the log.

import { context, isSpanContextValid, propagation, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import type { Span, Tracer } from "@opentelemetry/api";
import type { RequestRecord } from "../options.js";
import type { Exchange } from "./exchange.js";

const MAX_LOGGED_LENGTH = 200;

/** Under OpenTelemetry's HTTP instrumentation the request has its span already. */
function startSpan(tracer: Tracer, { method, headers }: Exchange): Span {
  const active = context.active();
  if (trace.getSpan(active)) return tracer.startSpan("bridge.request");
  const attributes = { "http.request.method": method, "url.scheme": "http" };
  return tracer.startSpan(method, { kind: SpanKind.SERVER, attributes }, propagation.extract(active, headers));
}

function endSpan(span: Span, { method, path, operation }: Exchange, status: number): void {
  span.setAttributes({ "url.path": path, "http.response.status_code": status, "bridge.operation": operation });
  // A span's name must not be one of the client's choosing.
  if (operation !== undefined) span.updateName(`${method} ${path}`);
  if (status >= 500) span.setStatus({ code: SpanStatusCode.ERROR });
  span.end();
}

/** A broken SDK must not cost a request its answer. */
function guarded<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}

/** Runs `serve`, which gives the reply's status, in the caller's trace. */
export async function observe(
  exchange: Exchange,
  serve: () => Promise<number>,
  tracer: Tracer | undefined,
  onRequest: ((record: RequestRecord) => void) | undefined,
): Promise<void> {
  const startedAt = performance.now();
  const span = tracer && guarded(() => startSpan(tracer, exchange));
  const within = span && guarded(() => trace.setSpan(propagation.extract(context.active(), exchange.headers), span));
  const status = await (within ? context.with(within, serve) : serve());
  if (span) guarded(() => endSpan(span, exchange, status));
  onRequest?.({
    time: new Date().toISOString(),
    method: exchange.method,
    path: exchange.path.slice(0, MAX_LOGGED_LENGTH),
    status,
    durationMs: Math.round((performance.now() - startedAt) * 10) / 10,
    operation: exchange.operation?.slice(0, MAX_LOGGED_LENGTH),
    errors: exchange.errorCount,
    traceId: span && isSpanContextValid(span.spanContext()) ? span.spanContext().traceId : undefined,
  });
}
