import assert from "node:assert/strict";
import { test } from "node:test";
import { contendersFor } from "../lib/contenders.js";
import { checkAgreement } from "../lib/race.js";
import { races } from "../suites/engines.js";
import { workloads } from "../workloads/index.js";

for (const race of races()) test(`all contenders agree on ${race.name}`, () => checkAgreement(race));

test("a contender with another result is refused", async () => {
  const contenders = [
    { name: "right", run: (n) => ({ n }) },
    { name: "wrong", run: (n) => ({ n: n === 2 ? "2" : n }) },
  ];
  await assert.rejects(checkAgreement({ name: "echo", inputs: [1, 2], contenders }), /wrong disagrees with right/);
});

for (const workload of workloads.filter(({ tools, toolsForCall }) => !toolsForCall && Object.keys(tools).length > 0)) {
  test(`the baseline of ${workload.name} makes the same calls as the engines`, async () => {
    let calls;
    const spies = Object.entries(workload.tools).map(([name, tool]) => {
      const spy = (input) => {
        calls.push(`${name} ${JSON.stringify(input)}`);
        return tool(input);
      };
      return [name, Object.assign(spy, { bridge: tool.bridge })];
    });
    const seen = [];
    for (const { run } of contendersFor({ ...workload, tools: Object.fromEntries(spies) })) {
      calls = [];
      await run(workload.inputs[0]);
      seen.push(calls.toSorted((a, b) => a.localeCompare(b)));
    }
    assert.notEqual(seen[0].length, 0);
    assert.deepEqual(seen, [seen[0], seen[0], seen[0]]);
  });
}
