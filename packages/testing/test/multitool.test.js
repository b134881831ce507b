import assert from "node:assert/strict";
import { test } from "node:test";
import { parseBridge } from "@bridgelang/parser";
import { forEachEngine, tools } from "@bridgelang/testing";

const FORMS = ["test.multitool", "test.sync.multitool", "test.async.multitool", "test.batch.multitool"];

forEachEngine("the multitool", (executeBridge) => {
  function call(form, rows, options) {
    const body = `output <- input.rows[] as row { with ${form} as t  t <- row  .got <- t }`;
    const document = parseBridge(`version 1.5 bridge Query.q { ${body} }`);
    return executeBridge({ document, operation: "Query.q", tools, input: { rows }, trace: "basic", ...options });
  }

  for (const form of FORMS) {
    test(`${form} returns its input less the keys that start with _`, async () => {
      const at = new Date(0);
      const { data, traces } = await call(form, [{ a: [{ b: 1, _c: 2 }], at, _d: 3, _error: null }, { e_: null }]);
      assert.deepEqual(data, [{ got: { a: [{ b: 1 }], at } }, { got: { e_: null } }]);
      assert.equal(traces.length, form.includes("batch") ? 1 : 2);
    });

    test(`${form} fails only the call that has _error`, async () => {
      const { data, errors } = await call(form, [{ _error: "down" }, { a: 1 }], { partialSuccess: true });
      assert.deepEqual(data, [{ got: null }, { got: { a: 1 } }]);
      assert.equal(errors[0].error.message, "down");
    });
  }

  for (const form of FORMS.filter((name) => !name.includes(".sync."))) {
    test(`${form} waits for _delay, and only then throws`, async () => {
      await assert.rejects(call(form, [{ _delay: 600_000, _error: "late" }], { toolTimeoutMs: 5 }), /timed out/);
      assert.deepEqual((await call(form, [{ _delay: 1, a: 1 }])).data, [{ got: { a: 1 } }]);
    });
  }

  test("the sync form blocks for _delay", async () => {
    const { traces } = await call("test.sync.multitool", [{ _delay: 20 }]);
    assert.ok(traces[0].durationMs >= 15);
  });
});

test("a delay ends when the signal aborts", async () => {
  const controller = new AbortController();
  const waiting = tools.test.multitool({ _delay: 600_000 }, { signal: controller.signal, logger: {} });
  controller.abort();
  await assert.rejects(waiting, { name: "AbortError" });
});
