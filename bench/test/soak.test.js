import assert from "node:assert/strict";
import { test } from "node:test";
import { startRig } from "../soak/rig.js";

test("the example server gives the soak's expected answers while some upstream calls fail", async (t) => {
  const rig = await startRig({ hangs: false, toolTimeoutMs: 30_000 });
  t.after(() => rig.close());
  const faults = await Promise.all(Array.from({ length: 60 }, (_, id) => rig.check(id)));
  assert.deepEqual(faults.filter(Boolean), []);
  assert.ok(rig.calls.failed > 10);
  // The services read this id as 7, so the answer is for another request.
  assert.match(await rig.check("007"), /^Request 007 got .*"Idea 7"/);
});
