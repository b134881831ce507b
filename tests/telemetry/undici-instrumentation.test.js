import assert from "node:assert/strict";
import { context, propagation, trace } from "@opentelemetry/api";
import { UndiciInstrumentation } from "@opentelemetry/instrumentation-undici";
import { httpTest, json } from "../http/support.js";
import { startSdk } from "./sdk.js";

const WIRED = `00-${"1".repeat(32)}-${"2".repeat(16)}-01`;

httpTest(
  "with undici's instrumentation on, a request carries one traceparent",
  ({ headers }, response) => json(response, [headers.traceparent, headers.baggage]),
  async ({ t, call }) => {
    const sdk = startSdk(t);
    /** The name of the span that the header names, which must be all that it holds. */
    const spanIn = ([header]) =>
      sdk.spans().find((span) => header === `00-${span.spanContext().traceId}-${span.spanContext().spanId}-01`)?.name;
    assert.equal(spanIn(await call()), "bridge.tool");

    const instrumentation = new UndiciInstrumentation({ ignoreRequestHook: ({ path }) => path === "/v1/ignored" });
    instrumentation.setTracerProvider(trace.getTracerProvider());
    t.after(() => instrumentation.disable());
    assert.equal(spanIn(await call()), "GET");
    const [request, tool] = ["GET", "bridge.tool"].map((name) => sdk.spans().findLast((span) => span.name === name));
    assert.equal(request.parentSpanContext.spanId, tool.spanContext().spanId);
    assert.equal(spanIn(await call({ headers: { traceparent: WIRED } })), "GET");
    assert.equal(spanIn(await call({ path: "ignored" })), "bridge.tool");

    const baggage = propagation.createBaggage({ tenant: { value: "a" } });
    const [, sent] = await context.with(propagation.setBaggage(context.active(), baggage), () => call());
    assert.equal(sent, "tenant=a");
  },
);
