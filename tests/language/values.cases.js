// Lists, objects, calls and paths.
import assert from "node:assert/strict";
import { withMeta } from "../support/cases.js";

const find = withMeta({ escape: { q: (text) => `<${text}>` }, pinned: ["url"] }, async (input) => input);
const partly = { partialSuccess: true };

export default {
  "a list holds sources, spreads and templates": {
    body: `o <- [i.a, ...i.more, ...i.none, ...null, "n{i.a}",]`,
    input: { a: 1, more: [2, [3]] },
    data: [1, 2, [3], "n1"],
  },
  "a list's items run at the same time": {
    tools: { meet: async ({ gate }) => (gate.open ? gate.open("second") : new Promise((open) => (gate.open = open))) },
    body: `with meet\no <- [meet(gate: context.gate), meet(gate: context.gate) ?? "opened"]`,
    options: () => ({ context: { gate: {} } }),
    data: ["second", "opened"],
  },
  "a list is new for each run and each element": {
    body: `o <- i.l[] as x => [1]`,
    input: { l: [0, 0] },
    check: ({ data }) => assert.ok(data[0] !== data[1] && !Object.isFrozen(data[0])),
  },
  ...Object.fromEntries(
    Object.entries({ text: "ab", "an object": { length: 1 }, "a number": 0, "a boolean": false }).map(([type, a]) => [
      `spreading ${type} into a list fails`,
      { body: `o <- [...i.a]`, input: { a }, error: new RegExp(`needs a list, but this is ${type}`), at: "...i.a" },
    ]),
  ),
  "a list's item fails alone": {
    body: `with fail\no.l <- [1, fail.v]`,
    options: partly,
    data: { l: [1, null] },
    errors: ["l.1: boom"],
  },
  "a failed spread fails its whole list": {
    body: `with fail\no.l <- [1, ...fail.v]`,
    options: partly,
    data: { l: null },
    errors: ["l: boom"],
  },
  "demand passes through a list": {
    body: `with a\no <- [{ x: 1, y: a.v }]`,
    fields: ["x"],
    data: [{ x: 1 }],
    calls: {},
  },
  "after = there is only JSON": { body: `o.l = ["{i.a}"]`, input: { a: 1 }, data: { l: ["{i.a}"] } },

  "an object has keys of every kind": {
    body: `o <- { a: 1, "b {c}": i.x, [i.k]: true, [7]: "n", ...i.rest, z: 9 }`,
    input: { x: 2, k: "d", rest: { a: 5, z: 0 } },
    data: { a: 5, "b {c}": 2, d: true, 7: "n", z: 9 },
  },
  "of a computed and a fixed key the later wins": {
    body: `o <- [{ a: 1, [i.k]: 2 }, { [i.k]: 2, a: 1 }]`,
    input: { k: "a" },
    data: [{ a: 2 }, { a: 1 }],
  },
  "a computed __proto__ fails": {
    body: `o <- { [i.k]: { admin: true } }`,
    input: { k: "__proto__" },
    error: /BridgeRuntimeError.*__proto__/,
    at: "i.k",
  },
  "a computed key that is absent fails": { body: `o <- { [i.k]: 1 }`, error: /text or a number, but this is absent/ },
  "a spread leaves out an own __proto__": {
    body: `o <- { ...i.given }`,
    input: { given: JSON.parse(`{ "__proto__": { "admin": true }, "a": 1 }`) },
    data: { a: 1 },
  },
  "a fixed key cannot be written twice": { body: `o <- { a: 1, "a": 2 }`, syntaxError: /"a"/ },
  "an object is lazy through ternaries, fallbacks and other objects": {
    body: `with a\nwith b\na.v = 1\nb.v = 2\no.u <- i.on ? (i.none ?? { in: { x: a.v, y: b.v } }) : null`,
    input: { on: true },
    fields: ["u.in.x"],
    data: { u: { in: { x: 1 } } },
    calls: { a: 1 },
  },
  "a computed entry is evaluated only if its key is requested": {
    body: `with a\nwith b\no <- { [i.j]: a(v: 1).v, [i.k]: b(v: 2).v }`,
    input: { j: "x", k: "y" },
    fields: ["x"],
    data: { x: 1 },
    calls: { a: 1 },
  },
  "an entry that is not requested still hides its key": {
    body: `o <- { ...i.user, password: null, ...i.extra, token: null }`,
    input: { user: { name: "a", password: "p", token: "t" }, extra: { token: "u", more: 1 } },
    fields: ["name"],
    data: { name: "a", more: 1 },
  },
  "an entry fails alone": {
    body: `with fail\no <- { x: 1, y: fail.v }`,
    options: partly,
    data: { x: 1, y: null },
    errors: ["y: boom"],
  },
  "an entry fails alone beside other wires to the object": {
    body: `with fail\no <- { x: 1, y: fail.v }\no.z = 3`,
    options: partly,
    data: { x: 1, y: null, z: 3 },
    errors: ["y: boom"],
  },
  "a failed entry that a later one replaces is no failure": {
    body: `with fail\no <- { ...{ y: fail.v }, y: 2 }`,
    data: { y: 2 },
  },
  "a path follows parentheses, calls, lists and objects": {
    body: `o <- [(i.a ?? i.b).length, str.split("x,y", separator: ",")[-1], ["p", "q"][1], { k: 3 }[i.key]]`,
    input: { b: [1, 2], key: "k" },
    data: [2, "y", "q", 3],
  },

  "std is called with and without its prefix": {
    body: `o <- std.num.round(num.abs(i.n), digits: 1)`,
    input: { n: -1.25 },
    data: 1.3,
  },
  "a call lays its arguments over the handle's wires": {
    body: `with a\na.p = 1\na.q = 2\no <- a("x", q: 3, r.s: 4)`,
    data: { p: 1, q: 3, in: "x", r: { s: 4 } },
    calls: { a: 1 },
  },
  "each call is a new one": { body: `with a\no <- [a(v: 1).v, a(v: 1).v]`, data: [1, 1], calls: { a: 2 } },
  "equal calls of a memoized handle are one": {
    body: `with a memoize\no <- [a(v: 1).v, a(v: 1).v]`,
    data: [1, 1],
    calls: { a: 1 },
  },
  "a define is called without a with": {
    blocks: `define area { output <- input.w * input.h }`,
    body: `o <- area(w: 2, h: 3) + area(w: 1, h: 1)`,
    data: 7,
  },
  "a path into a called define demands only that": {
    blocks: `define both {\nwith a\noutput <- { x: 1, y: a.v }\n}`,
    body: `o <- both().x`,
    data: 1,
    calls: {},
  },
  "a tool block is called without a with": {
    blocks: `tool t from a { .p = 1 }`,
    body: `o <- t(q: 2)`,
    data: { p: 1, q: 2 },
  },
  "an argument is escaped like a wire, and can set a pinned input": {
    tools: { find },
    blocks: `tool t from find { .url = /a }`,
    body: `o <- [t(q: "name={i.x}", url: "/b"), t(q: ["{i.x}"]).q, t(q: i.l[] as e => "{e}").q]`,
    input: { x: "a", l: [1] },
    data: [{ url: "/b", q: "name=<a>" }, ["<a>"], ["<1>"]],
  },
  "an object wired whole is escaped by its keys": {
    tools: { find },
    body: `with find\nfind <- { q: "{i.x}", other: "{i.x}" }\no <- find`,
    input: { x: "a" },
    data: { q: "<a>", other: "a" },
  },
  "parent needs no with": { body: `o <- parent.id`, options: { parent: { id: 7 } }, data: 7 },
  "a define named parent hides it": {
    blocks: `define parent { output.id = 1 }`,
    body: `o <- parent.id`,
    syntaxError: /with parent/,
  },
  "a host function needs its with": { body: `o <- double(2)`, syntaxError: /double/ },
  "a misspelt std tool names the nearest": { body: `o <- str.trimm(i.a)`, syntaxError: /trim\b/ },
};
