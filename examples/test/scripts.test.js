import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { test } from "node:test";
import { promisify } from "node:util";
import { examplePath } from "../dist/support/files.js";

async function outputOf(script) {
  return (await promisify(execFile)(process.execPath, [examplePath(`dist/${script}.js`)])).stdout;
}

test("the demo shows the data, a batch, a caught failure and the calls saved", async () => {
  const output = await outputOf("backend-for-frontend/demo");
  assert.match(output, /Amara Lind[^]*Steel kettle/);
  assert.match(output, /^catalog +\|.*█.*batch of 3$/m);
  assert.match(output, /^suggestions +\|.*failed: .*503$/m);
  assert.match(output, /saved 3 of 5 calls: catalog, loyalty, suggestions/);
  assert.ok(!output.includes("\x1b"), "piped output has no colours");
});

test("the gateway's script sends through both providers", async () => {
  assert.match(await outputOf("egress-gateway/main"), /^pigeon.* 200 .*"accepted".*\nsemaphore.* 200 .*"accepted"/);
});

test("the rule engine's script holds a transfer while a service hangs", async () => {
  assert.match(await outputOf("rule-engine/main"), /fraud hanging +review/);
});
