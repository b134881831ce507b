import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { test } from "node:test";
import { promisify } from "node:util";
import { examplePath } from "../dist/support/files.js";

async function outputOf(script) {
  return (await promisify(execFile)(process.execPath, [examplePath(`dist/${script}.js`)])).stdout;
}

test("the demo shows the data, two pages, a batch, a caught failure and a refusal", async () => {
  const output = await outputOf("backend-for-frontend/demo");
  const [page, name, forged] = output.split(/^\d\. .*$/m).slice(1);
  assert.match(page, /Amara Lind[^]*points: null[^]*Steel kettle/);
  assert.match(page, /^\/orders\?customer=1&cursor=2 +\|.*█/m);
  assert.match(page, /^\/products\?sku=kettle&sku=tea&sku=cup +\|.*█/m);
  assert.match(page, /^\/cards\/L-204 +\|.*failed: status 503$/m);
  assert.match(page, /^5 calls in/m);
  assert.match(name, /^1 call in/m);
  assert.match(forged, /UNAUTHENTICATED[^]*No service was called/);
  assert.ok(!output.includes("\x1b"), "piped output has no colours");
});

test("the gateway's script sends through both providers", async () => {
  assert.match(
    await outputOf("egress-gateway/main"),
    /^pigeon +200 .*\npigeon +422 .*\nsemaphore +200 .*\nsemaphore +422/,
  );
});

test("the rule engine's script holds a transfer while a service hangs", async () => {
  assert.match(await outputOf("rule-engine/main"), /fraud hanging +review/);
});
