import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { mergeBridgeDocuments } from "@bridgelang/core";
import { parseBridge } from "@bridgelang/parser";
import { tools } from "../dist/index.js";
import { fileWith, report } from "./support.js";

const T = "with test.multitool as t";

/** The coverage check's message for scenarios with these inputs, or undefined when it passes. */
async function coverageOf(bridge, inputs, allowed) {
  const scenarios = { "Query.q": Object.fromEntries(inputs.map((input, n) => [n, { input, assertTraces: () => {} }])) };
  const { failed } = await report({ bridge, tools, scenarios, allowUntaken: allowed && { "Query.q": allowed } });
  assert.equal(failed["is well formed"], undefined);
  return failed["Query.q > every branch is taken"];
}

describe("a branch that no scenario takes is named with its line", () => {
  function demands(kind, body, blocks, common, missing) {
    test(`${kind}: ${body}`, async () => {
      const bridge = fileWith(body, blocks);
      const message = new RegExp(`takes 1 of its \\d branches:\n\nline ${blocks ? 2 : 4}: the ${kind} branch of `);
      assert.match(await coverageOf(bridge, [common]), message);
      assert.equal(await coverageOf(bridge, [common, missing]), undefined);
    });
  }
  demands("fallback", "output.a <- input.a ?? 1", "", { a: 0 }, {});
  demands("fallback", "output.a <- input.a > 1 || 2", "", { a: 2 }, { a: 0 });
  demands("catch", `${T}  t <- input  output.a <- t.a catch 1`, "", {}, { _error: "down" });
  demands("catch", "output.a <- input.a.b catch 1", "", { a: {} }, {});
  demands("then", "output.a <- input.a ? 1 : 2", "", {}, { a: 1 });
  demands("else", `output.a <- input.a ? 1 : throw "no"`, "", { a: 1 }, {});
  demands("else", `output.a <- input.a ? 1 : panic "no"`, "", { a: 1 }, {});
  demands("empty-array", "output.a <- input.a[] as it { .b <- it }", "", { a: [1] }, { a: [] });
  demands("primary", "output.a <- input.a[] as it { .b <- it }", "", { a: [] }, { a: [1] });
  demands("primary", "output.a <- input.a  output.a <- input.b", "", { a: 1 }, {});
  demands(
    "catch",
    "with safe  safe <- input  output <- safe",
    "tool safe from test.multitool { on error = 1 }",
    {},
    { _error: "x" },
  );
  demands("fallback", "with d  output <- d:input.a", "define d { output <- input.in ?? 1 }", { a: 1 }, {});
  demands("fallback", `${T}  t.a <- input.a ?? 1  force t catch null`, "", { a: 1 }, {});

  test("in the file that it came from", async () => {
    const shared = parseBridge("version 1.5\n\ndefine d { output <- input.in ?? 42 }", { filename: "shared.bridge" });
    const main = parseBridge(fileWith("with d  output <- d:input.a"), { filename: "main.bridge" });
    assert.match(await coverageOf(mergeBridgeDocuments(main, shared), [{ a: 1 }]), /shared\.bridge:3:34[^]*\?\? 42/);
  });

  test("when the operation is listed without scenarios", async () => {
    assert.match(await coverageOf(fileWith("output.a = 1"), []), /line 4: the primary branch of output\.a/);
  });
});

describe("a branch that cannot be taken is not demanded", () => {
  const FLAGS = `const flags = { "on": true, "mode": "strict", "rows": [{ "a": 1 }] }`;
  function spares(why, body, blocks, inputs = [{}]) {
    test(why, async () => assert.equal(await coverageOf(fileWith(body, blocks), inputs), undefined));
  }
  spares("an unread node", `${T}  t.a <- input.a ?? 1  output.a = 1`);
  spares("a replaced wire", "with base  base.a = 2  output <- base", "tool base from test.multitool { .a = 1 }");
  spares("an unread field of a define", "with d  output <- d.a", "define d { output.a = 1  output.b = 2 }");
  spares("a fallback after a constant", "output.a <- 1 ?? input.a  output.b <- (input.a == 1) ?? 2");
  spares("a wire after a constant one", "output.a = 1  output.a <- input.a");
  spares("a catch on what cannot fail", `output.a <- input.a + 1 catch 2  output.b <- "x{context.b}" || 3`);
  spares("a flag in a const", `output.a <- const.flags.on and const.flags.mode == "strict" ? 1 : 2`, FLAGS);
  spares("a list in a const", "output <- const.flags.rows[] as row { .a <- row.a ?? 2 }", FLAGS);
  spares(
    "a define given a constant",
    "with d  d.a = 1  d.b = 2  output <- d",
    "define d { output <- input.a ?? input.b ?? 3 }",
  );
  spares("a fallback after a throw", `output.a <- (throw "no") ?? 1`);
  spares("a chain that has ended", "output.a <- input.a ?? 1 ?? 2", "", [{}, { a: 1 }]);
  spares(
    "fire-and-forget work after a wait",
    `${T}  with test.multitool as u  u._delay = 1  t.a <- u.a ?? 1  force t catch null`,
  );
  spares("an operation that is refused", "alias a <- b  alias b <- a  output <- a");
});

describe("in version 1.6", () => {
  const latest = (body, blocks) => fileWith(body, blocks).replace("1.5", "1.6");
  const BLOCKS = `tool t from test.multitool  const roles = ["admin"]`;

  const DEMANDED = [
    ["else", `require input.ok else throw { message: "no" }`, { ok: true }, {}],
    ["then", `require input.ok else throw "no"`, {}, { ok: true }],
    ["else", "output <- input.l[] as x where x > 1", { l: [2] }, { l: [1] }],
    ["then", "with t  force t when input.now", {}, { now: true }],
    ["else", "with t  force t catch null when input.now", { now: true }, {}],
    ["catch", "output <- t(_error: input.e) catch e => e.message", {}, { e: "down" }],
    ["else", `output <- (throw "{input.m}") catch e => e.message == "a" ? 1 : throw e`, { m: "a" }, { m: "b" }],
    ["fallback", `output <- (throw { message: "no", code: input.c }) catch e => e.code ?? "none"`, { c: "X" }, {}],
    ["catch", "output <- input.a + 1 catch 2", { a: 1 }, { a: "x" }],
    ["catch", "output <- 1 in input.l catch false", { l: [] }, {}],
    ["catch", "output <- [...input.l] catch []", { l: [] }, { l: 1 }],
    ["catch", "output <- { [input.k]: 1 } catch null", { k: "a" }, {}],
    ["then", `output <- { [input.k]: throw "no", a: 1 } ? 1 : 2`, { k: "b" }, { k: "a" }],
    ["then", `output <- { ...{ a: throw "no" }, a: input.a }.a ? 1 : 2`, {}, { a: 1 }],
    ["then", "output <- input.role in const.roles ? 1 : 2", {}, { role: "admin" }],
    ["fallback", "output <- { a: input.a ?? 1 }", { a: 1 }, {}],
    ["fallback", "output <- [input.a, 1][] as x => x ?? 0", { a: 1 }, {}],
    ["empty-array", "output <- [...input.l][] as x => x", { l: [1] }, {}],
    ["catch", "with t as a  with t as b after a  a <- input  output <- b catch 1", {}, { _error: "down" }],
  ];
  function demands([kind, body, common, missing]) {
    test(`the ${kind} branch is demanded in: ${body}`, async () => {
      const bridge = latest(body, BLOCKS);
      const others = body.includes("where") ? [{ l: [] }] : [];
      assert.match(await coverageOf(bridge, [common, ...others]), new RegExp(`: the ${kind} branch of `));
      assert.equal(await coverageOf(bridge, [common, missing, ...others]), undefined);
    });
  }

  DEMANDED.forEach(demands);

  const SPARED = [
    [`require "admin" in const.roles else throw "no"`],
    [`alias ok <- input.a or throw "no"  require ok else throw "never"`, [{ a: 1 }]],
    ["with t  force t when true"],
    ["output <- [input.a, 1][] as (x, n) => n ?? 0"],
    ["output <- ([input.a][] as x => 1)[] as y where y == 1"],
    ["output <- (input.a in [1, 2]) ?? 3 catch 4"],
    ["output <- [input.a] ?? { a: input.a } catch 1"],
    ["output <- (1 / 2) ?? 3 catch 4"],
    [`output <- (throw { message: "no" }) catch e => e.kind ?? 1`],
    [`output <- ((input.a.b == 1) catch e => throw e) ?? 1`, [{}, { a: {} }]],
    ["output <- null in input.l ? 1 : 2", [{ l: [] }]],
  ];
  function spares([body, inputs = [{}]]) {
    test(`nothing that cannot be taken is demanded in: ${body}`, async () => {
      assert.equal(await coverageOf(latest(body, BLOCKS), inputs), undefined);
    });
  }
  SPARED.forEach(spares);
});

describe("allowUntaken", () => {
  const bridge = fileWith("output.a <- input.a > 1 ? (input.a > 0 ? 1 : 2) : 3");
  const inputs = [{ a: 2 }, { a: 0 }];

  test("excuses the branch whose id the failure gave", async () => {
    const [, id] = /\(id "(.*)"\)/.exec(await coverageOf(bridge, inputs));
    assert.equal(await coverageOf(bridge, inputs, [id]), undefined);
    assert.match(await coverageOf(bridge, inputs.slice(0, 1), [id]), /takes 1 of its 5/);
    assert.match(await coverageOf(bridge, inputs, [id, `${id}x`]), /which is no branch\. Did you mean/);
    assert.match(await coverageOf(bridge, inputs, [id, "bridge Query.q/output.a/primary"]), /no longer needs/);
  });
});
