import assert from "node:assert/strict";
import { testCases, withMeta } from "../support/cases.js";

const partial = { partialSuccess: true };
const circular = {};
circular.self = circular;
const broken = {
  get boom() {
    throw new Error("getter");
  },
};
const keysOf =
  (expected) =>
  ({ data }) =>
    assert.deepEqual(Object.keys(data), expected);

testCases({
  "a getter that throws is a failure at its reference": {
    body: `o.x <- i.b.boom`,
    input: { b: broken },
    error: /getter/,
    at: "i.b.boom",
  },
  "a getter that throws can be caught, in a spread too": {
    body: `o.x <- i.b.boom catch 1\no.y { ... <- i.b }`,
    input: { b: broken },
    options: partial,
    data: { x: 1, y: null },
    errors: ["y: getter"],
  },
  "a bad step does not quote the user's string": {
    body: `o.x <- i.s.nope`,
    input: { s: "secret" },
    error: /of a string \(reading 'nope'\)/,
  },
  "?. on a primitive gives undefined, and the next step is strict": {
    body: `o.a <- i.n?.x\no.b <- i.n?.x.y catch "strict"`,
    input: { n: 5 },
    data: { a: undefined, b: "strict" },
  },
  "an element that is a primitive is strict": {
    body: `o <- i.l[] as e { .v <- e.x }`,
    input: { l: [5] },
    error: /of 5 \(reading 'x'\)/,
  },
  "paths and mappings on number constants": {
    blocks: `const n = -1`,
    body: `alias m <- 5\no.a <- const.n?.x\no.b <- m[] as e { .v = 1 }\no.c <- m.x catch "no"`,
    data: { a: undefined, b: null, c: "no" },
  },
  "a computed key after ?. is not evaluated when the path is skipped": {
    body: `with a\no.x <- i.gone?.list[a.v].deep`,
    data: { x: undefined },
    calls: {},
  },
  "a computed key counts from the end, and finds nothing for null or an object": {
    body: `o.a <- i.l[i.n]\no.b <- i.m[i.gone]\no.c <- i.m[i.m]`,
    input: { l: [1, 2], n: -1, m: { undefined: 1 } },
    data: { a: 2, b: undefined, c: undefined },
  },
  "all consts at once, by a computed key": {
    blocks: `const x = 1\nconst y = [2]`,
    body: `o.a <- const[i.k]`,
    input: { k: "y" },
    data: { a: [2] },
  },
  "a __proto__ key in a constant stays data": {
    body: `o.x = { "__proto__": { "admin": true } }`,
    check: ({ data }) => assert.deepEqual([Object.keys(data.x), data.x.admin], [["__proto__"], undefined]),
  },
  "operators on dates, booleans, bigints and the rest": {
    body: `o.a <- i.d - 1\no.b <- i.t + i.big\no.c <- i.l * 1\no.d <- i.d < 6\no.e <- -i.gone\no.f <- "10" < "9x"`,
    input: { d: new Date(5), t: true, big: 2n, l: [] },
    data: { a: 4, b: 3, c: NaN, d: true, e: null, f: true },
  },
  "a template prints dates and bigints, and fails on a cycle": {
    body: `o.a <- "{i.d} {i.o}"\no.b <- "{i.c}" catch "cycle"`,
    input: { d: new Date(0), o: [1n], c: circular },
    data: { a: `1970-01-01T00:00:00.000Z ["1"]`, b: "cycle" },
  },
  "escape reaches templates in branches and pipes, but not conditions": {
    body: `with t as x\nwith t as y\nwith std.str.trim\nx.path <- "{i.id}" == "a/b" ? "/{i.id}" : "no"\ny.path <- trim:" /{i.id}"\no.x <- x.path\no.y <- y.path`,
    input: { id: "a/b" },
    tools: { t: withMeta({ escape: { path: encodeURIComponent } }, (input) => input) },
    data: { x: "/a%2Fb", y: "/a%2Fb" },
  },
  "escape is given the text so far": {
    body: `with t\nt.q <- "a{i.x}b{i.x}"\no <- t.q`,
    input: { x: 1 },
    tools: { t: withMeta({ escape: { q: (text, before) => `${text}(${before})` } }, (input) => input) },
    data: "a1(a)b1(a1(a)b)",
  },

  "named wires win over a whole value written after them": {
    body: `o.a = 1\no <- i`,
    input: { z: 0, a: 0 },
    data: { z: 0, a: 1 },
    check: keysOf(["z", "a"]),
  },
  "a key keeps its first place across a spread": {
    body: `o.a.x = 1\n... <- i\no.a.y = 2`,
    input: { b: 0, a: 0 },
    data: { a: { x: 1, y: 2 }, b: 0 },
    check: keysOf(["a", "b"]),
  },
  "an empty path block makes its object": { body: `o.a { }`, data: { a: {} } },
  "a masking wire hides a spread's key even when it is not requested": {
    body: `o <- i\no.password = "***"`,
    input: { name: "n", password: "p" },
    fields: ["name"],
    data: { name: "n" },
  },
  "a later layer's object merges, and its text replaces": {
    blocks: `tool t from a { .h.k = 1 .h.j = 1 .body.a = 1 }`,
    body: `with t\nt.h <- i.h\nt.body = "text"\no <- t`,
    input: { h: { j: 2 } },
    data: { h: { k: 1, j: 2 }, body: "text" },
  },
  "pinned keys pass to a bare host function, and by name": {
    blocks: `tool t from call { .host = "ours" }`,
    body: `with call\nwith t\nwith t as named\ncall <- i\nt { ... <- i }\nnamed.host <- i.host\no.a <- call.host\no.b <- t.host\no.c <- named.host`,
    input: { host: "theirs" },
    tools: { call: withMeta({ pinned: ["host"] }, (input) => input) },
    data: { a: "theirs", b: "ours", c: "theirs" },
  },
  "each pipe gets objects of its own, and shares the handle's calls": {
    body: `with t\nwith double\nt.nested.n <- double:1\nt.rows <- i.l[] as e { with a .v <- a }\no <- i.l[] as e { .n <- t:e }`,
    input: { l: [1, 2] },
    tools: { t: (input) => [++input.nested.n, input.rows.push(0)] },
    data: [{ n: [3, 3] }, { n: [3, 3] }],
    calls: { double: 1, a: 2, t: 2 },
  },
  "with no value, an overdefined target keeps its last wire's": {
    body: `o.x <- i.gone\no.x <- i.none`,
    input: { none: null },
    data: { x: null },
  },
  "2,000 wires to one target": { body: `${"o.x <- i.gone\n".repeat(2000)}o.x = 1`, data: { x: 1 } },

  "the first failure follows source order across nested targets": {
    body: `o.a.x = 1\no.b <- throw "second wire"\no.a.y <- throw "third wire"`,
    error: /second wire/,
  },
  "errors are listed in source order across nested targets": {
    body: `o.a.x <- throw "1"\no.b <- throw "2"\no.a.y <- throw "3"`,
    options: partial,
    data: { a: { x: null, y: null }, b: null },
    errors: ["a.x: 1", "b: 2", "a.y: 3"],
  },
  "a force fails the run in its source order": { body: `with fail\no.x <- throw "field"\nforce fail`, error: /field/ },
  "with partialSuccess a failed force still fails the run": {
    body: `with fail\no.x <- throw "field"\nforce fail`,
    options: partial,
    error: /boom/,
    at: "force fail",
  },
  "partialSuccess lists nothing when nothing failed": { body: `o.x = 1`, options: partial, data: { x: 1 }, errors: [] },
  "partialSuccess never hands a tool half a value": {
    body: `with a\nalias rows <- i.l[] as e { .v <- e ?? throw "gap" }\na.rows <- rows\no.rows <- rows\no.sent <- a`,
    input: { l: [1, null] },
    options: partial,
    data: { rows: [{ v: 1 }, { v: null }], sent: null },
    errors: ["rows.1.v: gap", "sent: gap"],
    calls: {},
  },
  "partialSuccess stops at a catch over the mapping": {
    body: `o.l <- i.l[] as e { .v <- e ?? throw "gap" } catch []`,
    input: { l: [1, null] },
    options: partial,
    data: { l: [] },
    errors: [],
  },
  "a failed filter or force nulls its element, at its index among those kept": {
    body: `o <- i.l[] as e {\nwith a\na <- e\nforce a\n.id <- e.k.id ?? continue\n}`,
    input: { l: [{ k: {} }, {}, { k: { id: 1 }, _error: "x" }, { k: { id: 2 } }] },
    options: partial,
    data: [null, null, { id: 2 }],
    errors: ["0: Cannot read properties of undefined (reading 'id')", "1: x"],
  },
});
