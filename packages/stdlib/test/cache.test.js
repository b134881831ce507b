import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import { test } from "node:test";
import { createHttpCall } from "../dist/index.js";
import { counting, fakeClock, json, serve, until } from "./server.js";

/** Asynchronous and JSON-only, like a store in another process. */
function sharedStore() {
  const entries = new Map();
  return {
    entries,
    get: async (key) => JSON.parse(entries.get(key)?.json ?? "null"),
    set: async (key, value, ttl) => void entries.set(key, { json: JSON.stringify(value), ttl }),
  };
}

function replica(baseUrl, store, options) {
  const httpCall = createHttpCall(undefined, store, { cacheTimeoutMs: 20_000, ...options });
  return (input, context) => httpCall({ baseUrl, cache: 60, ...input }, context);
}

/** Leaves the first request for the test to answer. */
const holdingFirst = (_, response, nth) => nth > 1 && json(response, nth);

const date = "Mon, 01 Jan 2001 00:00:00 GMT";
const inAMinute = { expires: "Mon, 01 Jan 2001 00:01:00 GMT" };
/** @type {[object, number][]} */
const lifetimes = [
  [{ "cache-control": "public, Max-Age=30" }, 30],
  [{ "cache-control": "max-age=30, s-maxage=90" }, 90],
  [{ "cache-control": "max-age=30, s-maxage=0" }, 0],
  [{ "cache-control": "max-age=30", age: "20" }, 10],
  [{ "cache-control": "max-age=30", age: "40" }, 0],
  [{ "cache-control": "max-age=31536000" }, 86_400],
  [inAMinute, 60],
  [{ ...inAMinute, "cache-control": "max-age=5" }, 5],
  [{ expires: "0" }, 0],
  [{ expires: "3600" }, 0],
  [{ "cache-control": "max-age=30, no-store" }, 0],
  [{ "cache-control": "no-cache, max-age=30" }, 0],
  [{ "cache-control": "Private, max-age=30" }, 0],
  [{ "cache-control": "max-age=30", vary: "accept, *" }, 0],
  [{}, 0],
  [{ "cache-control": "max-age=30", date: "Sun, 31 Dec 2000 23:59:40 GMT" }, 10],
  [{ "cache-control": "max-age=30", date: "Sun, 31 Dec 2000 23:59:40 GMT", age: "25" }, 5],
  [{ "cache-control": "max-age=30", date: "Mon, 01 Jan 2001 01:00:00 GMT" }, 30],
  [{ ...inAMinute, date: "Sun, 31 Dec 2000 23:00:00 GMT" }, 60],
  [{ expires: "Mon Jan  1 00:01:00 2001" }, 60],
  [{ expires: "Monday, 01-Jan-01 00:01:00 GMT" }, 60],
  [{ "cache-control": `note="a, max-age=90", max-age="30", max-age=60` }, 30],
  [{ "cache-control": "max-age=30s" }, 0],
  [{ "cache-control": "max-age=-30", ...inAMinute }, 0],
];
for (const [headers, seconds] of lifetimes) {
  test(`"auto" keeps ${JSON.stringify(headers)} for ${seconds} seconds`, async (t) => {
    const { origin } = await serve(t, counting({ date, ...headers }));
    t.mock.method(Date, "now", () => Date.parse(date) + 500);
    const store = sharedStore();
    await replica(origin, store)({ cache: "auto" });
    assert.deepEqual(
      [...store.entries.values()].map(({ ttl }) => ttl),
      seconds ? [seconds] : [],
    );
  });
}

test("each reader's own setting decides whether an entry is fresh", async (t) => {
  const call = replica((await serve(t, counting({ "cache-control": "no-store" }))).origin);
  const advance = fakeClock(t);
  assert.deepEqual([await call(), await call(), await call({ cache: "auto" })], [1, 1, 2]);
  advance(30);
  assert.deepEqual([await call(), await call({ cache: 10 })], [1, 3]);
  advance(61);
  assert.equal(await call(), 4);
});

test("a write on one replica ends every variant on another, and no other URL", async (t) => {
  const { origin } = await serve(t, counting());
  const store = sharedStore();
  const [reader, writer] = [replica(origin, store), replica(origin, store)];
  const readAll = async () => [
    await reader({ path: "/a", headers: { user: "1" } }),
    await reader({ path: "/a", headers: { user: "2" }, page: 2 }),
    await reader({ path: "/b" }),
  ];
  assert.deepEqual(
    [await readAll(), await readAll()],
    [
      [1, 2, 3],
      [1, 2, 3],
    ],
  );
  await writer({ path: "/a", method: "DELETE", cache: 0 });
  assert.deepEqual(
    [await readAll(), await readAll()],
    [
      [5, 6, 3],
      [5, 6, 3],
    ],
  );
});

test("a refused write leaves the cache, and one whose reply is lost ends it", async (t) => {
  const { origin } = await serve(t, ({ method }, response, nth) =>
    method === "PUT" ? response.destroy() : json(response, nth, {}, method === "GET" ? 200 : 409),
  );
  const call = replica(origin);
  await call();
  await assert.rejects(call({ method: "POST" }), /409/);
  assert.equal(await call(), 1);
  await assert.rejects(call({ method: "PUT" }), /network error/);
  assert.equal(await call(), 4);
});

for (const where of ["the same", "another"]) {
  test(`a read in flight during a write on ${where} replica is neither joined nor stored`, async (t) => {
    const { origin, seen } = await serve(t, holdingFirst);
    const store = sharedStore();
    const reader = replica(origin, store);
    const early = reader();
    await until(() => seen.length === 1);
    await (where === "another" ? replica(origin, store) : reader)({ method: "PUT" });
    assert.equal(await reader(), 3);
    json(seen[0].response, 1);
    assert.deepEqual([await early, await reader()], [1, 3]);
  });
}

test("a write that the store missed still ends this replica's reads", async (t) => {
  const store = sharedStore();
  const call = replica((await serve(t, counting())).origin, store);
  await call();
  t.mock.method(store, "set", () => Promise.reject(new Error("down")), { times: 1 });
  await call({ method: "PUT" });
  assert.equal(await call(), 3);
});

const faults = {
  throws: () => assert.fail("down"),
  rejects: () => Promise.reject(new Error("down")),
  hangs: () => new Promise(() => {}),
};
for (const [name, fault] of Object.entries(faults)) {
  for (const method of ["get", "set"]) {
    test(`a store whose ${method} ${name} is logged and counts as a miss`, async (t) => {
      const store = { ...sharedStore(), [method]: fault };
      const call = replica((await serve(t, counting())).origin, store, { cacheTimeoutMs: 20 });
      const lines = [];
      const context = { logger: { warn: ({ err }, message) => lines.push(`${message}: ${err.message}`) } };
      const results = [await call({}, context), await call({}, context), await call({ method: "PUT" }, context)];
      assert.deepEqual(results, [1, 2, 3]);
      assert.match(lines[0], /cache store failed: (down|no answer in 20ms)/);
    });
  }
}

test("a foreign value in the store is a miss", async (t) => {
  const { origin } = await serve(t, counting());
  for (const value of ["text", 7, {}, { headers: {}, version: null }]) {
    assert.equal(typeof (await replica(origin, { get: () => value, set() {} })()), "number");
  }
});

test("the default store drops the least recently used past 1,024 entries, and is bounded in bytes", async () => {
  let sent = 0;
  const httpCall = createHttpCall(async (url) => {
    sent++;
    return new Response("x".repeat(url.includes("big") ? 24 * 2 ** 20 : 1));
  });
  const isMiss = async (path) => {
    const before = sent;
    await httpCall({ baseUrl: "http://127.0.0.1", path, cache: 600 });
    return sent > before;
  };
  for (let n = 0; n < 1024; n++) await isMiss(n);
  assert.deepEqual([await isMiss(0), await isMiss(1024), await isMiss(0), await isMiss(1)], [false, true, false, true]);
  for (const path of ["big1", "big2", "big3"]) await isMiss(path);
  assert.deepEqual([await isMiss("big3"), await isMiss("big1")], [false, true]);
});

test("callers that share a request each get a copy, in the shape they asked for", async (t) => {
  const { origin, seen } = await serve(t, (_, response) => json(response, { list: [1] }));
  const call = replica(origin);
  const [one, two, full] = await Promise.all([call(), call(), call({ http: { full: true } })]);
  one.list.push(2);
  assert.deepEqual([two, full.body, full.status, seen.length], [{ list: [1] }, { list: [1] }, 200, 1]);
});

test("one caller's accept, retry or maxBytes never decides for another", async (t) => {
  const statuses = { "/gone": 404, "/busy": 503, "/long": 200 };
  const { origin, seen } = await serve(t, ({ url }, response) => json(response, "0123456789", {}, statuses[url]));
  const call = replica(origin);
  const pair = async (path, http) =>
    (await Promise.allSettled([call({ path, http }), call({ path })])).map(({ status }) => status);
  assert.deepEqual(await pair("/gone", { accept: [404] }), ["fulfilled", "rejected"]);
  assert.deepEqual(await pair("/long", { maxBytes: 5 }), ["rejected", "fulfilled"]);
  await assert.rejects(call({ path: "/long", http: { maxBytes: 5 } }), /maxBytes/);
  await pair("/busy", { retry: 1 });
  assert.equal(seen.filter(({ url }) => url === "/busy").length, 3);
});

test("a shared request is aborted only when its last caller leaves", async (t) => {
  const { origin, seen } = await serve(t, holdingFirst);
  let sentSignal;
  const httpCall = createHttpCall((url, init) => ((sentSignal = init.signal), fetch(url, init)));
  const controllers = [new AbortController(), new AbortController()];
  const calls = controllers.map(({ signal }) => httpCall({ baseUrl: origin }, { signal }));
  await until(() => seen.length === 1);
  controllers[0].abort(new Error("first"));
  await assert.rejects(calls[0], /first/);
  assert.equal(sentSignal.aborted, false);
  controllers[1].abort(new Error("second"));
  await assert.rejects(calls[1], /second/);
  await until(() => seen[0].closed);
  assert.equal(await httpCall({ baseUrl: origin }), 2);
  for (const { signal } of controllers) assert.deepEqual(getEventListeners(signal, "abort"), []);
});

test("a request that a caller gave up on takes no new callers, so one hang does not spread", async (t) => {
  const { origin, seen } = await serve(t, holdingFirst);
  const call = replica(origin);
  const controller = new AbortController();
  const [impatient, patient] = [call({}, controller), call()];
  await until(() => seen.length === 1);
  controller.abort(new Error("gave up"));
  await assert.rejects(impatient, /gave up/);
  const newcomer = call();
  await until(() => seen.length === 2);
  assert.equal(await newcomer, 2);
  json(seen[0].response, 1);
  assert.deepEqual([await patient, await call()], [1, 2]);
});

test("a cookie goes only to the caller whose request earned it", async (t) => {
  const { origin } = await serve(t, (_, response, nth) => json(response, nth, { "set-cookie": `session=${nth}` }));
  const store = sharedStore();
  const cookie = async (cache) => (await call({ cache, http: { full: true } })).headers["set-cookie"];
  const call = replica(origin, store);
  assert.deepEqual(await Promise.all([cookie("auto"), cookie("auto")]), ["session=1", "session=2"]);
  assert.deepEqual(await Promise.all([cookie(60), cookie(60)]), ["session=3", undefined]);
  assert.equal(await cookie(60), undefined);
  assert.doesNotMatch(JSON.stringify([...store.entries]), /session/);
});

test('"auto" calls in flight share a reply unless it turns out to be private', async (t) => {
  for (const [headers, expected] of [
    [{}, [1, 1]],
    [{ "cache-control": "no-store" }, [1, 2]],
  ]) {
    const call = replica((await serve(t, counting(headers))).origin);
    assert.deepEqual(await Promise.all([call({ cache: "auto" }), call({ cache: "auto" })]), expected);
  }
});
