import assert from "node:assert/strict";
import { fakeClock, httpTest, json, serve, until } from "./support.js";

const breaker = { failures: 2, seconds: 30 };
const outcomeOf = (promise) =>
  promise.then(
    () => "ok",
    ({ name, cause }) => cause?.code ?? cause?.status ?? name,
  );

/** Answers with the status that the path names, or resets, or hangs. */
function asNamed({ path, query }, response) {
  const name = path.split("/")[2];
  if (name === "reset") response.socket.resetAndDestroy();
  else if (name === "stall") response.write("{");
  else if (name !== "hang") json(response, {}, query.has("to") ? { location: query.get("to") } : {}, +name);
}

httpTest(
  "an attempt that is too slow is a network error, which is retried",
  (_, response, nth) => (nth === 1 ? response.write("{") : json(response, "again")),
  async ({ t, call, seen }) => {
    // The first attempt's timer is fired by hand, so that a busy machine cannot time out the second.
    const timers = [];
    const { setTimeout } = globalThis;
    t.mock.method(
      globalThis,
      "setTimeout",
      (task, ms, ...rest) => (ms === 7777 && timers.push(task), setTimeout(task, ms, ...rest)),
    );
    const retried = call({ http: { timeoutMs: 7777, retry: 1 } });
    await until(() => seen.length === 1);
    timers[0]();
    assert.deepEqual([await retried, timers.length], ["again", 2]);
    await until(() => seen[0].closed);
  },
);

httpTest("without retry, timeoutMs fails the call by name", asNamed, async ({ call }) => {
  for (const path of ["hang", "stall"]) {
    await assert.rejects(
      call({ path, http: { timeoutMs: 20 } }),
      /network error \(timed out after 20ms, by http\.timeoutMs\)/,
    );
  }
});

httpTest("the circuit opens on failures in a row, and one call tries it again", asNamed, async ({ t, call, seen }) => {
  const advance = fakeClock(t);
  const send = (path) => outcomeOf(call({ path, cache: 0, http: { breaker } }));
  const inTurn = async (...paths) => {
    const outcomes = [];
    for (const path of paths) outcomes.push(await send(path));
    return outcomes;
  };
  assert.deepEqual(await inTurn(500, 404, 503, "reset", 200), [500, 404, 503, "ECONNRESET", "CIRCUIT_OPEN"]);
  advance(29);
  assert.deepEqual([await send(200), seen.length], ["CIRCUIT_OPEN", 4]);
  advance(1);
  assert.deepEqual(await inTurn(500, 200), [500, "CIRCUIT_OPEN"]);
  advance(30);
  assert.deepEqual(await Promise.all([send(200), send(200)]), ["ok", "CIRCUIT_OPEN"]);
  assert.deepEqual(await inTurn(500, 200), [500, "ok"]);
});

httpTest("both kinds of timeout count, and an abort does not", asNamed, async ({ t, call, seen }) => {
  const advance = fakeClock(t);
  const send = (path, http, options) => outcomeOf(call({ path, http: { breaker, ...http } }, options));
  const abort = async () => {
    const controller = new AbortController();
    const before = seen.filter(({ path }) => path === "/v1/stall").length;
    const aborted = send("stall", {}, { signal: controller.signal });
    await until(() => seen.filter(({ path }) => path === "/v1/stall").length > before);
    controller.abort();
    await aborted;
  };
  await abort();
  await abort();
  assert.equal(await send("hang", { timeoutMs: 10 }), "ETIMEDOUT");
  assert.equal(await send("hang", {}, { toolTimeoutMs: 10 }), "BridgeTimeoutError");
  assert.equal(await send(200), "CIRCUIT_OPEN");
  advance(30);
  await abort();
  assert.equal(await send(200), "ok");
});

httpTest(
  "an open circuit ends the retries, and spares the cache and other origins",
  asNamed,
  async ({ t, call, seen }) => {
    const other = await serve(t, asNamed);
    const send = (path, inputs, retry) => outcomeOf(call({ path, ...inputs, http: { breaker, retry } }));
    await send(200, { cache: 60 });
    assert.deepEqual([await send(503, {}, 9), seen.length], [503, 3]);
    assert.deepEqual([await send(201, {}, 9), await send(200, { cache: 60 }), seen.length], ["CIRCUIT_OPEN", "ok", 3]);
    assert.deepEqual([await send(200, { method: "PUT" }), await send(200, { cache: 60 })], ["CIRCUIT_OPEN", "ok"]);
    assert.equal(await send(200, { baseUrl: `${other.origin}/v1` }), "ok");
  },
);

httpTest("a failure behind a redirect counts against the origin that failed", asNamed, async ({ t, call }) => {
  const other = await serve(t, asNamed);
  const send = (path) => outcomeOf(call({ path, to: `${other.origin}/v1/500`, http: { breaker } }));
  assert.deepEqual(
    [await send(302), await send(302), await send(302), await send(200)],
    [500, 500, "CIRCUIT_OPEN", "ok"],
  );
});
