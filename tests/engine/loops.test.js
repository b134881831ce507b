import assert from "node:assert/strict";
import { testCases, withMeta, wrap } from "../support/cases.js";

testCases({
  "a guard's break keeps later elements from starting": {
    body: `o <- i.l[] as e {\nwith a\n.v <- a\n.id <- e ?? break\n}`,
    input: { l: [1, null, 3] },
    data: [{ v: {}, id: 1 }],
    calls: { a: 1 },
  },
  "a later guard's continue wins over an earlier guard's failure": {
    body: `o <- i.l[] as e {\n.a <- e.x.y ?? break\n.b <- e.id ?? continue\n}`,
    input: { l: [{}, { x: { y: 1 }, id: 2 }] },
    data: [{ a: 1, b: 2 }],
  },
  "a guard decides before a filter that is written above it": {
    body: `o <- i.l[] as e {\nwith a\na.v <- e\n.x <- a.v ?? break\n.y <- e ?? continue\n}`,
    input: { l: [null, 1] },
    data: [{ x: 1, y: 1 }],
    calls: { a: 1 },
  },
  "among filters the first in source order decides, whatever the timing": {
    body: `o <- i.l[] as e {\nwith a\nwith b\na._delay = 5\na.v <- e\nb.v <- e\n.x <- a.v ?? continue\n.y <- b.v ?? break\n}`,
    input: { l: [null, 1] },
    data: [{ x: 1, y: 1 }],
  },
  "an unread alias and an unread node's input still filter": {
    body: `o <- i.l[] as e {\nwith a\nalias odd <- e % 2 || continue\na.v <- e < 5 || break\n.v <- e\n}`,
    input: { l: [1, 2, 3, 5, 1] },
    data: [{ v: 1 }, { v: 3 }],
    calls: {},
  },
  "an unrequested inner loop filters without calling its tools": {
    body: `o <- i.l[] as e {\n.n <- e.length\n.s <- e[] as n {\nwith a\n.v <- n ?? continue 2\n.w <- a\n}\n}`,
    input: { l: [[null], [1, 2]] },
    fields: ["n"],
    data: [{ n: 2 }],
    calls: {},
  },
  "a catch over an unrequested mapping drops the same rows": {
    body: `o <- i.l[] as e {\n.n <- e.length\n.s <- e[] as n { .v <- n ?? throw "gap" } catch continue\n}`,
    input: { l: [[null], [1, 2]] },
    fields: ["n"],
    data: [{ n: 2 }],
  },
  "an outer node is not called when the guards drop every element": {
    body: `with a\no <- i.l[] as e {\n.id <- e ?? continue\n.v <- a.v\n}`,
    input: { l: [null] },
    data: [],
    calls: {},
  },
  "an outer node as a fallback is called once, and only if needed": {
    body: `with a\nwith b\na.v = 9\no.p <- i.l[] as e { .v <- e ?? a.v }\no.q <- i.full[] as e { .v <- e ?? b.v }`,
    input: { l: [null, 1, null], full: [1] },
    data: { p: [{ v: 9 }, { v: 1 }, { v: 9 }], q: [{ v: 1 }] },
    calls: { a: 1 },
  },
  "a batch skips guarded rows and failed inputs, and keeps the rest in place": {
    body: `with a\na.unit = "kg"\no <- i.l[] as e {\nwith batch\nbatch.v <- e.k.v\n.id <- e.id ?? continue\n.v <- batch.v catch "bad"\n.unit <- a.unit\n}`,
    input: { l: [{ id: 1, k: { v: 1 } }, {}, { id: 2 }, { id: 3, k: { v: 3 } }] },
    data: [
      { id: 1, v: 1, unit: "kg" },
      { id: 2, v: "bad", unit: "kg" },
      { id: 3, v: 3, unit: "kg" },
    ],
    check: ({ log }) => assert.deepEqual(log.find(({ name }) => name === "batch").input, [{ v: 1 }, { v: 3 }]),
  },
  "loops and single calls fill the same chunks": {
    body: `with t\no.one <- t:0\no.l <- i.l[] as e { .v <- t:e }\no.m <- i.l[] as e { .v <- t:e }`,
    input: { l: [1, 2, 3] },
    tools: { t: withMeta({ batch: { maxBatchSize: 3 } }, (inputs) => inputs.map((input) => input.in)) },
    data: { one: 0, l: [{ v: 1 }, { v: 2 }, { v: 3 }], m: [{ v: 1 }, { v: 2 }, { v: 3 }] },
    check: ({ log }) =>
      assert.deepEqual(
        log.map(({ input }) => input.length),
        [3, 3, 1],
      ),
  },
  "a batch that feeds a batch makes two calls": {
    body: `o <- i.l[] as e {\nwith batch as x\nwith batch as y\nx.v <- e\ny.v <- x.v + 1\n.v <- y.v\n}`,
    input: { l: [1, 2] },
    data: [{ v: 2 }, { v: 3 }],
    calls: { batch: 2 },
  },
  "a memoized batch sends each input once": {
    body: `o <- i.l[] as e {\nwith batch memoize\nbatch.v <- e\n.v <- batch.v\n}`,
    input: { l: [1, 2, 1] },
    data: [{ v: 1 }, { v: 2 }, { v: 1 }],
    check: ({ log }) =>
      assert.deepEqual(
        log.map(({ input }) => input),
        [[{ v: 1 }, { v: 2 }]],
      ),
  },
  "flushIntervalMs holds a batch open across timers, outside the timeout": {
    body: `o <- i.l[] as e {\nwith a\nwith t\na._delay <- e\nt.v <- a\n.v <- t\n}`,
    input: { l: [0, 5] },
    tools: { t: withMeta({ batch: { flushIntervalMs: 400 } }, (inputs) => inputs.map(() => 1)) },
    options: { toolTimeoutMs: 300 },
    calls: { a: 2, t: 1 },
  },
  "one element's second call does not wait for another element's first": async ({ api, execute }) => {
    let release;
    const first = ({ n }) => (n === 0 ? new Promise((resolve) => (release = resolve)) : Promise.resolve(n));
    const second = withMeta({ sync: true }, ({ n }) => (release(0), n));
    const document = api.parseBridge(
      wrap(`o <- i.l[] as e {\nwith first\nwith second\nfirst.n <- e\nsecond.n <- first\n.n <- second\n}`),
    );
    const { data } = await execute({ document, operation: "Query.q", input: { l: [0, 1] }, tools: { first, second } });
    assert.deepEqual(data, [{ n: 0 }, { n: 1 }]);
  },
  "100,000 calls that answer at once through a concurrency cap": {
    body: `o <- i.l[] as e {\nwith t\nt.n <- e\n.n <- t\n}`,
    input: { l: Array.from({ length: 100_000 }, (_, n) => n) },
    tools: { t: withMeta({ concurrency: 1 }, ({ n }) => (n === 0 ? Promise.resolve(n) : n)) },
    check: ({ data }) => assert.deepEqual(data.at(-1), { n: 99_999 }),
  },
});
