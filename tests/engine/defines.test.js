import { testCases } from "../support/cases.js";

const define = (name, body) => `define ${name} {\nwith input as i\nwith output as o\n${body}\n}\n`;
const rows = define(
  "d",
  `o.rows <- i.l[] as e {\nwith a\nwith b\na.v <- e\nb.v <- e\n.x <- a.v\n.again <- a.v\n.y <- b.v\n}`,
);

testCases({
  "requested fields reach into a define's array": {
    blocks: rows,
    body: `with d\nd <- i\no.r <- d.rows`,
    input: { l: [1] },
    fields: ["r.x"],
    data: { r: [{ x: 1 }] },
    calls: { a: 1 },
  },
  "two demands on one mapping share its nodes, and each gets only its own fields": {
    blocks: rows,
    body: `with d\nd <- i\no.p <- d.rows\no.q <- d.rows`,
    input: { l: [1, 2] },
    fields: ["p.x", "q.again"],
    data: { p: [{ x: 1 }, { x: 2 }], q: [{ again: 1 }, { again: 2 }] },
    calls: { a: 2 },
  },
  "laziness passes through nested defines and their inputs": {
    blocks: define("inner", `o <- i`) + define("outer", `with inner\ninner <- i\no.all <- inner`),
    body: `with outer\nwith a\nwith fail\na.v = 1\nouter.x <- a.v\nouter.y <- fail.v\no.x <- outer.all.x`,
    data: { x: 1 },
    calls: { a: 1 },
  },
  "one failed field of a define leaves the others standing": {
    blocks: define("d", `with fail\no.ok = 1\no.bad <- fail.v`),
    body: `with d\no.ok <- d.ok\no.safe <- d?.bad\no.all <- d`,
    options: { partialSuccess: true },
    data: { ok: 1, safe: undefined, all: { ok: 1, bad: null } },
    errors: ["all.bad: boom"],
    calls: { fail: 1 },
  },
  "partialSuccess reaches through a define that has a spread": {
    blocks: define("d", `o.l <- i.l[] as e { .v <- e ?? throw "gap" }\n... <- context`),
    body: `with d\nd <- i\no.l <- d.l`,
    input: { l: [1, null] },
    options: { partialSuccess: true },
    data: { l: [{ v: 1 }, { v: null }] },
    errors: ["l.1.v: gap"],
  },
  "a define's force runs once it is read, and not before": {
    blocks: define("d", `with a\nforce a\no.x = 1\no.y = 2`),
    body: `with d\nwith d as unread\no.x <- d.x\no.y <- d.y\no.z <- true ? 0 : unread.x`,
    data: { x: 1, y: 2, z: 0 },
    calls: { a: 1 },
  },
  "a define's guard stops its calls": {
    blocks: define("d", `with a\nalias ok <- i.n > 0 || throw "refused"\nforce ok\no.v <- a.v`),
    body: `with d\nd.n = 0\no.v <- d.v`,
    error: /refused/,
    calls: {},
  },
  "forcing a define evaluates all of it": {
    blocks: define("d", `with a\no.v <- a.v`),
    body: `with d\nforce d`,
    data: {},
    calls: { a: 1 },
  },
  "memoize is shared by every use of the define": {
    blocks: define("d", `with a memoize\na.v <- i.in\no <- a.v`),
    body: `with d\no.x <- d:1\no.y <- d:1\no.z <- d:2`,
    data: { x: 1, y: 1, z: 2 },
    calls: { a: 2 },
  },
  "a passthrough gives the whole result": {
    source: `version 1.5 bridge Query.q with a`,
    input: { k: 1 },
    data: { k: 1 },
  },
  "on error does not cover a tool that the host lacks": {
    blocks: `tool t from ghost { on error = 1 }`,
    body: `with t\no <- t`,
    error: /No tool found for "ghost"/,
  },
  "parent is there in bridges and defines": {
    blocks: define("d", `with parent\no <- parent.id`),
    body: `with d\no.id <- d`,
    options: { parent: { id: 3 } },
    data: { id: 3 },
  },
});
