// `require`, `after` and `when`.
import assert from "node:assert/strict";
import { rows } from "./rows.js";

const pay = `with b as pay\npay.cents = 5\nforce pay\n`;
const logs =
  (name) =>
  async ({ log }) => (await new Promise(setImmediate), log.push(name), [...log]);
const withLog = () => ({ context: { log: [] } });

export default {
  "a require that calls holds the write back": {
    body: `${pay}with a\na.ok = false\na._delay = 5\nrequire a.ok else throw "no"`,
    error: /: no$/,
    calls: { a: 1 },
  },
  "once a require has passed the rest runs": {
    body: `${pay}require i.n > 0 else throw "no"\no.c <- pay.cents`,
    input: { n: 1 },
    data: { c: 5 },
    calls: { b: 1 },
  },
  "a require holds whatever is requested, and under partialSuccess": {
    body: `require i.admin else throw "no"\no.x = 1`,
    fields: ["x"],
    options: { partialSuccess: true },
    error: /: no$/,
  },
  "requires go in source order, one at a time": {
    body: `with a\na.ok = true\nrequire i.ok else throw "first"\nrequire a.ok else throw "second"`,
    error: /first/,
    calls: {},
  },
  "a require goes before a guard": {
    body: `alias g <- i.x ?? throw "guard"\nforce g\nrequire i.ok else throw "require"`,
    error: /require/,
  },
  "a require holds fire-and-forget work back": {
    body: `with a\nforce a catch null\nrequire i.ok else throw "no"`,
    error: /: no$/,
    calls: {},
  },
  "a require whose condition fails has not passed": {
    body: `${pay}with fail\nrequire fail.ok else throw "no"`,
    error: /boom/,
    calls: { fail: 1 },
  },
  ...Object.fromEntries(
    ["false", "true", 1, [], {}].map((admin) => [
      `a require does not take ${JSON.stringify(admin)} for true`,
      { body: `${pay}require i.admin else throw "no"`, input: { admin }, error: /true or false/, calls: {} },
    ]),
  ),
  "require else continue": {
    body: `o <- i.rows[] as r {\nrequire r.n == 1 else continue\n.s <- r.sku\n}`,
    input: { rows },
    data: [{ s: "cup" }, { s: "tray" }],
  },
  "require else break starts nothing of the later elements": {
    body: `with a\no <- i.rows[] as r {\nrequire r.n == 2 else break\n.s <- a(v: r.sku).v\n}`,
    input: { rows },
    data: [{ s: "tea" }],
    calls: { a: 1 },
  },
  "a define's require fails its read": {
    blocks: `define safe {\nrequire input.ok else throw "no"\noutput.v = 1\n}`,
    body: `o <- [safe(ok: true).v, safe(ok: false).v catch "refused"]`,
    data: [1, "refused"],
  },
  "on error does not cover a tool block's require": {
    blocks: `tool safe from a {\nrequire context.token != null else throw "sign in"\non error = {}\n}`,
    body: `with safe\no <- safe`,
    error: /sign in/,
    calls: {},
  },
  "a tool block inherits requires": {
    blocks: `tool base from a { require context.ok else throw "no" }\ntool child from base { .p = 1 }`,
    body: `o <- child()`,
    error: /: no$/,
    calls: {},
  },

  "after waits, with no wire between": {
    tools: { first: logs(1), second: async ({ log }) => [...log, 2] },
    body: `with first\nwith second after first\nfirst.log <- context.log\nsecond.log <- context.log\no <- second`,
    options: withLog,
    data: [1, 2],
  },
  "after holds for calls and pipes, and for defines": {
    tools: { first: logs(1), copy: async (input) => [...input.in] },
    blocks: `define count { output <- input.in.length }`,
    body: `with first\nwith copy after first\nwith count after first\nfirst.log <- context.log\no <- [copy(context.log), copy:context.log, count(context.log)]`,
    options: withLog,
    data: [[1], [1], 1],
    calls: { first: 1, copy: 2 },
  },
  "a failure before after stops the second write": {
    body: `with fail\nwith b after fail\nforce fail\nforce b`,
    error: /boom/,
    calls: { fail: 1 },
  },
  "on error does not cover what after waits for": {
    blocks: `tool t from b { on error = {} }`,
    body: `with fail\nwith t after fail\no <- t`,
    error: /boom/,
    calls: { fail: 1 },
  },
  "after waits for an alias": {
    body: `alias ok <- i.ok or throw "no"\nwith b after ok\no <- b`,
    error: /: no$/,
    calls: {},
  },
  "after calls nothing for a tool that is not needed": {
    body: `with a\nwith b after a\no.x = 1\no.y <- b`,
    fields: ["x"],
    calls: {},
  },
  "after counts toward cycles": {
    body: `with a after b\nwith b\nb.v <- a.v\no <- a`,
    error: /BridgePanicError.*Circular/,
  },

  "when forces or does not": {
    body: `with a\nwith b\nforce a when i.x\nforce b when i.y`,
    input: { x: true },
    data: {},
    calls: { a: 1 },
  },
  "a failure of when is one of the force": {
    body: `with a\nforce a when i.x`,
    input: { x: "yes" },
    error: /true or false/,
    calls: {},
  },
  "catch null covers when too": {
    body: `with a\nwith b\nforce a catch null when i.x\nforce b catch null when i.y`,
    input: { x: "yes", y: true },
    data: {},
    check: ({ log }) =>
      assert.deepEqual(
        log.map(({ name }) => name),
        ["b"],
      ),
  },
};
