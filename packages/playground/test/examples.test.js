import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { checkBridgeSchema } from "@bridgelang/graphql";
import { BridgeLanguageService, parseBridge } from "@bridgelang/parser";
import { buildSchema } from "graphql";
import { createHostTools } from "../lib/backend/host-tools.js";
import { EXAMPLES } from "../lib/examples/index.js";
import { STARTER } from "../lib/examples/starter.js";
import { ENGINES } from "../lib/project.js";
import { EXPECTED } from "./expected.js";
import { projectOf, run, statesOf, withOutcome } from "./helpers.js";

for (const { id, project } of [...EXAMPLES, { id: "a new draft", project: STARTER }]) {
  test(`${id} has no diagnostics and fits its schema`, () => {
    const service = new BridgeLanguageService({ tools: createHostTools() });
    service.update(project.source);
    assert.deepEqual(service.getDiagnostics(), []);
    assert.deepEqual(checkBridgeSchema(parseBridge(project.source), buildSchema(project.schema)), []);
  });
}

for (const engine of ENGINES) {
  const dataOf = async (project, changes) => JSON.parse((await run(project, { engine, ...changes })).data);

  describe(engine, () => {
    for (const { id, project } of EXAMPLES) {
      test(`${id} gives its result, and runs in the other mode too`, async () => {
        const report = await run(project, { engine });
        assert.deepEqual(report.problems, []);
        assert.deepEqual(JSON.parse(report.data), EXPECTED[id].data);
        assert.deepEqual(statesOf(project.source, report), EXPECTED[id].tools);
        assert.match(report.code, /export default/);

        const other = await run(project, { engine, mode: project.mode === "graphql" ? "standalone" : "graphql" });
        assert.deepEqual(other.problems, []);
        assert.equal(report.requests.sent + other.requests.sent, 0);
      });
    }

    test("the exercise on fallbacks: a timeout is answered by `on error`", async () => {
      const project = withOutcome(projectOf("fallbacks"), "status.example", "hang");
      const skippedFields = ["name", "city", "avatar"];
      assert.deepEqual(await dataOf(project, { timeoutMs: 20, skippedFields }), { state: "unknown" });
    });

    test("the exercise on batching: memoize halves the calls", async () => {
      const project = projectOf("batching");
      const sellerCalls = async (source) => {
        return (await run(project, { engine, source })).calls.filter(({ label }) => label === "seller").length;
      };
      assert.equal(await sellerCalls(project.source), 2);
      assert.equal(await sellerCalls(project.source.replace(" memoize", "")), 4);
    });

    test("the exercise on defines: the backup answers, or nobody is asked", async () => {
      const project = withOutcome(projectOf("defines"), "primary.example", "500");
      assert.equal((await dataOf(project)).rate, 1.09);
      const report = await run(project, { engine, input: '{ "amount": 10, "rate": 1.1 }' });
      assert.deepEqual([JSON.parse(report.data), report.callCount], [{ rate: 1.1, amount: 11 }, 0]);
    });

    test("the exercise on rules: declined, refused and held, with no payment", async () => {
      const project = projectOf("rules");
      const reports = [
        await run(project, { engine, input: '{ "to": "x", "amount": 5000 }' }),
        await run(project, { engine, input: '{ "to": "x", "amount": -5 }' }),
        await run(withOutcome(project, "/risk", "drop"), { engine }),
      ];
      assert.equal(JSON.parse(reports[0].data).status, "declined");
      assert.match(reports[1].problems[0].text, /The amount must be positive/);
      assert.equal(JSON.parse(reports[2].data).status, "held");
      for (const { calls } of reports) assert.ok(calls.every(({ label }) => label !== "payment"));
    });
  });
}
