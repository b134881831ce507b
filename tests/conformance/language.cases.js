// What programs mean, and how tools are called.
import assert from "node:assert/strict";
import { sleep, withMeta, wrap } from "../support/cases.js";

const ids = (count) => Array.from({ length: count }, (_, id) => ({ id }));
const never = () => new Promise(() => {});

export default {
  // Wires and reading
  "wire: input, context, const and constants": {
    blocks: `const cfg = { "unit": "kg" }`,
    body: `with context as ctx\nwith const as k\no.a <- i.x.y\no.b <- ctx.region\no.c <- k.cfg.unit\no.d = 1.5\no.e = GET\no.f = /v1/items\no.g = null`,
    input: { x: { y: 1 } },
    context: { region: "eu" },
    data: { a: 1, b: "eu", c: "kg", d: 1.5, e: "GET", f: "/v1/items", g: null },
  },
  "wire: a missing value still makes its key": { body: `o.a <- i.nothing`, data: { a: undefined } },
  "wire: keys keep source order whatever the timing": {
    body: `with a\na._delay = 10\na.v = 1\no.slow <- a.v\no.fast = 2`,
    check: ({ data }) => assert.deepEqual(Object.keys(data), ["slow", "fast"]),
  },
  "wire: the whole output can be a scalar": { body: `o <- i.n`, input: { n: 0 }, data: 0 },
  "wire: a quoted constant stays a string": {
    body: `o.zip = "01234"\no.flag = "true"\no.lines = "a\\nb"`,
    data: { zip: "01234", flag: "true", lines: "a\nb" },
  },
  "wire: a constant can be any JSON": { body: `o.tags = ["x", { "y": [1] }]`, data: { tags: ["x", { y: [1] }] } },
  "read: a strict step fails at its reference": {
    body: `o.a <- i.x.y || "z"`,
    error: /BridgeRuntimeError: Cannot read properties of undefined \(reading 'y'\)/,
    at: "i.x.y",
  },
  "read: a missing property of a primitive fails": {
    body: `o.a <- i.x.y`,
    input: { x: false },
    error: /Cannot read properties of false \(reading 'y'\)/,
  },
  "read: length of a string and an array": {
    body: `o.s <- i.s.length\no.l <- i.l.length`,
    input: { s: "abc", l: [1] },
    data: { s: 3, l: 1 },
  },
  "read: ?. skips the rest of the path": { body: `o.a <- i.x?.y.z`, input: { x: null }, data: { a: undefined } },
  "read: steps after ?. stay strict": { body: `with a\no.v <- a?.info.name`, error: /reading 'name'/ },
  "read: ?. on a handle stops its failure": { body: `with fail\no.v <- fail?.x.y ?? "none"`, data: { v: "none" } },
  "read: ?. further on does not": { body: `with fail\no.v <- fail.x?.y`, error: /boom/, at: "fail.x?.y" },
  "read: indexes, quoted and computed keys": {
    blocks: `const rates = { "EUR": 2 }`,
    body: `with const as k\no.first <- i.l[0]\no.last <- i.l[-1]\no["odd key"] <- i.m["a.b"]\no.rate <- k.rates[i.cur]\no.none <- k.rates[i.bad]\no.safe <- i.gone?.[0]`,
    input: { l: [1, 2, 3], m: { "a.b": 4 }, cur: "EUR", bad: "constructor" },
    data: { first: 1, last: 3, "odd key": 4, rate: 2, none: undefined, safe: undefined },
  },
  "read: instances keep their getters and identity": async ({ api, execute }) => {
    class Loader {
      get size() {
        return 7;
      }
    }
    const loader = new Loader();
    const document = api.parseBridge(
      wrap(`with context as ctx\nwith t\nt.loader <- ctx.loader\no.same <- t\no.size <- ctx.loader.size`),
    );
    const { data } = await execute({
      document,
      operation: "Query.q",
      context: { loader },
      tools: { t: (input) => input.loader === loader },
    });
    assert.deepEqual(data, { same: true, size: 7 });
  },
  "read: a caller cannot change a const for later runs": async ({ api, execute }) => {
    const document = api.parseBridge(wrap(`with const as k\no.a <- k.list\no.b <- i.none ?? [1]`, `const list = [1]`));
    const { data } = await execute({ document, operation: "Query.q" });
    for (const list of [data.a, data.b]) Reflect.set(list, 0, 9);
    assert.deepEqual((await execute({ document, operation: "Query.q" })).data, { a: [1], b: [1] });
  },

  // Operators
  "op: precedence": {
    body: `o.a <- i.x + i.y * 2\no.b <- (i.x + i.y) * 2\no.c <- i.x - i.y - 1\no.d <- i.x * i.y > 5 and i.t or i.f`,
    input: { x: 2, y: 3, t: 1, f: 0 },
    data: { a: 8, b: 10, c: -2, d: true },
  },
  "op: tight spelling, remainder, minus and a leading number": {
    body: `o.a <- i.x/2\no.b <- i.x -1\no.c <- i.x % 3\no.d <- -i.x\no.e <- 100 - i.x`,
    input: { x: 4 },
    data: { a: 2, b: 3, c: 1, d: -4, e: 96 },
  },
  "op: arithmetic on a missing value is null": {
    body: `o.a <- i.x * 2\no.b <- i.x * 2 ?? -1`,
    data: { a: null, b: -1 },
  },
  "op: + adds numeric strings": { body: `o.a <- i.x + i.y`, input: { x: "1", y: "2" }, data: { a: 3 } },
  "op: not binds tighter than and": {
    body: `o.a <- not i.banned and i.verified\no.b <- i.verified or not i.banned\no.c <- not i.n == 2`,
    input: { banned: false, verified: false, n: 1 },
    data: { a: false, b: true, c: true },
  },
  "op: a missing value passes no threshold": {
    body: `o.a <- i.n <= 5\no.b <- i.gone <= 5\no.c <- i.blank <= 5\no.d <- i.n >= 0`,
    input: { n: null, blank: "" },
    data: { a: false, b: false, c: false, d: false },
  },
  "op: dates as text, numbers as numbers": {
    body: `o.a <- i.d1 < i.d2\no.b <- i.n1 < i.n2`,
    input: { d1: "2024-05-01", d2: "2025-01-01", n1: "9", n2: "10" },
    data: { a: true, b: true },
  },
  "op: equality is strict, but missing equals null": {
    body: `o.a <- i.n == "1"\no.b <- i.gone == null\no.c <- i.gone != null\no.d <- i.zero == null`,
    input: { n: 1, zero: 0 },
    data: { a: false, b: true, c: false, d: false },
  },
  "op: || and ?? mix left to right": {
    body: `o.a <- i.zero || "x"\no.b <- i.zero ?? "x"\no.c <- i.gone ?? i.zero || "x"\no.d <- i.gone || i.empty ?? "x"`,
    input: { zero: 0, empty: "" },
    data: { a: "x", b: 0, c: "x", d: "" },
  },
  "op: a fallback covers the whole ternary": {
    body: `o.a <- i.t ? i.gone : 2 ?? 3`,
    input: { t: true },
    data: { a: 3 },
  },
  "op: nested ternaries with expressions": {
    body: `o.a <- i.n > 9 ? "big" : i.n > 4 ? i.n * 2 : "small"`,
    input: { n: 5 },
    data: { a: 10 },
  },
  "op: nothing unneeded is called": {
    body: `with a\nwith b\nwith c\no.x <- i.t or a.v\no.y <- i.f and b.v\no.z <- i.t ? 1 : c.v\no.w <- i.t ?? a.v catch b.v`,
    input: { t: true, f: false },
    data: { x: true, y: false, z: 1, w: true },
    calls: {},
  },
  "op: catch takes null, a reference or JSON": {
    body: `with fail\nwith a\na.v = 1\no.x <- fail.v catch null\no.y <- fail.v catch a.v\no.z <- fail.v catch { "k": [] }`,
    data: { x: null, y: 1, z: { k: [] } },
    calls: { fail: 1, a: 1 },
  },
  "op: || does not stop a failure": {
    body: `with fail\no.x <- fail.v || "x"`,
    error: /BridgeRuntimeError: boom/,
    at: "fail.v",
  },
  "op: catch stops a throw": { body: `o.x <- i.gone ?? throw "no" catch "caught"`, data: { x: "caught" } },
  "op: a literal catch before a comparison groups left": {
    body: `with fail\nwith a\na.score = 20\no.down <- fail.score catch 100 > 80\no.up <- a.score catch 100 > 80`,
    data: { down: true, up: false },
  },
  "template: values, escapes and pipes": {
    body: `with std.str.toUpperCase as up\no.a <- "{i.n}|{i.gone}|{up:i.s}|\\{x}"`,
    input: { n: 0, s: "q" },
    data: { a: "0||Q|{x}" },
  },
  "template: JSON escapes, objects and expressions": {
    body: `o.a <- "say \\"{i.s}\\"\\n{i.o} {i.n + 1}"`,
    input: { s: "hi", o: { k: 1 }, n: 1 },
    data: { a: `say "hi"\n{"k":1} 2` },
  },
  "template: not after =": { body: `o.a = "{i.n}"`, input: { n: 1 }, data: { a: "{i.n}" } },
  "template: in a throw": {
    body: `o.a <- i.gone ?? throw "no user {i.id}"`,
    input: { id: 7 },
    error: /no user 7/,
    at: `throw "no user {i.id}"`,
  },
  "template: a tool's escape covers placeholders, not constants or aliases": {
    blocks: `const root = "a/b"`,
    body: `with t as x\nwith t as y\nwith const as k\nx.path <- "/{k.root}/{i.id}"\nalias raw <- "/{i.id}"\ny.path <- raw\no.x <- x.path\no.y <- y.path`,
    input: { id: "c/d" },
    tools: { t: withMeta({ escape: { path: encodeURIComponent } }, (input) => input) },
    data: { x: "/a/b/c%2Fd", y: "/c/d" },
  },

  // Objects
  "object: path blocks": {
    body: `with a\na.body {\n.user {\n.id <- i.id\n}\n.on = true\n}\no.r {\n.all <- a.body\n}`,
    input: { id: 1 },
    data: { r: { all: { user: { id: 1 }, on: true } } },
  },
  "object: the later of a spread and a wire wins": {
    body: `o.x {\n.early = 0\n... <- i.src\n.late = 0\n}`,
    input: { src: { early: 1, late: 1, other: 1 } },
    data: { x: { early: 1, late: 0, other: 1 } },
  },
  "object: a spread of a non-object adds nothing": {
    body: `o {\n... <- i.l\n... <- i.gone\n.k = 1\n}`,
    input: { l: [1] },
    data: { k: 1 },
  },
  "object: named wires extend a copy of a whole value": {
    body: `o.user <- i.u\no.user.role = "admin"\no.original <- i.u`,
    input: { u: { id: 1 } },
    data: { user: { id: 1, role: "admin" }, original: { id: 1 } },
  },
  "object: a spread never sets the prototype": {
    body: `o {\n... <- i.src\n}`,
    input: { src: JSON.parse(`{"__proto__": {"admin": true}, "k": 1}`) },
    data: { k: 1 },
  },
  "overdefined: free sources first, and 0 counts": {
    body: `with a\no.x <- a.v\no.x <- i.v`,
    input: { v: 0 },
    data: { x: 0 },
    calls: {},
  },
  "overdefined: sync before async": {
    body: `with a\nwith sync\na.v = 1\nsync.v = 2\no.x <- a.v\no.x <- sync.v`,
    data: { x: 2 },
    calls: { sync: 1 },
  },
  "overdefined: a declared cost": {
    body: `with sync\nwith cheap\nsync.v = 1\no.x <- sync.v\no.x <- cheap`,
    tools: { cheap: withMeta({ cost: 0 }, async () => 2) },
    data: { x: 2 },
    calls: { cheap: 1 },
  },
  "overdefined: a pipe and an alias cost what they call": {
    body: `with double\nalias d <- double:i.n\no.x <- d\no.x <- double:i.n\no.x <- i.n`,
    input: { n: 1 },
    data: { x: 1 },
    calls: {},
  },
  "overdefined: a failure moves on": { body: `with fail\nwith a\na.v = 1\no.x <- fail.v\no.x <- a.v`, data: { x: 1 } },
  "overdefined: with no value the failure stands": {
    body: `with fail\nwith a\no.x <- fail.v\no.x <- a.v`,
    error: /boom/,
    calls: { fail: 1, a: 1 },
  },
  "overdefined: a tool's input": {
    body: `with a\nwith b\na.v <- b.v\na.v <- i.v\no.x <- a.v`,
    input: { v: 1 },
    data: { x: 1 },
    calls: { a: 1 },
  },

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

  // Arrays
  "array: nested, with outer names and shadowing": {
    body: `with a\na.v = 9\no <- i.l[] as e {\n.id <- e.id\n.s <- e.s[] as a {\n.outer <- e.id\n.v <- a.v\n}\n.t <- a.v\n}`,
    input: {
      l: [
        { id: 1, s: [{ v: 2 }] },
        { id: 3, s: [] },
      ],
    },
    data: [
      { id: 1, s: [{ outer: 1, v: 2 }], t: 9 },
      { id: 3, s: [], t: 9 },
    ],
    calls: { a: 1 },
  },
  "array: what is not an array maps to null": {
    body: `o.a <- i.gone[] as e {\n.v <- e\n}\no.b <- i.s[] as e {\n.v <- e\n}\no.c <- i.l[] as e {\n.v <- e\n}`,
    input: { s: "text", l: [] },
    data: { a: null, b: null, c: [] },
  },
  "array: a null element reads as undefined": {
    body: `o <- i.l[] as e {\n.v <- e.x.y\n}`,
    input: { l: [null] },
    data: [{ v: undefined }],
  },
  "array: an element field named like the source": {
    body: `o.r <- i.data[] as e {\n.data <- e.data\n}`,
    input: { data: [{ data: 1 }] },
    data: { r: [{ data: 1 }] },
  },
  "array: an outer node is not called for no elements": {
    body: `with a\no <- i.l[] as e {\n.v <- a.v\n}`,
    input: { l: [] },
    data: [],
    calls: {},
  },
  "array: as a fallback, with a catch": {
    body: `with fail\no.a <- i.gone[] as e {\n.v <- e\n} ?? i.l[] as e {\n.w <- e\n}\no.b <- fail.l[] as e {\n.v <- e\n} catch []`,
    input: { l: [1] },
    data: { a: [{ w: 1 }], b: [] },
  },
  "array: continue and break": {
    body: `o.c <- i.l[] as e {\n.v <- e.v ?? continue\n}\no.b <- i.l[] as e {\n.v <- e.v ?? break\n}`,
    input: { l: [{ v: 1 }, {}, { v: 3 }] },
    data: { c: [{ v: 1 }, { v: 3 }], b: [{ v: 1 }] },
  },
  "array: continue 2 and break 2": {
    body: `o.c <- i.l[] as e {\n.s <- e[] as n {\n.v <- n ?? continue 2\n}\n}\no.b <- i.l[] as e {\n.s <- e[] as n {\n.v <- n ?? break 2\n}\n}`,
    input: { l: [[1], [2, null], [3]] },
    data: { c: [{ s: [{ v: 1 }] }, { s: [{ v: 3 }] }], b: [{ s: [{ v: 1 }] }] },
  },
  "array: break holds in a long list": {
    body: `o <- i.l[] as e {\n.v <- e ?? break\n}`,
    input: { l: [1, null, ...Array(5000).fill(2)] },
    data: [{ v: 1 }],
  },
  "array: a guard spares the element's calls": {
    body: `o <- i.l[] as e {\nwith a\na.id <- e.id\n.name <- a.id\n.id <- e.id ?? continue\n}`,
    input: { l: [{}, { id: 1 }] },
    data: [{ name: 1, id: 1 }],
    calls: { a: 1 },
  },
  "array: the selection does not change the rows": {
    body: `o <- i.l[] as e {\n.name <- e.name\n.id <- e.id ?? continue\n}`,
    input: { l: [{ name: "x" }, { id: 1, name: "y" }] },
    fields: ["name"],
    data: [{ name: "y" }],
  },
  "array: continue from a tool's input, past a catch": {
    body: `o <- i.l[] as e {\nwith a\na.id <- e.id ?? continue\n.id <- a.id catch "caught"\n}`,
    input: { l: [{}, { id: 1 }] },
    data: [{ id: 1 }],
    calls: { a: 1 },
  },
  "array: catch continue drops failed elements": {
    body: `o <- i.l[] as e {\nwith a\na <- e\n.first <- a.id\n.id <- a.id catch continue\n}`,
    input: { l: [{ _error: "x" }, { id: 1 }] },
    data: [{ first: 1, id: 1 }],
  },
  "array: failures after a break are dropped": {
    body: `o <- i.l[] as e {\nwith a\na <- e\n.id <- a.id ?? break\n}`,
    input: { l: [{ id: 1 }, { _delay: 5 }, { _error: "late" }] },
    data: [{ id: 1 }],
    calls: { a: 3 },
  },

  // Failures and halts
  "failure: the first in source order, whatever the timing": {
    body: `with a\nwith b\na._delay = 15\na._error = "first"\nb._error = "second"\no.x <- a.v\no.y <- b.v`,
    error: /first/,
    at: "a.v",
    calls: { a: 1, b: 1 },
  },
  "failure: the first element's": {
    body: `o <- i.l[] as e {\nwith a\na <- e\n.v <- a.v\n}`,
    input: { l: [{ _delay: 15, _error: "zero" }, { _error: "one" }] },
    error: /zero/,
  },
  "failure: points at the read of the failed call, with cause and traces": {
    body: `with fail\nwith a\na.v <- fail.code\no.x <- a.v`,
    options: { trace: "basic" },
    error: /BridgeRuntimeError: boom/,
    at: "fail.code",
    calls: { fail: 1 },
    check: ({ error }) =>
      assert.deepEqual([error.cause.message, error.traces.map((t) => [t.tool, t.error])], ["boom", [["fail", "boom"]]]),
  },
  "failure: partial success lists paths": {
    body: `with fail\no.ok = 1\no.bad <- fail.v\no.l <- i.l[] as e {\n.v <- e.x.y\n}`,
    input: { l: [{ x: { y: 1 } }, {}] },
    options: { partialSuccess: true },
    data: { ok: 1, bad: null, l: [{ v: 1 }, { v: null }] },
    check: ({ errors }) =>
      assert.deepEqual(
        errors.map((e) => e.path),
        [["bad"], ["l", 1, "v"]],
      ),
  },
  "timeout: a failure that aborts the call": {
    body: `with t\no.x <- t.v`,
    tools: { t: never },
    options: { toolTimeoutMs: 20 },
    error: /BridgeTimeoutError: Tool "t" timed out after 20ms/,
    check: ({ log }) => assert.ok(log[0].context.signal.aborted),
  },
  "timeout: can be caught": {
    body: `with t\no.x <- t.v catch "late"`,
    tools: { t: never },
    options: { toolTimeoutMs: 20 },
    data: { x: "late" },
  },
  "panic: nothing catches it": {
    body: `alias p <- i.gone ?? panic "stop"\no.x <- p?.v catch 1`,
    options: { partialSuccess: true },
    error: /BridgePanicError: stop/,
    at: `panic "stop"`,
  },
  "panic: aborts calls in flight and starts no more": {
    body: `with hang\nwith a\nwith b\nwith c\nb._delay = 20\nc.v <- b.v\no.h <- hang.v\no.c <- c.v\no.p <- a.v ?? panic "stop"`,
    tools: { hang: never },
    options: { toolTimeoutMs: 2000 },
    error: /BridgePanicError: stop/,
    check: async ({ log }) => {
      assert.ok(log.find((call) => call.name === "hang").context.signal.aborted);
      await sleep(40);
      assert.ok(!log.some((call) => call.name === "c"));
    },
  },
  "abort: before the run, nothing is called": {
    body: `with a\no.x <- a?.v catch 1`,
    options: () => ({ signal: AbortSignal.abort() }),
    error: /BridgeAbortError/,
    calls: {},
  },
  "abort: at once, though the tool ignores it": {
    body: `with t\no.x <- t.v catch 1`,
    tools: { t: never },
    options: () => ({ signal: AbortSignal.timeout(20), toolTimeoutMs: 2000 }),
    error: /BridgeAbortError/,
  },

  // Observing
  "trace: names the block and the function": {
    blocks: `tool t from a { .v = 1 }`,
    body: `with t\nwith std.str.trim as trim\no.x <- t.v\no.y <- trim:i.s`,
    options: { trace: "full" },
    check: ({ traces }) =>
      assert.deepEqual(
        traces.map(({ tool, fn, input, output }) => ({ tool, fn, input, output })),
        [{ tool: "t", fn: "a", input: { v: 1 }, output: { v: 1 } }],
      ),
  },
  "trace id: decodes to the branches taken": async ({ api, execute }) => {
    const document = api.parseBridge(wrap(`o.x <- i.t ? 1 : 2\no.y <- i.gone ?? 3`));
    const manifest = api.buildTraversalManifest(document, "Query.q");
    const { executionTraceId } = await execute({ document, operation: "Query.q", input: { t: false } });
    const kinds = api.decodeExecutionTrace(manifest, executionTraceId).map((entry) => entry.kind);
    assert.ok(kinds.includes("else") && kinds.includes("fallback") && !kinds.includes("then"));
  },
  "error frame: file, position and carets": async ({ api, execute }) => {
    const document = api.parseBridge(wrap(`o.x <- i.a.b`), { filename: "f.bridge" });
    const text = api.formatBridgeError(await execute({ document, operation: "Query.q" }).catch((error) => error));
    assert.match(text, /--> f\.bridge:6:8\n[^]*6 \| o\.x <- i\.a\.b\n +\| {8}\^{5}(\n|$)/);
  },
  "audit: logs through the logger": async ({ api, execute }) => {
    const lines = [];
    const document = api.parseBridge(wrap(`with std.audit as log\nlog.level = "warn"\nlog.who <- i.who\nforce log`));
    await execute({
      document,
      operation: "Query.q",
      input: { who: "x" },
      logger: { warn: (...args) => lines.push(args) },
    });
    assert.deepEqual(lines, [[{ who: "x" }, "[bridge:audit]"]]);
  },
  "std: arrays": {
    body: `with std.arr.filter as f\nwith std.arr.find as g\nwith std.arr.first as h\nwith std.arr.toArray as t\nf.k = 1\ng.k = 2\no.f <- f:i.l\no.g <- g:i.l\no.h <- h:i.n\no.t <- t:i.n`,
    input: { l: [null, { k: 1 }, { k: 2 }], n: 5 },
    data: { f: [{ k: 1 }], g: { k: 2 }, h: undefined, t: [5] },
  },
};
