import assert from "node:assert/strict";
import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import { sleep, testCases, withMeta, wrap } from "../support/cases.js";

const never = () => new Promise(() => {});
const timerCount = () => process.getActiveResourcesInfo().filter((name) => name === "Timeout").length;
const cyclic = { name: "c" };
cyclic.self = cyclic;

/** Gives `test` a function that runs `body` with some options. */
const running =
  (body, test) =>
  ({ api, execute }) => {
    const document = api.parseBridge(wrap(body));
    return test((options) => execute({ document, operation: "Query.q", ...options }), api);
  };

testCases({
  "a panic does not wait for a sibling's call": {
    body: `with hang\no.h <- hang.v\no.p <- i.gone ?? panic "stop"`,
    tools: { hang: never },
    options: { toolTimeoutMs: 0 },
    error: /BridgePanicError: stop/,
    calls: { hang: 1 },
  },
  "a panic keeps later calls from starting, sync ones and batches too": {
    body: `with a\nwith sync\nwith batch\no.b <- batch\no.p <- panic "stop"\no.a <- a\no.s <- sync`,
    error: /BridgePanicError/,
    calls: {},
  },
  "forced nodes start first": {
    body: `with a\nwith b\nwith sync\no.a <- a\no.s <- sync\nforce b`,
    check: ({ log }) =>
      assert.deepEqual(
        log.map(({ name }) => name),
        ["b", "a", "sync"],
      ),
  },
  "a timer exists exactly while a call is in flight": running(`with t\no <- t`, async (run) => {
    const before = timerCount();
    let answer;
    const result = run({ tools: { t: () => new Promise((resolve) => (answer = resolve)) } });
    await nextTurn();
    assert.equal(timerCount(), before + 1);
    answer(1);
    await result;
    assert.equal(timerCount(), before);
  }),
  "each call gets its whole timeout, and a signal read late is aborted": running(
    `with a\nwith t\nt.v <- a\no <- t`,
    async (run) => {
      let startedAt;
      let context;
      const t = (_, given) => ((startedAt = performance.now()), (context = given), never());
      await assert.rejects(run({ tools: { a: () => sleep(20), t }, toolTimeoutMs: 300 }), {
        name: "BridgeTimeoutError",
      });
      assert.ok(performance.now() - startedAt >= 300);
      assert.equal(context.signal.reason.name, "BridgeTimeoutError");
    },
  ),
  "what follows a timeout runs in its own request's async context": running(
    `with hang\nwith whose\no <- hang catch whose`,
    async (run) => {
      const storage = new AsyncLocalStorage();
      const tools = { hang: never, whose: () => storage.getStore() };
      const results = await Promise.all(
        ["ann", "bo"].map((user) => storage.run(user, () => run({ tools, toolTimeoutMs: 5 }))),
      );
      assert.deepEqual(
        results.map(({ data }) => data),
        ["ann", "bo"],
      );
    },
  ),
  "many runs put one listener on a signal, and leave none": running(`with t\no <- t`, async (run) => {
    const { signal } = new AbortController();
    const runs = Array.from({ length: 50 }, () => run({ signal, tools: { t: () => sleep(1) } }));
    assert.equal(getEventListeners(signal, "abort").length, 1);
    await Promise.all(runs);
    assert.equal(getEventListeners(signal, "abort").length, 0);
  }),
  "a tool that aborts the caller's signal halts the run": running(`with t\nwith u\no.t <- t\no.u <- u`, async (run) => {
    const controller = new AbortController();
    const tools = { t: () => controller.abort("enough"), u: () => assert.fail("started after the halt") };
    await assert.rejects(run({ signal: controller.signal, tools }), { name: "BridgeAbortError", cause: "enough" });
  }),
  "waitUntil covers fire-and-forget work to its end": running(
    `with a\nwith b\nb.v <- a\nforce b catch null`,
    async (run) => {
      const work = [];
      const seen = [];
      await run({
        tools: { a: () => sleep(5, 1), b: async ({ v }) => seen.push(v) },
        waitUntil: (promise) => work.push(promise),
      });
      assert.deepEqual([work.length, seen], [1, []]);
      await Promise.all(work);
      assert.deepEqual(seen, [1]);
    },
  ),
  "runs in one scope share a batch and a concurrency cap": running(
    `with t\nwith capped\no.t <- t:i\no.c <- capped`,
    async (run, api) => {
      const sizes = [];
      let [active, most] = [0, 0];
      const tools = {
        t: withMeta({ batch: true }, (inputs) => (sizes.push(inputs.length), inputs.map((input) => input.in))),
        capped: withMeta({ concurrency: 2 }, async () => ((most = Math.max(most, ++active)), await sleep(2), active--)),
      };
      const scope = api.createRunScope();
      const results = await Promise.all([1, 2, 3].map((input) => run({ input, tools, scope, trace: "basic" })));
      assert.deepEqual([results.map(({ data }) => data.t), sizes, most], [[1, 2, 3], [3], 2]);
      assert.equal(results.flatMap(({ traces }) => traces).filter(({ tool }) => tool === "t").length, 1);
    },
  ),
  "a panic halts every run in its scope, and later ones": running(
    `with t\no <- i.bad ? panic "stop" : t`,
    async (run, api) => {
      const options = { tools: { t: never }, scope: api.createRunScope() };
      const runs = [run(options), run({ ...options, input: { bad: true } }), run(options)];
      for (const each of runs) await assert.rejects(each, { name: "BridgePanicError", message: "stop" });
    },
  ),
  "a thenable that answers twice counts once": {
    body: `with t\no <- t`,
    // oxlint-disable-next-line unicorn/no-thenable -- it is what is tested
    tools: { t: () => ({ then: (resolve) => (resolve(1), resolve(2)) }) },
    data: 1,
  },
  "memoize takes data that holds itself": {
    body: `o <- i.l[] as e {\nwith sync memoize\nsync.k <- e\n.n <- sync.k.name\n}`,
    input: { l: [cyclic, cyclic] },
    data: [{ n: "c" }, { n: "c" }],
    calls: { sync: 1 },
  },
  "a class instance's methods are tools, bound to it": running(
    `with service.find as f\nwith service.valueOf as v\no.f <- f\no.v <- v catch "none"`,
    async (run) => {
      class Service {
        constructor(id) {
          this.id = id;
        }
        find() {
          return this.id;
        }
      }
      for (const id of [1, 2])
        assert.deepEqual((await run({ tools: { service: new Service(id) } })).data, { f: id, v: "none" });
    },
  ),
  "a user's std replaces the bundled one, from one call to the next": running(
    `with std.str.trim\no <- trim:" a "`,
    async (run) => {
      assert.equal((await run()).data, "a");
      assert.equal((await run({ tools: { std: { str: { trim: async () => "own" } } } })).data, "own");
      await assert.rejects(run({ tools: { std: {} } }), /No tool found for "std.str.trim"/);
    },
  ),
  "a version that the host lacks fails before any call": {
    body: `with a\nwith std.str.trim@1.99 as t\no.x <- a`,
    error: /std.str.trim@1.99/,
    calls: {},
  },
  "the bundled std serves its own and earlier minor versions": {
    body: `with std.str.trim@1.2 as t\no <- t:" a"`,
    data: "a",
  },
  "bad options and metadata are refused by name": running(`with t\no <- t`, async (run) => {
    for (const [name, value] of Object.entries({ toolTimeoutMs: -1, trace: "all", requestedFields: "a", scope: {} })) {
      await assert.rejects(run({ [name]: value }), new RegExp(`"${name}"`));
    }
    await assert.rejects(run({ tools: { t: withMeta({ concurrency: 0 }, () => 1) } }), /"t" declares concurrency 0/);
    await assert.rejects(run({ document: "version 1.5" }), /parseBridge/);
  }),

  "logs: failures by default, completions when asked": running(
    `with bad\nwith quiet\nwith loud\no.a <- bad catch 0\no.b <- quiet catch 0\no.c <- loud`,
    async (run) => {
      const lines = [];
      const logger = {
        error: ({ tool, err }, text) => lines.push([text, tool, err.message]),
        debug: ({ tool }, text) => lines.push([text, tool]),
      };
      const fail = () => Promise.reject(new Error("no"));
      const tools = {
        bad: fail,
        quiet: withMeta({ log: false }, () => fail()),
        loud: withMeta({ log: { execution: "debug" } }, () => 1),
      };
      await run({ tools, logger });
      assert.deepEqual(lines, [
        ["[bridge] tool completed", "loud"],
        ["[bridge] tool failed", "bad", "no"],
      ]);
    },
  ),
  "a full trace is a masked, bounded copy": {
    body: `with a\na <- i\no.n = 1\nforce a`,
    input: { headers: { "X-Api-Key": "k" }, cyclic, long: Array(50_000).fill(0) },
    options: { trace: "full" },
    check: ({ traces: [{ input }] }) => {
      assert.deepEqual([input.headers, input.cyclic], [{ "X-Api-Key": "[masked]" }, { name: "c", self: "[circular]" }]);
      assert.ok(input.long.length < 20_000);
    },
  },
  "an error can be logged as JSON, and shows no source": {
    body: `o.x <- throw "no"`,
    error: /no/,
    check: ({ error }) => assert.deepEqual(Object.keys(JSON.parse(JSON.stringify(error))), ["kind", "bridgeLoc"]),
  },
});
