// What RFC 9111 asks beyond lifetimes, of the cache in memory and of one in a host's store.
import assert from "node:assert/strict";
import { describe } from "node:test";
import { std } from "@bridgelang/stdlib";
import { fakeClock, httpTest, json, jsonStore, runnersFor, until } from "./support.js";

const FRESH = { "cache-control": "max-age=600" };

/** `/v1/STATUS?to=…` redirects, with the Cache-Control that `control` gives. Anything else gives its number. */
function redirecting({ path, query }, response, nth) {
  const control = query.has("control") && { "cache-control": query.get("control") };
  if (query.has("to")) response.writeHead(+path.slice(4), { location: query.get("to"), ...control }).end();
  else json(response, nth, FRESH, path === "/v1/gone" ? 404 : 200);
}

for (const [where, createStore] of Object.entries({ "in memory": () => undefined, "in a store": jsonStore })) {
  const cacheTest = (name, reply, body) =>
    httpTest(name, reply, (given) => {
      const httpCall = given.createClient({ cacheStore: createStore(), cacheTimeoutMs: 20_000 });
      return body({ ...given, ...runnersFor({ ...given, tools: { std: { ...std, httpCall } } }, given.origin) });
    });

  describe(where, () => {
    cacheTest("a reply lasts no longer than the redirect that led to it", redirecting, async ({ call }) => {
      const isKept = async (path, control) =>
        (await call({ path, control, to: "/a" })) === (await call({ path, control, to: "/a" }));
      for (const status of [302, 303, 307]) assert.equal(await isKept(status), false);
      for (const status of [301, 308]) assert.equal(await isKept(status), true);
      assert.deepEqual([await isKept(302, "max-age=60"), await isKept(301, "no-store")], [true, false]);
    });

    cacheTest(
      "a write ends what was reached through a redirect, and what it is redirected to",
      redirecting,
      async ({ call }) => {
        const reads = () => Promise.all([call({ path: 301, to: "/v1/a" }), call({ path: "a" })]);
        for (const write of [{ path: "a" }, { path: 307, http: { query: { to: "/v1/a" } } }]) {
          const before = await reads();
          await call({ method: "PUT", ...write });
          assert.ok((await reads()).every((nth) => nth > Math.max(...before)));
        }
      },
    );

    cacheTest("a write that was redirected to a refusal may have happened", redirecting, async ({ call }) => {
      const before = await call({ path: 303 });
      await assert.rejects(call({ method: "POST", path: 303, http: { query: { to: "/v1/gone" } } }), /404/);
      assert.notEqual(await call({ path: 303 }), before);
    });

    cacheTest(
      "a write ends what its Location and Content-Location name",
      ({ method }, response, nth) =>
        json(response, nth, method === "GET" ? FRESH : { location: "a", "content-location": "/v1/b" }, 201),
      async ({ call }) => {
        const reads = async () => [await call({ path: "a" }), await call({ path: "b" }), await call({ path: "c" })];
        assert.deepEqual(
          [await reads(), await call({ method: "POST", path: "new" }), await reads()],
          [[1, 2, 3], 4, [5, 6, 3]],
        );
      },
    );

    cacheTest(
      "a delete whose first reply was lost ends the entry, whatever the second says",
      (_, response, nth) => (nth === 2 ? response.destroy() : json(response, {}, FRESH, nth === 1 ? 200 : 404)),
      async ({ call }) => {
        await call();
        await call({ method: "DELETE", http: { retry: 2, accept: [404] } });
        await assert.rejects(call(), /status 404/);
      },
    );

    cacheTest(
      "a read that follows a write's timeout at once does not get the old entry",
      ({ method }, response, nth) => method === "GET" && json(response, method + nth, FRESH),
      async ({ t, call, run }) => {
        const before = await call();
        const timers = [];
        const { setTimeout } = globalThis;
        t.mock.method(
          globalThis,
          "setTimeout",
          (task, ms, ...rest) => (ms > 1e6 && timers.push(task), setTimeout(task, ms, ...rest)),
        );
        const read = run("with api as put put.method = PUT o <- put catch api", {}, { toolTimeoutMs: 2e6 });
        await until(() => timers.length > 0);
        timers[0]();
        assert.notEqual(await read, before);
      },
    );

    cacheTest(
      "Vary counts for a header that the key leaves out",
      ({ headers }, response) =>
        json(response, headers["x-correlation-id"], { ...FRESH, vary: "Accept, X-Correlation-Id" }),
      async ({ call, seen }) => {
        const ask = (id) => call({ headers: { "X-Correlation-Id": id } });
        assert.deepEqual([await ask("a"), await ask("b"), await ask("b"), seen.length], ["a", "b", "b", 2]);
        assert.deepEqual(await Promise.all([ask("c"), ask("d")]), ["c", "d"]);
      },
    );

    cacheTest("a wired Cache-Control is obeyed", redirecting, async ({ t, call }) => {
      const advance = fakeClock(t);
      const ask = (control) => call({ headers: { "Cache-Control": control } });
      await assert.rejects(ask("only-if-cached"), /status 504/);
      assert.deepEqual([await ask("no-store"), await ask(), await ask("no-cache"), await ask()], [1, 2, 3, 3]);
      assert.deepEqual([await ask("no-store"), await ask("only-if-cached"), await ask("max-age=0")], [4, 3, 5]);
      advance(100);
      assert.deepEqual([await ask("max-age=200"), await ask("min-fresh=400"), await ask("min-fresh=550")], [5, 5, 6]);
      assert.equal(await call({ headers: { Pragma: "no-cache" } }), 7);
    });

    cacheTest(
      "calls to a service that forbids sharing wait for one another only once",
      () => {},
      async ({ call, seen }) => {
        const answer = async (count) => {
          await until(() => seen.length === count);
          for (const [n, { response }] of seen.entries())
            if (!response.headersSent) json(response, n, { "cache-control": "no-store" });
        };
        const burst = async () => new Set(await Promise.all([call(), call(), call()])).size;
        const first = burst();
        await answer(1);
        await answer(3);
        assert.equal(await first, 3);
        const second = burst();
        await answer(6);
        assert.equal(await second, 3);
      },
    );
  });
}
