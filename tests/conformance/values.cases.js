// Wires, operators and objects.
import assert from "node:assert/strict";
import { withMeta, wrap } from "../support/cases.js";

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
};
