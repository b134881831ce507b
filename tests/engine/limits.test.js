import assert from "node:assert/strict";
import { testCases, withMeta, wrap } from "../support/cases.js";

const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");
const nodeChain = (tool, count) =>
  `with ${tool} as t0\nt0.v = 1\n${lines(count, (n) => `with ${tool} as t${n + 1}\nt${n + 1}.v <- t${n}.v`)}\no.x <- t${count}.v`;
const nestedLoops = (depth) =>
  `o <- i.l[] as e {\n${lines(depth - 1, () => ".l <- i.l[] as e {")}\n.v = 1\n${"}".repeat(depth)}`;

/** For programs too large to be worth running five times over. */
const large =
  ({ body, blocks, input, tools, check, error }) =>
  async ({ api, execute }) => {
    const run = execute({ document: api.parseBridge(wrap(body, blocks)), operation: "Query.q", input, tools });
    if (error) await assert.rejects(run, error);
    else check((await run).data);
  };
const gives = (expected) => (data) => assert.deepEqual(data, expected);
const tools = {
  later: async (input) => input,
  now: (input) => input,
  sync: withMeta({ sync: true }, (input) => input),
};
const LONG_PATH = `i${".k".repeat(15)}.n`;
const ring = { n: 1 };
ring.k = ring;

testCases({
  ...Object.fromEntries(
    Object.keys(tools).map((tool) => [
      `998 chained nodes of a tool that answers ${tool}`,
      large({ body: nodeChain(tool, 997), tools, check: gives({ x: 1 }) }),
    ]),
  ),
  "900 chained nodes with an on error": large({
    blocks: `tool t from now { on error = 0 }`,
    body: nodeChain("t", 900),
    tools,
    check: gives({ x: 1 }),
  }),
  "1,100 chained nodes are refused": large({ body: nodeChain("later", 1100), tools, error: /1,000/ }),
  "990 chained aliases, each read twice": large({
    body: `alias v0 <- i\n${lines(990, (n) => `alias v${n + 1} <- v${n}\no.f${n} <- v${n}.n`)}\no.x <- v990.n`,
    input: { n: 1 },
    check: (data) => assert.equal(data.x, 1),
  }),
  "900 chained defines": large({
    blocks: `define d900 { output.v <- input.v }\n${lines(900, (n) => `define d${n} { with d${n + 1} as d d.v <- input.v output.v <- d.v }`)}`,
    body: `with d0\nd0.v = 1\no.v <- d0.v`,
    check: gives({ v: 1 }),
  }),
  "900 pipes in a row": large({
    body: `with later as t\no <- ${"t:".repeat(900)}1`,
    tools: { later: async (input) => input.in + 1 },
    check: gives(901),
  }),
  "900 else branches, each with a call": large({
    body: `with later as t\no <- ${lines(900, (n) => `i.n == ${n} ? (t:${n}) :`)} null`,
    input: { n: 899 },
    tools,
    check: gives({ in: 899 }),
  }),
  "900 fallbacks, each with a call": large({
    body: `with t\no <- ${lines(900, () => `t:1 ??`)} 7`,
    tools: { t: async () => null },
    check: gives(7),
  }),
  "20,000 calls side by side": large({
    body: lines(20_000, (n) => `with later as t${n}\nt${n}.v = ${n}\no.f${n} <- t${n}.v`),
    tools,
    check: (data) => assert.equal(data.f19999, 19_999),
  }),
  "9,000 long paths in one object": large({
    body: lines(9000, (n) => `o.f${n} <- ${LONG_PATH}`),
    input: ring,
    check: (data) => assert.equal(data.f8999, 1),
  }),
  "200 chained aliases, each with 45 long paths": large({
    body: `alias v0 <- 0\n${lines(200, (n) => `alias v${n + 1} <- "${`{${LONG_PATH}}`.repeat(45)}" ? v${n} + 1 : v${n}`)}\no <- v200`,
    input: ring,
    check: gives(200),
  }),
  "2,000 waits on one node": large({
    body: `with later as shared\nwith later as t\n${lines(2000, (n) => `o.f${n} <- t:shared`)}`,
    tools,
    check: (data) => assert.deepEqual(data.f1999, { in: {} }),
  }),
  "a template of 5,000 placeholders, and a path of 5,000 keys": large({
    body: `o.t <- "${"{i.n}".repeat(5000)}"\no.p <- i${"?.k".repeat(5000)}`,
    input: { n: 1 },
    check: gives({ t: "1".repeat(5000), p: undefined }),
  }),
  "defines that double at every level are refused at once": large({
    blocks: `define d40 { output <- 1 }\n${lines(40, (n) => `define d${n} { with d${n + 1} as a with d${n + 1} as b output <- a + b }`)}`,
    body: `with d0\no <- d0`,
    error: /1,000,000/,
  }),
  "long expressions that defines copy are refused at once": large({
    blocks: `define d16 { output <- ${"input.in + ".repeat(200)}1 }\n${lines(16, (n) => `define d${n} { with d${n + 1} as d output <- (d:1) + (d:2) }`)}`,
    body: `with d0\no <- d0`,
    error: /more than 2,000,000 expressions/,
  }),
  ...Object.fromEntries(
    ["input.x ? d.l : d.r", "d.l ?? d.r", "d.l.a catch d.r.b"].map((source) => [
      `defines that double their demand are refused: ${source}`,
      large({
        blocks: `define d22 { output <- input }\n${lines(22, (n) => `define d${n} { with d${n + 1} as d d <- input output <- ${source} }`)}`,
        body: `with d0\nd0 <- i\no.v <- d0 catch 0`,
        error: /limit on planning.*through an alias/,
      }),
    ]),
  ),
  "the same defines run when each is read through an alias": large({
    blocks: `define d22 { output <- input }\n${lines(22, (n) => `define d${n} { with d${n + 1} as d d <- input alias all <- d output <- input.x ? all.l : all.r }`)}`,
    body: `with d0\nd0 <- i\no.v <- d0 catch 0`,
    check: gives({ v: 0 }),
  }),
  "the code of spreads between fields that are not requested grows in step with them": async ({ api, execute }) => {
    const documentOf = (count) => api.parseBridge(wrap(`o {\n${lines(count, (n) => `... <- i.s${n}\n.k${n} = 1`)}\n}`));
    const options = { operation: "Query.q", requestedFields: ["k0", "other"] };
    const [small, big] = [100, 1000].map((count) => api.compileBridge(documentOf(count), options).code.length);
    assert.ok(big < 12 * small, `${small} and ${big} characters`);
    const input = { s0: { k1: "hidden", other: 1 }, s5: { k3: "kept", k5: "hidden", k9: "hidden" } };
    assert.deepEqual((await execute({ ...options, document: documentOf(10), input })).data, {
      other: 1,
      k0: 1,
      k3: "kept",
    });
  },
  "30 nested mappings run": {
    body: nestedLoops(30),
    input: { l: [0] },
    check: ({ data }) => assert.equal(JSON.stringify(data).split("[").length, 31),
  },
  "31 nested mappings are refused": {
    body: nestedLoops(31),
    input: { l: [0] },
    error: /BridgePanicError.*maxDepth is 30/,
  },
  "maxDepth can be raised": { body: nestedLoops(40), input: { l: [] }, options: { maxDepth: 40 }, data: [] },
  "a requested path of 100,000 keys": {
    body: `o.a.a = 1`,
    fields: [Array(100_000).fill("a").join(".")],
    data: { a: { a: 1 } },
  },
});
