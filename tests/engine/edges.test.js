// Edges of the engines that mutation testing showed no other test to hold.
import assert from "node:assert/strict";
import { test } from "node:test";
import { checkBridge, compileBridge, parseBridge } from "@bridgelang/bridge";
import {
  compareVersions,
  createExecutor,
  didYouMean,
  interpret,
  planOperation,
  printPlan,
} from "@bridgelang/core/internal";
import { sleep, testCases, withMeta, wrap } from "../support/cases.js";

const lines = (length, write) => Array.from({ length }, (_, n) => write(n)).join("\n");
const broken = Object.defineProperty({}, "v", { get: () => assert.fail("broken") });

testCases(
  {
    "a field of an element fails alone, from a getter or a bad step": {
      body: `o.getter <- i.broken[] as e { .v <- e.v }\no.step <- i.plain[] as e { .v <- e.v.w }`,
      input: { broken: [broken], plain: [{}] },
      options: { partialSuccess: true },
      data: { getter: [{ v: null }], step: [{ v: null }] },
      errors: ["getter.0.v: broken", "step.0.v: Cannot read properties of undefined (reading 'w')"],
    },
    "a path into a define fails whole when the define's failure lies beside it": {
      blocks: `define d { alias all <- { a: { x: throw "no" }, b: { x: 1 } } output <- all }`,
      body: `with d\no.v <- d.b`,
      options: { partialSuccess: true },
      data: { v: null },
      errors: ["v: no"],
    },
    "null on either side of arithmetic gives null, though JavaScript would make it 0": {
      body: `o <- [i.n + 2, i.n - 2, i.n * 2, i.n / 2, i.n % 2, 2 + i.n, 2 - i.n, 2 * i.n]`,
      input: { n: null },
      data: Array.from({ length: 8 }, () => null),
    },
    "a batch tool that gives no array is told so": {
      body: `with one\no <- one`,
      tools: { one: withMeta({ batch: true }, async () => ({})) },
      error: /Batch tool "one" returned no array for 1 inputs/,
    },
    "a sync call deep in one field does not wait for another field": async ({ api, execute }) => {
      let resolve;
      const noted = new Promise((settle) => (resolve = settle));
      const order = [];
      const tools = {
        fast: async () => 1,
        note: withMeta({ sync: true }, () => (order.push("note"), resolve())),
        slow: async () => (await Promise.race([noted, sleep(200)]), order.push("slow")),
      };
      const document = api.parseBridge(wrap(`with fast with note with slow o.a <- slow o.b <- not not note:fast`));
      await execute({ document, operation: "Query.q", tools });
      assert.deepEqual(order, ["note", "slow"]);
    },
    "new metadata on the same function counts from the next run": async ({ api, execute }) => {
      const document = api.parseBridge(wrap(`with t\nt.q <- "{i.q}"\no <- t`));
      const tools = { t: async ({ q }) => q };
      const run = async () => (await execute({ document, operation: "Query.q", input: { q: "a" }, tools })).data;
      assert.equal(await run(), "a");
      tools.t.bridge = { escape: { q: (text) => `<${text}>` } };
      assert.equal(await run(), "<a>");
    },
    "runs that differ only in late branches never share a trace id": async ({ api, execute }) => {
      const document = api.parseBridge(wrap(lines(26, (n) => `o.f${n} <- i.v[${n}] ?? 0`)));
      const ids = new Set();
      for (let pattern = 0; pattern < 4096; pattern += 7) {
        const v = Array.from({ length: 26 }, (_, n) => (n >= 14 && (pattern >> (n - 14)) & 1 ? null : 1));
        ids.add((await execute({ document, operation: "Query.q", input: { v } })).executionTraceId);
      }
      assert.equal(ids.size, Math.ceil(4096 / 7));
    },
  },
  { version: "1.6" },
);

test("each selection is planned once, however the runs alternate", async () => {
  let plans = 0;
  const { executeBridge } = createExecutor((plan) => (plans++, interpret(plan)));
  const document = parseBridge(wrap(`o.a = 1\no.b = 1`));
  for (const field of ["a", "b", "a", "b"]) {
    const { data } = await executeBridge({ document, operation: "Query.q", requestedFields: [field] });
    assert.deepEqual(data, { [field]: 1 });
  }
  assert.equal(plans, 2);
});

test("a part that a version lacks counts as 0, on either side", () => {
  const pairs = [
    ["1.6.1", "1.6"],
    ["1.6", "1.6.1"],
    ["1.6.0", "1.6"],
    ["1.10", "1.9"],
  ];
  assert.deepEqual(
    pairs.map(([a, b]) => Math.sign(compareVersions(a, b))),
    [1, -1, 0, 1],
  );
});

test("a block reports its first 20 cycles", () => {
  assert.equal(checkBridge(parseBridge(wrap(lines(25, (n) => `alias a${n} <- a${n}`)))).length, 20);
});

test("tool blocks that extend one another are reported, also when the host's tools are checked", () => {
  const document = parseBridge(wrap(`with a\no <- a`, `tool a from b\ntool b from a`));
  assert.ok(checkBridge(document, { tools: {} }).some(({ code }) => code === "cycle"));
});

test("a module's comments say line for one, and lines for two", () => {
  const { code } = compileBridge(parseBridge(wrap(`o.a <- i.a ?? 1\no.b <- i.b`)), { operation: "Query.q" });
  assert.match(code, /branches taken: lines 6, 7\b/);
  assert.match(code, /branch taken: line 6\b/);
});

test("a printed plan says which mappings share their elements' frames", () => {
  const document = parseBridge(
    wrap(
      `with d\nd <- i\no.a <- d.rows.a\no.b <- d.rows.b`,
      `define d { output.rows <- input.l[] as e { .a = 1 .b = 2 } }`,
    ),
  );
  assert.match(printPlan(planOperation(document, { operation: "Query.q" })), /over frames/);
});

test("a short name is suggested for a slip of the fingers, and not for another word", () => {
  assert.deepEqual(
    ["smu", "sun", "su", "sup"].map((typed) => didYouMean(typed, ["sum"]) !== ""),
    [true, true, true, false],
  );
});
