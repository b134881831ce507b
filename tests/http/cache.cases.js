import assert from "node:assert/strict";
import { setImmediate as turn } from "node:timers/promises";
import { counting, httpTest, json, until } from "./support.js";

httpTest("the cache follows max-age", counting({ "cache-control": "max-age=60" }), async ({ call }) => {
  assert.deepEqual([await call(), await call(), await call({ cache: 0 })], [1, 1, 2]);
});

httpTest(
  "one user's reply never reaches another",
  (request, response) => json(response, request.headers["x-api-key"]),
  async ({ run, seen }) => {
    const as = (key) => run(`api.cache = 60 api.headers.X-Api-Key <- i.key o <- api`, { key });
    assert.deepEqual([await as("one"), await as("two"), await as("one"), seen.length], ["one", "two", "one", 2]);
  },
);

httpTest("tracing headers and the order and case of names do not split the cache", counting(), async ({ call }) => {
  const withHeaders = (headers) => call({ cache: 60, headers });
  assert.equal(await withHeaders({ a: 1, b: 2, traceparent: "1", "X-Request-Id": "1" }), 1);
  assert.equal(await withHeaders({ B: 2, a: 1, traceparent: "2", "X-Correlation-ID": "2" }), 1);
  assert.equal(await withHeaders({ a: 1, b: 2, "x-loan-request-id": "7" }), 2);
});

httpTest(
  "failures are not cached, accepted or not",
  (_, response, nth) => json(response, nth, {}, nth < 3 ? 503 : 200),
  async ({ call }) => {
    await assert.rejects(call({ cache: 60 }));
    const accepting = () => call({ cache: 60, http: { accept: [503] } });
    assert.deepEqual([await accepting(), await accepting()], [2, 3]);
  },
);

httpTest(
  "a 200 that is broken JSON is not cached",
  (_, response, nth) => response.writeHead(200, { "content-type": "application/json" }).end(nth === 1 ? "{" : "2"),
  async ({ call }) => {
    await assert.rejects(call({ cache: 60 }), /not valid JSON/);
    assert.equal(await call({ cache: 60 }), 2);
  },
);

httpTest("writes are not cached, and a write ends what is", counting(), async ({ call }) => {
  const send = (method) => call({ cache: 60, method });
  assert.deepEqual([await send("GET"), await send("PUT"), await send("PUT"), await send("GET")], [1, 2, 3, 4]);
  assert.deepEqual(new Set(await Promise.all([send("POST"), send("POST")])), new Set([5, 6]));
});

httpTest("an idempotent POST is cached by its body, an idempotent PUT never", counting(), async ({ call }) => {
  const send = (method, q) => call({ cache: 60, method, q, http: { idempotent: true } });
  assert.deepEqual([await send("POST", "a"), await send("POST", "b"), await send("POST", "a")], [1, 2, 1]);
  assert.deepEqual([await send("PUT", "a"), await send("PUT", "a")], [3, 4]);
});

httpTest(
  "a changed result does not change the cache",
  (_, response) => json(response, { l: [1, 2] }),
  async ({ call, seen }) => {
    const read = () => call({ cache: 60, http: { full: true } });
    for (let reads = 0; reads < 3; reads++) {
      const { body, headers } = await read();
      assert.deepEqual([body.l, headers.added], [[1, 2], undefined]);
      body.l[0] = headers.added = 9;
    }
    assert.equal(seen.length, 1);
  },
);

httpTest(
  "equal calls in flight share one, past an abort",
  () => {},
  async ({ call, seen }) => {
    const controller = new AbortController();
    const leaves = assert.rejects(call({ cache: 60 }, { signal: controller.signal }));
    const stays = call({ cache: 60 });
    await until(() => seen.length === 1);
    controller.abort();
    await leaves;
    await turn();
    json(seen[0].response, 1);
    assert.deepEqual([await stays, seen.length], [1, 1]);
  },
);

const deep = `${"[".repeat(50_000)}${"]".repeat(50_000)}`;
httpTest(
  "a hit gives what parsing would, however the reply is read",
  ({ path }, response) => response.end(path === "/v1/deep" ? deep : `[{"__proto__":{"a":[9007199254740993]}}]`),
  async ({ call, tools, origin, seen }) => {
    const innerOf = async (http) => Object.values((await call({ cache: 60, http }))[0])[0].a;
    for (const [longIntegers, id] of [
      ["text", "9007199254740993"],
      ["bigint", 9007199254740993n],
    ]) {
      for (let reads = 0; reads < 3; reads++) assert.deepEqual((await innerOf({ longIntegers })).splice(0), [id]);
    }
    assert.equal(typeof (await call({ cache: 60, http: { as: "text" } })), "string");
    const readDeep = () => tools.std.httpCall({ baseUrl: origin, path: "/v1/deep", cache: 60 });
    assert.deepEqual([(await readDeep()).length, (await readDeep()).length, seen.length], [1, 1, 2]);
  },
);
