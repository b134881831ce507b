import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { assertFailed, failuresOf } from "./support.js";

const ENGINES = ["interpreter", "compiler"];
const EVERYWHERE = [...ENGINES, "graphql"];
const ECHO = "output <- input";
const CALL = "with test.multitool as t  t <- input  output <- t";
const refuse = () => assert.fail("refused");

describe("assertData", () => {
  const input = { id: 7, at: new Date(5), user: { name: "Ada", tags: [{ a: 1, b: 2 }] }, none: null };
  const check = (assertData) => failuresOf(ECHO, { input, assertData });

  test("an object lists only the keys that matter, at any depth", async () => {
    assert.deepEqual(await check({ at: new Date(5), user: { name: /^A/g, tags: [{ b: 2 }] }, other: undefined }), {});
  });

  function failsWith(expected, message) {
    test(`fails with ${message}`, async () => assertFailed(await check(expected), EVERYWHERE, message));
  }
  failsWith({ id: "7" }, /data\.id is 7, expected '7'/);
  failsWith({ at: new Date(6) }, /data\.at is 1970/);
  failsWith({ user: { name: /^B/ } }, /data\.user\.name is 'Ada', expected \/\^B\//);
  failsWith({ user: { tags: [] } }, /data\.user\.tags has length 1, expected 0/);
  failsWith({ user: { tags: {} } }, /data\.user\.tags is \[/);
  failsWith({ user: { tags: [{ a: 2, b: 3 }] } }, /tags\[0\]\.a is 1, expected 2\n.*tags\[0\]\.b is 2, expected 3/);
  failsWith({ none: {} }, /data\.none is null, expected \{\}/);
  failsWith({ "no such": null }, /data\["no such"\] is undefined, expected null/);
  failsWith(undefined, /expected undefined/);
  failsWith(refuse, /refused/);
  failsWith(async () => refuse(), /refused/);
  failsWith((data) => data.id === 8, /assertData returned false/);

  test("a function is told where the data came from", async () => {
    assertFailed(await check((_, { engine }) => engine !== "compiler"), ["compiler"], /returned false/);
  });
});

describe("assertError", () => {
  const check = (scenario) => failuresOf(`output.a <- input.ok || throw "no entry"`, scenario);

  test("is tried on the name and the message", async () => {
    assert.deepEqual(await check({ assertError: /^BridgeRuntimeError no entry$/g }), {});
    assert.deepEqual(await check({ assertError: (error) => assert.equal(error.kind, "throw") }), {});
  });

  test("fails on another error", async () => {
    assertFailed(await check({ assertError: /Panic/ }), ENGINES, /"BridgeRuntimeError no entry" does not match/);
    assertFailed(await check({ assertError: refuse }), ENGINES, /refused/);
  });

  test("fails when the run succeeds", async () => {
    assertFailed(await check({ input: { ok: 1 }, assertError: /./ }), EVERYWHERE, /to fail, but it gave \{ a: 1 \}/);
  });

  test("without it, a failed run fails the test and shows where", async () => {
    assertFailed(await check({}), EVERYWHERE, /there is no assertError[^]*4:25/);
  });
});

describe("assertTraces", () => {
  test("counts the calls, and lists them when the count is wrong", async () => {
    assert.deepEqual(await failuresOf(CALL, { assertTraces: 1 }), {});
    const failures = await failuresOf(CALL, { input: { n: 1 }, assertTraces: 2 });
    assertFailed(failures, ENGINES, /Tool calls: 1, expected 2\n {2}test\.multitool \{ n: 1 \}/);
  });

  test("counts the calls of a failed run", async () => {
    assertFailed(await failuresOf(CALL, { input: { _error: "x" }, assertError: /x/ }), ENGINES, /calls: 1, expected 0/);
  });

  test("counts a fire-and-forget call that ends after the run", async () => {
    const body = "with test.multitool as t  t._delay = 5  force t catch null";
    assert.deepEqual(await failuresOf(body, { assertTraces: 1 }), {});
  });

  test("a function gets full traces", async () => {
    const assertTraces = ([{ output }]) => output.n === 1;
    assert.deepEqual(await failuresOf(CALL, { input: { n: 1 }, assertTraces }), {});
    assertFailed(await failuresOf(CALL, { input: { n: 2 }, assertTraces }), ENGINES, /assertTraces returned false/);
  });
});

describe("assertLogs", () => {
  const check = (assertLogs) =>
    failuresOf(CALL, { input: { _error: "down" }, assertError: /down/, assertTraces: 1, assertLogs });

  test("takes a list, an expression or a function", async () => {
    const entry = { level: "error", message: "[bridge] tool failed", args: [{ tool: "test.multitool" }, /failed/] };
    for (const expected of [[entry], /^error .*test\.multitool/s, (logs) => logs.length === 1]) {
      assert.deepEqual(await check(expected), {});
    }
  });

  test("each form can fail", async () => {
    assertFailed(await check([{ level: "warn" }]), ENGINES, /logs\[0\]\.level is 'error', expected 'warn'/);
    assertFailed(await check([]), ENGINES, /logs has length 1/);
    assertFailed(await check(/^warn/), ENGINES, /No log entry matches[^]*tool failed/);
    assertFailed(await check(refuse), ENGINES, /refused/);
  });
});

describe("a scenario's surroundings", () => {
  test("its context and tools are laid over the block's", async () => {
    const body = "with one  with two  output <- context  output.one <- one  output.two <- two";
    const block = { context: { a: 1, b: 1 }, tools: { one: () => "block", two: () => "block" } };
    const assertData = { a: 1, b: 2, one: "block", two: "scenario" };
    const scenario = { context: { b: 2 }, tools: { two: () => "scenario" }, assertData, assertTraces: 2 };
    assert.deepEqual(await failuresOf(body, scenario, block), {});
  });

  test("fields limit the demand, and allowDowngrade changes nothing", async () => {
    const body = `output.a = 1  output.b <- throw "not asked for"`;
    assert.deepEqual(await failuresOf(body, { fields: ["a"], allowDowngrade: true, assertData: { a: 1 } }), {});
  });

  test("toolTimeoutMs reaches every run", async () => {
    const scenario = { input: { _delay: 600_000 }, assertError: /^BridgeTimeoutError .* 5ms/, assertTraces: 1 };
    assert.deepEqual(await failuresOf(CALL, scenario, { toolTimeoutMs: 5 }), {});
  });

  test("the engines must take the same branches", async () => {
    let calls = 0;
    const scenario = { tools: { flip: () => calls++ % 2 }, assertTraces: 1 };
    const failures = await failuresOf("with flip  output.a <- flip || 1", scenario);
    assertFailed(failures, ["same branches on both"], /Only one engine[^]*line 4: the fallback branch/);
  });
});
