import assert from "node:assert/strict";
import { test } from "node:test";
import { compileBridge, parseBridge } from "@bridgelang/bridge";
import { importCompiled, testCases, withMeta, wrap } from "../support/cases.js";
import failures from "./failures.cases.js";
import mappings from "./mappings.cases.js";
import order from "./order.cases.js";
import strict from "./strict.cases.js";
import values from "./values.cases.js";

for (const cases of [values, mappings, order, failures, strict]) testCases(cases, { version: "1.6" });

test("a module that was compiled without its tools checks their inputs when it gets them", async () => {
  const document = parseBridge(wrap(`with find\no <- find(search: 1) catch 0`, "", "1.6"));
  const run = await importCompiled(compileBridge(document, { operation: "Query.q" }).code);
  await assert.rejects(run({ tools: { find: withMeta({ inputs: ["value"] }, async () => 1) } }), /no input "search"/);
  assert.equal((await run({ tools: { find: withMeta({ inputs: ["search"] }, async () => 1) } })).data, 1);
});
