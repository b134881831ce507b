import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { compileBridge, parseBridge } from "@bridgelang/bridge";
import { importCompiled, wrap } from "../support/cases.js";
import failures from "../language/failures.cases.js";
import mappings from "../language/mappings.cases.js";
import order from "../language/order.cases.js";
import values from "../language/values.cases.js";
import { programs } from "./programs.js";

const OXLINT = fileURLToPath(new URL("../../node_modules/.bin/oxlint", import.meta.url));
const DEAD_CODE = ["no-unreachable", "no-unused-vars", "no-unused-labels", "no-empty"];
const codeOf = (document) => compileBridge(document, { operation: "Query.q" }).code;

function findDeadCode(t, modules) {
  const cwd = mkdtempSync(join(tmpdir(), "bridge-modules-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  for (const [name, code] of modules) writeFileSync(join(cwd, `${name.replace(/\W+/g, "-")}.mjs`), code);
  const flags = ["--format=json", "-A", "all", ...DEAD_CODE.flatMap((rule) => ["-D", rule])];
  const { diagnostics } = JSON.parse(spawnSync(OXLINT, [...flags, "."], { cwd, encoding: "utf8" }).stdout);
  return diagnostics.map(({ filename, message }) => `${filename}: ${message}`);
}

test("a module has no dead code", (t) => {
  const cases = Object.entries({ ...values, ...mappings, ...order, ...failures })
    .filter(([, { syntaxError, error }]) => !syntaxError && !/Circular/.test(error?.source))
    .map(([name, { body, blocks }]) => ({ name, document: parseBridge(wrap(body, blocks, "1.6")) }));
  const modules = [...programs, ...cases].map(({ name, document }) => [name, codeOf(document)]);
  assert.deepEqual(findDeadCode(t, modules), []);
  assert.equal(findDeadCode(t, [["control", "export function f() { return 1; f(); }"]]).length, 1);
});

test("a module names its tools, and points to source lines", () => {
  const code = codeOf(programs.find(({ name }) => name === "refund").document);
  assert.match(code, /run\.call\(shop_tool_\d+, /);
  assert.match(code, /const shop_tool_\d+ = 0; \/\* std\.httpCall, refund\.bridge:8 \*\//);
  assert.match(code, /\/\* refund\.bridge:14 \*\//);
  assert.match(code, /\/\* branch taken: refund\.bridge:16 \*\//);
  assert.doesNotMatch(code, /run\.call\(\d/);
});

test("a file's name cannot end a comment, or be a directive", async () => {
  const filename = "a*/ throw 1; /*\n\u2028//# sourceMappingURL=x </script>@license.bridge";
  const code = codeOf(parseBridge(wrap(`with t\no <- i.on ? t.v : 0`), { filename }));
  const run = await importCompiled(code);
  assert.equal((await run({ input: { on: true }, tools: { t: () => ({ v: 1 }) } })).data, 1);
  assert.doesNotMatch(code.replace(/^const files = .*$/m, ""), /[#@]\s*(source|license)|<\/|\u2028/);
});
