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
  test(`${id} is in 1.6, has no diagnostics and fits its schema`, () => {
    const service = new BridgeLanguageService({ tools: createHostTools() });
    assert.match(project.source, /^version 1\.6\n/);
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

    test("the exercise on fallbacks: only a 404 makes a guest", async () => {
      const project = projectOf("fallbacks");
      assert.equal((await dataOf(project, { input: '{ "id": 3 }' })).name, "A guest");
      assert.match((await run(withOutcome(project, "users.example", "500"), { engine })).problems[0].text, /500/);
    });

    test("the exercise on batching: one request, or two of at most two", async () => {
      const project = projectOf("batching");
      const batchesOf = async (source) => {
        const { calls } = await run(project, { engine, source });
        return calls
          .filter(({ label }) => label === "product")
          .map(({ batchSize, input }) => [batchSize, JSON.parse(input).id]);
      };
      assert.deepEqual(await batchesOf(project.source), [[4, ["kettle", "teapot", "mug", "scale"]]]);
      assert.deepEqual(await batchesOf(project.source.replace('"key": "id"', '"key": "id", "max": 2')), [
        [2, ["kettle", "teapot"]],
        [2, ["mug", "scale"]],
      ]);
    });

    test("the exercise on pages: all of them, as many as the limit needs, or a failure", async () => {
      const project = projectOf("pages");
      const runWith = (option) => run(project, { engine, source: project.source.replace('"link"', `"link"${option}`) });
      const [all, limited, tooMany] = await Promise.all(["", ', "limit": 4', ', "maxPages": 2'].map(runWith));
      assert.deepEqual([all.calls.length, all.calls[0].pageStarts.length], [1, 3]);
      assert.deepEqual([JSON.parse(limited.data).searched, limited.calls[0].pageStarts.length], [4, 2]);
      assert.match(tooMany.problems[0].text, /maxPages/);
    });

    test("the exercise on writes: a refusal holds the payment back, and a failed payment its receipt", async () => {
      const project = projectOf("rules");
      for (const [amount, message, account] of [
        [5000, /Over balance/, "called"],
        [-5, /must be positive/, "blocked"],
      ]) {
        const report = await run(project, { engine, input: JSON.stringify({ to: "x", amount, receipt: true }) });
        assert.match(report.problems[0].text, message);
        assert.deepEqual(statesOf(project.source, report), { account, payment: "blocked", receipt: "blocked" });
      }
      const { calls } = await run(withOutcome(project, "/transfers", "500"), { engine });
      assert.deepEqual(
        calls.map(({ label }) => label),
        ["account", "payment"],
      );
    });

    test("the exercise on a policy: allowed, and refused when the risk is not known", async () => {
      const [project, input] = [projectOf("policy"), '{ "country": "NO", "amount": 120 }'];
      assert.deepEqual(await dataOf(project, { input }), { allowed: true, reasons: [] });
      const refused = await dataOf(withOutcome(project, "/risk", "drop"), { input });
      assert.deepEqual(refused, { allowed: false, reasons: ["not known to be safe"] });
    });
  });
}
