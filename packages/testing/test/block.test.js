import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import { parseBridge } from "@bridgelang/parser";
import { assertFailed, failuresOf, fileWith, report } from "./support.js";

const bridge = fileWith(`output.a = { "loc": 1 }`);
const scenarios = { "Query.q": { one: { input: {}, assertTraces: 0 } } };

describe("parse, serialize, parse", () => {
  test("passes for text, bytes and a stored document", async () => {
    for (const form of [bridge, Buffer.from(bridge, "utf16le"), JSON.parse(JSON.stringify(parseBridge(bridge)))]) {
      assert.deepEqual(await report({ bridge: form, scenarios }), { failed: {}, skipped: {} });
    }
  });

  test("fails for a document that its text does not give back", async () => {
    const document = parseBridge(bridge);
    document.instructions[0].body[0].value.value.loc = -0;
    assertFailed((await report({ bridge: document, scenarios })).failed, ["parse, serialize, parse"], /-0/);
  });
});

describe("a mistake in the test itself fails", () => {
  function refusesBlock(block, message) {
    test(String(message), async () => {
      assertFailed((await report({ bridge, scenarios, ...block })).failed, ["is well formed"], message);
    });
  }
  refusesBlock({ bridge: fileWith("output.a <- ") }, /:\d+:\d+/);
  refusesBlock({ bridge: undefined }, /"bridge" must be source text/);
  refusesBlock({ bridge: new URL("missing.bridge", import.meta.url) }, /ENOENT.*missing\.bridge/);
  refusesBlock({ scenarios: {} }, /at least one operation/);
  refusesBlock({ tool: {} }, /has no option "tool"\. Did you mean "tools"\?/);
  refusesBlock({ allowUntaken: { "Query.r": [] } }, /"Query\.r", which is not in "scenarios"/);

  function refusesScenario(scenario, message) {
    test(String(message), async () => assertFailed(await failuresOf("", scenario), ["is well formed"], message));
  }
  refusesScenario({ assertDate: {} }, /has no option "assertDate"\. Did you mean "assertData"\?/);
  refusesScenario({ assertTraces: undefined }, /"assertTraces" must be the number of tool calls/);
  refusesScenario(
    { assertError: "text" },
    /"assertError" must be a regular expression, a function, or .*, but is 'text'/,
  );
  refusesScenario({ fields: "a" }, /"fields" must be a list/);
  refusesScenario({ assertError: /./, assertData: {} }, /cannot have both/);

  test("an unknown operation; and one that the block leaves out is shown as skipped", async () => {
    const { failed, skipped } = await report({ bridge, scenarios: { "Query.qq": {} } });
    assertFailed(failed, ["Query.qq > is well formed"], /no bridge Query\.qq\. Did you mean "Query\.q"\?/);
    assert.deepEqual(Object.keys(skipped), ["Query.q"]);
  });
});

test("under node:test, each check is a test of its own and a failure fails the process", () => {
  const fixture = fileURLToPath(new URL("fixtures/half-tested.js", import.meta.url));
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined };
  const { status, stdout } = spawnSync(process.execPath, ["--test-reporter=tap", fixture], { env, encoding: "utf8" });
  const results = [...stdout.matchAll(/^ +(ok|not ok) \d+ - (.*)$/gm)].map(([, result, name]) => `${result}: ${name}`);
  assert.deepEqual(results, [
    "ok: parse, serialize, parse",
    "ok: interpreter",
    "ok: compiler",
    "ok: same branches on both",
    "ok: graphql",
    "ok: an adult",
    "not ok: every branch is taken",
    "not ok: Query.entry",
    "ok: is the interpreter",
    "ok: interpreter",
    "not ok: is the interpreter",
    "not ok: compiler",
  ]);
  assert.match(stdout, /line 4: the else branch of output\.allowed.*\n.*entry\.bridge:4:/);
  assert.equal(status, 1);
});
