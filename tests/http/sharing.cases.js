import assert from "node:assert/strict";
import { std } from "@bridgelang/stdlib";
import { startSdk } from "../telemetry/sdk.js";
import { httpTest, json, until } from "./support.js";

const loop = `o <- i.ids[] as id { with api as item item.path <- "/{id}" .item <- item }`;
const echo =
  (headers) =>
  ({ url }, response) =>
    json(response, { url }, headers);

httpTest("a run's equal calls make one request, however many wait their turn", echo(), async ({ run, seen }) => {
  const ids = Array.from({ length: 300 }, (_, n) => n % 10);
  assert.deepEqual(
    (await run(loop, { ids })).map(({ item }) => item.url),
    ids.map((id) => `/v1/${id}`),
  );
  assert.equal(seen.length, 10);
});

httpTest(
  "calls that turn out not to share still keep to 64 in flight",
  () => {},
  async ({ run, seen }) => {
    const done = run(loop, { ids: Array(100).fill(1) });
    for (const count of [1, 65, 100]) {
      await until(() => seen.length >= count);
      assert.equal(seen.length, count);
      for (const [n, { response }] of seen.entries())
        if (!response.headersSent) json(response, n, { "cache-control": "private" });
    }
    assert.equal(new Set((await done).map(({ item }) => item)).size, 100);
  },
);

httpTest(
  "runs never share a value, with one another or with a later run",
  echo({ "cache-control": "max-age=60" }),
  async ({ run, seen }) => {
    const item = async () => (await run(loop, { ids: [1, 1] }))[0].item;
    const items = [...(await Promise.all([item(), item()])), ...(await Promise.all([item(), item()])), await item()];
    assert.deepEqual([new Set(items).size, seen.length], [5, 1]);
  },
);

httpTest("a host's tool gets a value of its own, which it may change", echo(), async ({ run, tools }) => {
  let calls = 0;
  const httpCall = async (input, context) => Object.assign(await tools.std.httpCall(input, context), { nth: ++calls });
  const got = await run(loop, { ids: [1, 1] }, { tools: { std: { ...std, httpCall } } });
  assert.deepEqual(
    got.map(({ item }) => item.nth),
    [1, 2],
  );
});

httpTest(
  "an abort ends every request that a host's tool has made with its context",
  () => {},
  async ({ call, tools, seen }) => {
    const controller = new AbortController();
    const httpCall = (input, context) => {
      const contexts = [context, context, new Proxy(context, {}), { signal: context.signal }];
      return Promise.allSettled(contexts.map((given, n) => tools.std.httpCall({ ...input, n }, given)));
    };
    const aborted = assert.rejects(call({}, { tools: { std: { ...std, httpCall } }, signal: controller.signal }));
    await until(() => seen.length === 4);
    controller.abort();
    await aborted;
    await until(() => seen.every(({ closed }) => closed));
  },
);

httpTest(
  "each call that shares a request has its own trace entry, span, log line and name in a timeout",
  ({ path }, response) => path !== "/v1/hang" && json(response, {}, path === "/v1/own" ? { "set-cookie": "a=1" } : {}),
  async ({ t, outcome, origin }) => {
    const sdk = startSdk(t);
    for (const id of ["common", "own"]) {
      assert.equal((await outcome(loop, { ids: [id, id, id] }, { trace: "basic" })).traces.length, 3);
    }
    assert.equal(sdk.spans().length, 6);

    const lines = [];
    const options = { toolTimeoutMs: 20, logger: { error: ({ err }) => lines.push(err.message) } };
    await outcome(
      `with std.httpCall as other other.baseUrl <- i.url other.path = hang
      api.baseUrl <- i.url api.path = hang o.a <- api catch 1 o.b <- other catch 2`,
      { url: `${origin}/v1` },
      options,
    );
    assert.deepEqual(
      lines.toSorted((a, b) => a.localeCompare(b)),
      ["api", "std.httpCall"].map((name) => `Tool "${name}" timed out after 20ms`),
    );

    const controller = new AbortController();
    const aborted = outcome(loop, { ids: ["hang", "hang"] }, { signal: controller.signal });
    controller.abort();
    await assert.rejects(aborted);
    assert.equal(sdk.spans().length, 10);
  },
);

httpTest(
  "a read that follows a write does not share a request that was sent before it",
  ({ method }, response, nth) => (method === "PUT" || nth > 2) && json(response, nth),
  async ({ run, seen }) => {
    const wires = `with api as early with api as put with api as late put.method = PUT
      o.early <- early o.late <- put ? late : null`;
    const done = run(wires);
    await until(() => seen.length === 3);
    json(seen.find(({ method }) => method === "GET").response, "early");
    assert.deepEqual(await done, { early: "early", late: 3 });
  },
);
