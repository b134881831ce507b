import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { createRunScope } from "@bridgelang/core";
import { parseBridge } from "@bridgelang/parser";
import { SpanStatusCode } from "@opentelemetry/api";
import DataLoader from "dataloader";
import { serve } from "../http/support.js";
import { engines } from "../support/engines.js";
import { inSpan, startSdk } from "./sdk.js";

const withMetadata = (bridge, tool) => Object.assign(tool, { bridge });
const tools = {
  slow: async (input) => (await sleep(2), input),
  now: withMetadata({ sync: true }, (input) => ({ ...input })),
  fail: async () => assert.fail("boom"),
  hang: () => new Promise(() => {}),
  hidden: withMetadata({ trace: false }, async (input) => input),
  batch: withMetadata({ batch: { maxBatchSize: 3 } }, async (inputs) => inputs),
  nested: async (input) => (await sleep(2), inSpan(`inner ${input.id}`, () => input)),
  queued: withMetadata({ concurrency: 1 }, async (input) => (await sleep(2), inSpan(`inner ${input.id}`, () => input))),
  load: (input) => input.loader.load(input.id),
};

const documentOf = (body, blocks = "") =>
  parseBridge(`version 1.5 ${blocks} bridge Query.q { with input as i with output as o ${body} }`);

const labelOf = (span) => span.attributes["bridge.tool.name"] ?? span.name;

/** Each span as the path to it from its root, in alphabetical order. */
function lineages(spans) {
  const byId = new Map(spans.map((span) => [span.spanContext().spanId, span]));
  const lineage = (span) => {
    const parent = byId.get(span.parentSpanContext?.spanId);
    return parent ? `${lineage(parent)} > ${labelOf(span)}` : labelOf(span);
  };
  return spans.map(lineage).toSorted();
}

/** A counter's value, or a histogram's count, per tool. */
const perTool = (metric) =>
  Object.fromEntries(
    metric.dataPoints.map(({ attributes, value }) => [attributes["bridge.tool.name"], value.count ?? value]),
  );

for (const [engine, execute] of Object.entries(engines)) {
  describe(engine, () => {
    const runner = (body, blocks) => {
      const document = documentOf(body, blocks);
      return (input, options) => execute({ document, operation: "Query.q", tools, input, ...options });
    };

    test("an SDK registered after the first run is picked up", async (t) => {
      const run = runner(`with slow with now o.a <- slow o.b <- now`);
      await run();
      const sdk = startSdk(t);
      await run();
      assert.deepEqual(lineages(sdk.spans()), ["now", "slow"]);
      assert.deepEqual(perTool((await sdk.metrics())["bridge.tool.calls"]), { now: 1, slow: 1 });
    });

    test("each call has one span and is counted, unless its tool is untraced", async (t) => {
      const sdk = startSdk(t);
      const body = `with users with now with fail with hidden with std.str.trim
        o.a <- users o.b <- now:1 o.c <- now:2 o.d <- fail catch null o.e <- hidden o.f <- trim:" "`;
      await runner(body, "tool users from slow")();

      const spans = sdk.spans().toSorted((a, b) => labelOf(a).localeCompare(labelOf(b)));
      const expected = (name, fn, code) => ["bridge.tool", { "bridge.tool.name": name, "bridge.tool.fn": fn }, code];
      const { ERROR, UNSET } = SpanStatusCode;
      assert.deepEqual(
        spans.map(({ name, attributes, status }) => [name, attributes, status.code]),
        [
          expected("fail", "fail", ERROR),
          expected("now", "now", UNSET),
          expected("now", "now", UNSET),
          expected("users", "slow", UNSET),
        ],
      );
      assert.deepEqual(
        spans[0].events.map(({ name, attributes }) => [name, attributes["exception.message"]]),
        [["exception", "boom"]],
      );

      const metrics = await sdk.metrics();
      assert.deepEqual(perTool(metrics["bridge.tool.calls"]), { fail: 1, now: 2, users: 1 });
      assert.deepEqual(perTool(metrics["bridge.tool.errors"]), { fail: 1 });
      assert.deepEqual(perTool(metrics["bridge.tool.duration"]), { fail: 1, now: 2, users: 1 });
      assert.equal(metrics["bridge.tool.duration"].descriptor.unit, "ms");
    });

    test("a call that times out or is aborted ends its span as an error", async (t) => {
      const sdk = startSdk(t);
      const run = runner(`with hang o <- hang`);
      await assert.rejects(run({}, { toolTimeoutMs: 10 }), /timed out/);
      const controller = new AbortController();
      const hang = () => (setImmediate(() => controller.abort()), tools.hang());
      await assert.rejects(run({}, { tools: { hang }, signal: controller.signal }), { name: "BridgeAbortError" });
      assert.deepEqual(
        sdk.spans().map(({ status }) => status.code),
        [SpanStatusCode.ERROR, SpanStatusCode.ERROR],
      );
    });

    for (const hook of ["onStart", "onEnd"]) {
      test(`a span processor that throws in ${hook} changes no call's outcome`, async (t) => {
        const quiet = { onStart() {}, onEnd() {}, async forceFlush() {}, async shutdown() {} };
        const sdk = startSdk(t, [{ ...quiet, [hook]: () => assert.fail("broken processor") }]);
        const run = runner(`with slow with now with batch with fail
          o.a <- slow:1 o.b <- now:2 o.c <- batch:3 o.d <- fail catch "caught"`);
        const { data, traces } = await run({}, { trace: "basic" });
        assert.deepEqual(data, { a: { in: 1 }, b: { in: 2 }, c: { in: 3 }, d: "caught" });
        assert.deepEqual(
          traces.flatMap(({ error }) => error ?? []),
          ["boom"],
        );
        assert.deepEqual(perTool((await sdk.metrics())["bridge.tool.calls"]), { slow: 1, now: 1, batch: 1, fail: 1 });
      });
    }

    test("parents are right across awaits, with runs interleaved", async (t) => {
      const sdk = startSdk(t);
      const run = runner(
        `with slow with now with nested slow.id <- i.id now.id <- slow.id nested.id <- now.id o <- nested`,
      );
      await Promise.all(["a", "b"].map((id) => inSpan(id, () => run({ id }))));
      const expected = (id) => [id, `${id} > nested`, `${id} > nested > inner ${id}`, `${id} > now`, `${id} > slow`];
      assert.deepEqual(lineages(sdk.spans()), [...expected("a"), ...expected("b")]);
    });

    test("a call keeps its parent while it queues behind another run's", async (t) => {
      const sdk = startSdk(t);
      const run = runner(`with queued queued.id <- i.id o <- queued`);
      const scope = createRunScope();
      await Promise.all(["a", "b"].map((id) => inSpan(id, () => run({ id }, { scope }))));
      const expected = (id) => [id, `${id} > queued`, `${id} > queued > inner ${id}`];
      assert.deepEqual(lineages(sdk.spans()), [...expected("a"), ...expected("b")]);
    });

    test("what follows a batch or a timeout is still the caller's child", async (t) => {
      const sdk = startSdk(t);
      const run = runner(`with batch with hang with now now.a <- batch now.b <- hang catch 1 o <- now`);
      await Promise.all(["a", "b"].map((id) => inSpan(id, () => run({}, { toolTimeoutMs: 20 }))));
      const expected = (id) => [id, `${id} > batch`, `${id} > hang`, `${id} > now`];
      assert.deepEqual(lineages(sdk.spans()), [...expected("a"), ...expected("b")]);
    });

    test("a batch has one span per real call", async (t) => {
      const sdk = startSdk(t);
      const run = runner(`o <- i.ids[] as id { with batch batch.id <- id .id <- batch.id }`);
      await inSpan("request", () => run({ ids: [1, 2, 3, 4, 5] }));
      assert.deepEqual(lineages(sdk.spans()), ["request", "request > batch", "request > batch"]);
      assert.deepEqual(perTool((await sdk.metrics())["bridge.tool.calls"]), { batch: 2 });
    });

    test("an outgoing request names its tool's span as parent, once a propagator is registered", async (t) => {
      const { origin, seen } = await serve(t);
      const run = runner(
        `o <- i.ids[] as id { with std.httpCall as api api.baseUrl = "${origin}" api.id <- id .r <- api }`,
      );
      await run({ ids: [0] });
      assert.equal(seen.pop().headers.traceparent, undefined);

      const sdk = startSdk(t);
      // More than the 64 that may be in flight, so that some wait their turn.
      await inSpan("request", () => run({ ids: Array.from({ length: 70 }, (_, id) => id) }));
      const calls = sdk.spans().filter(({ name }) => name === "bridge.tool");
      const parents = calls.map((span) => `00-${span.spanContext().traceId}-${span.spanContext().spanId}-01`);
      assert.deepEqual(new Set(seen.map(({ headers }) => headers.traceparent)), new Set(parents));
      assert.deepEqual(lineages(sdk.spans()), ["request", ...Array(70).fill("request > std.httpCall")]);
    });

    test("a DataLoader in the context batches a loop into one call, with and without an SDK", async (t) => {
      const run = runner(`o <- i.ids[] as id { with load load.loader <- context.loader load.id <- id .n <- load }`);
      const batchesOfOneRun = async () => {
        const batches = [];
        const loader = new DataLoader(async (ids) => (batches.push(ids), ids.map((id) => id * 10)));
        const { data } = await run({ ids: [1, 2, 3] }, { context: { loader } });
        assert.deepEqual(data, [{ n: 10 }, { n: 20 }, { n: 30 }]);
        return batches;
      };
      assert.deepEqual(await batchesOfOneRun(), [[1, 2, 3]]);
      startSdk(t);
      assert.deepEqual(await batchesOfOneRun(), [[1, 2, 3]]);
    });
  });
}
