// What is pulled, and how tools are called.
import assert from "node:assert/strict";
import { sleep, withMeta, wrap } from "../support/cases.js";

const ids = (count) => Array.from({ length: count }, (_, id) => ({ id }));
const never = () => new Promise(() => {});

export default {
  // Pulling
  "pull: a node is called once, an unread one never": {
    body: `with a\nwith b\nwith c\nwith fail\na.v = 1\nb.v <- a.v\nc.v <- a.v\no.b <- b.v\no.c <- c.v`,
    data: { b: 1, c: 1 },
    calls: { a: 1, b: 1, c: 1 },
  },
  "pull: a call starts when its own inputs are ready": async ({ api, execute }) => {
    // `slow` ends only after `second` has run, so waves or sequential awaits never finish.
    let release;
    const tools = {
      slow: () => new Promise((resolve) => (release = resolve)),
      first: async () => 1,
      second: async () => (release(3), 2),
    };
    const document = api.parseBridge(
      wrap(`with slow\nwith first\nwith second\nsecond.v <- first\no.sum <- slow + second`),
    );
    assert.deepEqual((await execute({ document, operation: "Query.q", tools, toolTimeoutMs: 500 })).data, { sum: 5 });
  },
  "pull: an alias is evaluated once, in either spelling": {
    body: `with double\nalias x <- double:i.n\nalias double:x as y\no.a <- x\no.b <- y\no.c <- y`,
    input: { n: 1 },
    data: { a: 2, b: 4, c: 4 },
    calls: { double: 2 },
  },
  "fields: unrequested wires are dead": {
    body: `with a\nwith b\na.v = 1\no.x.one <- a.v\no.x.two <- b.v\no.y <- b.v`,
    fields: ["x.one", "unknown"],
    data: { x: { one: 1 } },
    calls: { a: 1 },
  },
  "fields: through arrays, with a wildcard": {
    body: `o <- i.l[] as e {\nwith a\n.id <- e.id\n.costly <- a.v\n.sub.k <- e.id\n}`,
    input: { l: ids(1) },
    fields: ["id", "sub.*"],
    data: [{ id: 0, sub: { k: 0 } }],
    calls: {},
  },
  "fields: a spread that nothing needs is dead": {
    body: `with a\no {\n... <- a\n.k = 1\n}`,
    fields: ["k"],
    data: { k: 1 },
    calls: {},
  },
  "force: runs whatever is requested": {
    body: `with a\nforce a\no.x = 1\no.y = 2`,
    fields: ["x"],
    data: { x: 1 },
    calls: { a: 1 },
  },
  "force: its failure fails the run": { body: `with fail\nforce fail\no.x = 1`, error: /boom/ },
  "force: catch null neither waits nor fails": {
    body: `with hang\nwith fail\nforce hang catch null\nforce fail catch null\no.x = 1`,
    tools: { hang: never },
    options: { toolTimeoutMs: 0 },
    data: { x: 1 },
    calls: { hang: 1, fail: 1 },
  },
  "force: a failed rule stops every call": {
    body: `with a\no.x <- a.v\nalias adult <- i.age >= 18 || throw "too young"\nforce adult`,
    input: { age: 9 },
    error: /too young/,
    calls: {},
  },
  "force: per element": {
    body: `o <- i.l[] as e {\nwith a\nforce a\n.id <- e.id\n}`,
    input: { l: ids(2) },
    data: ids(2),
    calls: { a: 2 },
  },

  // Tools
  "tool: layers merge, later ones replace": {
    blocks: `tool base from a {\nwith context\n.headers.key <- context.key\n.mode = "base"\n.limit = 1\n}\ntool base.child from base {\n.mode = "child"\n}`,
    body: `with base.child as t\nt.headers.lang = "en"\nt.limit = 2\no <- t`,
    context: { key: "k" },
    data: { headers: { key: "k", lang: "en" }, mode: "child", limit: 2 },
  },
  "tool: a replaced wire is not evaluated": {
    blocks: `tool t from a {\nwith fail\n.v <- fail.v\n}`,
    body: `with t\nt.v = 1\no <- t`,
    data: { v: 1 },
    calls: { a: 1 },
  },
  "tool: blocks in any order": {
    source: `version 1.5\nbridge Query.q with d\ndefine d {\nwith child\nwith output as o\no <- child\n}\ntool child from base { .y = 2 }\ntool base from a { .x = 1 }`,
    data: { x: 1, y: 2 },
  },
  "tool: a whole input replaces defaults, not pinned keys": {
    blocks: `tool t from call {\n.host = "ours"\n.limit = 1\n}`,
    body: `with t\nt <- i\no <- t`,
    input: { host: "theirs", limit: 5 },
    tools: { call: withMeta({ pinned: ["host"] }, (input) => input) },
    data: { host: "ours", limit: 5 },
  },
  "tool: on error, inherited and from context": {
    blocks: `tool p from fail {\non error = { "v": 1 }\n}\ntool kid from p\ntool q from fail {\nwith context\non error <- context.spare\n}`,
    body: `with kid\nwith q\no.x <- kid.v\no.y <- q.v`,
    context: { spare: { v: 2 } },
    data: { x: 1, y: 2 },
  },
  "tool: on error does not cover inputs": {
    blocks: `tool t from a {\non error = { "v": 1 }\n}`,
    body: `with t\nt.q <- i.q ?? throw "q is needed"\no.x <- t.v`,
    error: /q is needed/,
    calls: {},
  },
  "tool: a block's own node is per call unless memoized": {
    blocks: `tool t from c {\nwith a\nwith b memoize\n.a <- a\n.b <- b\n}`,
    body: `o <- i.l[] as e {\nwith t\n.r <- t.a\n}`,
    input: { l: ids(3) },
    calls: { a: 3, b: 1, c: 3 },
  },
  "tool: a missing one fails where it is read": {
    body: `with ghost\no.x <- ghost.v`,
    error: /No tool found for "ghost"/,
    at: "ghost.v",
  },
  "tool: nothing inherited is a tool": { body: `with toString as t\no.x <- t`, error: /No tool found/ },
  "tool: sync must not return a promise": {
    body: `with t\no.x <- t`,
    tools: { t: withMeta({ sync: true }, async () => 1) },
    error: /sync/i,
  },
  "tool: a thrown non-error is a failure": {
    body: `with t\no.x <- t`,
    tools: { t: () => Promise.reject(undefined) },
    error: /BridgeRuntimeError/,
  },
  "tool: versions side by side": {
    body: `with t@2.0 as two\nwith t as one\nwith ns.f@1.1 as f\no.one <- one\no.two <- two\no.f <- f`,
    tools: { t: () => 1, "t@2.0": () => 2, "ns@1.1": { f: () => 3 } },
    data: { one: 1, two: 2, f: 3 },
  },
  "tool: always has a logger and a signal": {
    body: `with t\no <- t`,
    tools: { t: (_, context) => context.signal instanceof AbortSignal && typeof context.logger === "object" },
    data: true,
  },
  "tool: concurrency is capped": async ({ api, execute }) => {
    let now = 0;
    let most = 0;
    const t = withMeta({ concurrency: 3 }, async () => {
      most = Math.max(most, ++now);
      await sleep(2);
      now -= 1;
    });
    const document = api.parseBridge(wrap(`o <- i.l[] as e {\nwith t\n.v <- t\n}`));
    await execute({ document, operation: "Query.q", input: { l: ids(12) }, tools: { t } });
    assert.equal(most, 3);
  },
  "tool: one document with tools that change kind": async ({ api, execute }) => {
    const document = api.parseBridge(wrap(`with t\nt.v = 1\no <- t`));
    const kinds = [
      withMeta({ sync: true }, ({ v }) => v),
      async ({ v }) => v + 1,
      withMeta({ batch: true }, async (all) => all.map(({ v }) => v + 2)),
    ];
    for (const [index, t] of kinds.entries())
      assert.equal((await execute({ document, operation: "Query.q", tools: { t } })).data, index + 1);
  },
  "pipe: chains right to left and forks": {
    body: `with double\nwith std.str.length as len\no.a <- double:len:i.s\no.b <- double:i.n`,
    input: { s: "abc", n: 1 },
    data: { a: 6, b: 2 },
    calls: { double: 2 },
  },
  "pipe: takes its own handle's wires, in a loop too": {
    body: `with a as x\nwith a as y\nx.unit = "kg"\ny.other = 1\no <- i.l[] as e {\n.r <- x.amount:e.id\n}`,
    input: { l: ids(1) },
    data: [{ r: { unit: "kg", amount: 0 } }],
  },
  "memoize: equal inputs share a call": {
    body: `o <- i.l[] as e {\nwith a memoize\na.k <- e\n.k <- a.k\n}`,
    input: { l: [{ x: 1, y: 2 }, { y: 2, x: 1 }, 1, "1", 1] },
    calls: { a: 3 },
  },
  "memoize: different inputs never do": {
    body: `o <- i.l[] as e {\nwith a memoize\na.k <- e\n.k <- a.k\n}`,
    input: {
      l: [["p", "q"], ["p,s:q"], ["p,q"], new Date(1), new Date(2), null, undefined, Number.NaN, new Map(), new Map()],
    },
    calls: { a: 10 },
  },
  "batch: one call for a loop, an error per item": {
    body: `o <- i.l[] as e {\nwith batch\nbatch <- e\n.id <- batch.id catch "gone"\n}`,
    input: { l: [{ id: 1 }, { _error: "x" }, { id: 3 }] },
    data: [{ id: 1 }, { id: "gone" }, { id: 3 }],
    calls: { batch: 1 },
    options: { trace: "full" },
    check: ({ traces }) =>
      assert.deepEqual(
        traces.map((entry) => entry.input.length),
        [3],
      ),
  },
  "batch: nested loops and pipes share it": {
    body: `with batch\no <- i.l[] as e {\n.s <- e[] as n {\n.v <- batch:n\n}\n}`,
    input: { l: [[1], [2]] },
    data: [{ s: [{ v: { in: 1 } }] }, { s: [{ v: { in: 2 } }] }],
    calls: { batch: 1 },
  },
  "batch: inputs that are promise steps apart share it": {
    body: `o <- i.l[] as e {\nwith hops\nwith batch\nhops.n <- e\nbatch.n <- hops\n.n <- batch.n\n}`,
    input: { l: [0, 5, 40] },
    tools: {
      hops: async ({ n }) => {
        for (let k = 0; k < n; k++) await Promise.resolve();
        return n;
      },
    },
    data: [{ n: 0 }, { n: 5 }, { n: 40 }],
    calls: { hops: 3, batch: 1 },
  },
  "batch: chunks run at the same time": async ({ api, execute }) => {
    const events = [];
    const t = withMeta({ batch: { maxBatchSize: 2 } }, async (all) => {
      events.push(all.length);
      await sleep(5);
      events.push("end");
      return all;
    });
    const document = api.parseBridge(wrap(`o <- i.l[] as e {\nwith t\nt.id <- e.id\n.id <- t.id\n}`));
    assert.deepEqual(
      (await execute({ document, operation: "Query.q", input: { l: ids(5) }, tools: { t } })).data,
      ids(5),
    );
    assert.deepEqual(events, [2, 2, 1, "end", "end", "end"]);
  },
  "batch: a reply of the wrong length fails all": {
    body: `o <- i.l[] as e {\nwith t\n.v <- t catch "lost"\n}`,
    input: { l: ids(2) },
    tools: { t: withMeta({ batch: true }, async () => [1]) },
    data: [{ v: "lost" }, { v: "lost" }],
  },
  "batch: runs do not share one": async ({ api, execute }) => {
    const sizes = [];
    const tools = { t: withMeta({ batch: true }, async (all) => (sizes.push(all.length), all)) };
    const document = api.parseBridge(wrap(`with t\no <- t`));
    await Promise.all([1, 2].map(() => execute({ document, operation: "Query.q", tools })));
    assert.deepEqual(sizes, [1, 1]);
  },
  "define: two fields share the nodes inside": {
    blocks: `define d {\nwith a\nwith input as i\nwith output as o\na.v <- i.v\no.x <- a.v\no.y <- a.v * 2\n}`,
    body: `with d\nd.v = 1\no.x <- d.x\no.y <- d.y`,
    data: { x: 1, y: 2 },
    calls: { a: 1 },
  },
  "define: unread fields and inputs are dead": {
    blocks: `define d {\nwith a\nwith input as i\nwith output as o\no.x <- i.x\no.y <- a.v ?? i.y\n}`,
    body: `with d\nwith b\nd.x = 1\nd.y <- b.v\no.x <- d.x`,
    data: { x: 1 },
    calls: {},
  },
  "define: uses another, reads its input in a loop, takes a pipe": {
    blocks: `define inner {\nwith input as i\nwith output as o\no <- i.in + 1\n}\ndefine outer {\nwith inner\nwith input as i\nwith output as o\no <- i.l[] as e {\n.v <- inner:e\n.tag <- i.tag\n}\n}`,
    body: `with outer\nouter.l <- i.l\nouter.tag = "t"\no <- outer`,
    input: { l: [1] },
    data: [{ v: 2, tag: "t" }],
  },
};
