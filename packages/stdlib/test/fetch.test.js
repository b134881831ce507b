import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { createHttpCall, createRedisCache, std } from "../dist/index.js";
import { until } from "./server.js";

const baseUrl = "http://127.0.0.1";

test("the default tool looks up the global fetch when it is called", async (t) => {
  t.mock.method(globalThis, "fetch", async (url) => Response.json(url));
  assert.equal(await std.httpCall({ baseUrl, path: "late" }), `${baseUrl}/late`);
});

test("where redirects are hidden, only a call with wired headers fails on one", async () => {
  const httpCall = createHttpCall(async (_, { redirect }) =>
    redirect === "manual" ? { type: "opaqueredirect", status: 0 } : Response.json("followed"),
  );
  assert.equal(await httpCall({ baseUrl, method: "POST", a: 1 }), "followed");
  await assert.rejects(httpCall({ baseUrl, headers: { key: "k" } }), /hides its redirect/);
});

test("nothing of a fetch's own error is passed on but its code", async () => {
  const httpCall = createHttpCall(async (url, { headers }) => {
    const cause = Object.assign(new Error(`${url} ${headers.key}`), { code: "ECONNRESET", headers });
    throw new TypeError(`failed ${url}`, { cause });
  });
  await assert.rejects(httpCall({ baseUrl, headers: { key: "hush" }, q: "hush" }), (error) => {
    assert.equal(error.message, `GET ${baseUrl}/ failed: network error (ECONNRESET)`);
    return !inspect(error, { showHidden: true, depth: null }).includes("hush");
  });
});

test("an abort stops the reading of a body even when fetch ignores the signal", async () => {
  let isCancelled = false;
  const body = new ReadableStream({ cancel: () => void (isCancelled = true) });
  const controller = new AbortController();
  const call = createHttpCall(async () => new Response(body))({ baseUrl, cache: 0 }, { signal: controller.signal });
  await until(() => body.locked);
  controller.abort(new Error("stop"));
  await assert.rejects(call, /stop/);
  assert.ok(isCancelled);
});

test("a call that is already aborted sends nothing", async (t) => {
  const fetch = t.mock.fn();
  await assert.rejects(createHttpCall(fetch)({ baseUrl }, { signal: AbortSignal.abort(new Error("stop")) }), /stop/);
  assert.equal(fetch.mock.callCount(), 0);
});

test("createRedisCache refuses what is not a client", () => {
  assert.throws(() => createRedisCache("redis://127.0.0.1"), /node-redis or ioredis/);
});
