import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as nextTurn } from "node:timers/promises";
import { checkBridge, compileBridge, formatBridgeError, parseBridge, prepareBridge } from "@bridgelang/bridge";
import { importCompiled, testCases, withMeta, wrap } from "../support/cases.js";

testCases({
  "merged documents use one another, and errors point into the right file": async ({ api, execute }) => {
    const shared = api.parseBridge(`version 1.5\nconst k = 2\ndefine d {\n  output.v <- input.a.b * const.k\n}`, {
      filename: "shared.bridge",
    });
    const main = api.parseBridge(wrap(`with d\nd <- i\no <- d.v`), { filename: "main.bridge" });
    const document = JSON.parse(JSON.stringify(api.mergeBridgeDocuments(api.mergeBridgeDocuments(main), shared)));
    assert.equal((await execute({ document, operation: "Query.q", input: { a: { b: 3 } } })).data, 6);
    const error = await execute({ document, operation: "Query.q" }).catch((thrown) => thrown);
    assert.match(api.formatBridgeError(error), /--> shared\.bridge:4:15\n[^]*4 \| {3}output\.v <- input\.a\.b/);
    assert.throws(() => api.mergeBridgeDocuments(shared, shared), /const k is already declared.*shared\.bridge:2/);
  },
  "a broken operation leaves the others of its file running": async ({ api, execute }) => {
    const document = api.parseBridge(wrap(`o.x = 1`, `bridge Query.bad { alias a <- b alias b <- a }`));
    assert.deepEqual((await execute({ document, operation: "Query.q" })).data, { x: 1 });
    await assert.rejects(execute({ document, operation: "Query.bad" }), {
      message: "Circular dependency detected: a -> b -> a",
    });
  },
  "branch numbers pass one word, and depend on no demand": async ({ api, execute }) => {
    const document = api.parseBridge(wrap(Array.from({ length: 60 }, (_, n) => `o.f${n} <- i.v ?? ${n}`).join("\n")));
    const manifest = api.buildTraversalManifest(document, "Query.q");
    for (const v of [1, null, 1]) {
      const { executionTraceId } = await execute({
        document,
        operation: "Query.q",
        input: { v },
        requestedFields: ["f0", "f59"],
      });
      const bits = api.decodeExecutionTrace(manifest, executionTraceId).map(({ bitIndex }) => bitIndex);
      assert.deepEqual(bits, v ? [0, 118] : [0, 1, 118, 119]);
    }
  },
  "a document that has run can be collected": async ({ api, execute }) => {
    const runOnce = async () => {
      const document = api.parseBridge(wrap(`with t\no <- t`));
      await execute({ document, operation: "Query.q", tools: { t: async () => 1 } });
      return new WeakRef(document.instructions[0]);
    };
    const reference = await runOnce();
    for (let n = 0; n < 10 && reference.deref(); n++) {
      await nextTurn();
      globalThis.gc();
    }
    assert.equal(reference.deref(), undefined);
  },
});

test("prepareBridge keeps its options as defaults, on every engine", async () => {
  const document = parseBridge(wrap(`o.n <- i.n\no.who <- context.who\no.unwanted = 1`));
  for (const engine of ["auto", "interpreter", "compiler"]) {
    const run = prepareBridge({
      document,
      operation: "Query.q",
      engine,
      requestedFields: ["n", "who"],
      context: { who: "default" },
    });
    assert.deepEqual((await run({ n: 1 })).data, { n: 1, who: "default" });
    assert.deepEqual((await run({ n: 2 }, { context: { who: "own" } })).data, { n: 2, who: "own" });
  }
  assert.throws(() => prepareBridge({ document, operation: "Query.q", engine: "jit" }), /"engine"/);
});

test("checkBridge names the tools that the host lacks", () => {
  const document = parseBridge(wrap(`with geocod as g\no <- g`));
  assert.deepEqual(checkBridge(document), []);
  assert.match(checkBridge(document, { tools: { geocode: () => 1 } })[0].message, /"geocod".*"geocode"/);
});

test("a compiled module refuses what it was not compiled for, and shows frames", async () => {
  const document = parseBridge(wrap(`with t\n\n\no.x <- t.a.b`, `const unrelated = "private"\n`), {
    filename: "f.bridge",
  });
  const { code } = compileBridge(document, { operation: "Query.q" });
  assert.doesNotMatch(code, /private/);
  const run = await importCompiled(code);
  await assert.rejects(run({ tools: { t: withMeta({ batch: true }, (all) => all) } }), /Tool "t" has other metadata/);
  await assert.rejects(run({ requestedFields: ["x"] }), /"requestedFields"/);
  assert.match(
    formatBridgeError(await run({ tools: { t: () => ({}) } }).catch((error) => error)),
    /f\.bridge:10:8[^]*o\.x <- t\.a\.b/,
  );
  await assert.rejects(importCompiled(code.replace(/runtimeVersion: \d+/, "runtimeVersion: 0")), /compile it again/);
});
