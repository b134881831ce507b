// What is said of a generated program before its run must agree with what the run does.
import assert from "node:assert/strict";
import { test } from "node:test";
import { executeBridge } from "@bridgelang/core";
import { bindOperation, BlockShapes, callGraphOf, planOperation } from "@bridgelang/core/internal";
import fc from "fast-check";
import { renderMermaid, renderText } from "../../packages/bridge/dist/cli/explain/render.js";
import { takeableBranches } from "../../packages/testing/dist/coverage/takeable.js";
import { assertProperty, fuzzSettings } from "../fuzz/fuzz-programs.js";
import { trials } from "../fuzz/generate/program.js";
import { HOST } from "../fuzz/host.js";
import { documentOf } from "../fuzz/properties.js";

const operation = "Query.q";

function recordingTools(called) {
  const create = (name, metadata) => {
    const answer = (input) => (called.add(name.split("@")[0]), { ...input, list: [{ a: 1 }] });
    const tool = metadata?.batch ? (inputs) => inputs.map(answer) : answer;
    return Object.assign(tool, { bridge: { ...metadata, batch: metadata?.batch && true } });
  };
  return Object.fromEntries(Object.entries(HOST).map(([name, { metadata }]) => [name, create(name, metadata)]));
}

/** The kit asks for no branch that only a getter which throws, or a circular value, could take. */
function asData(value) {
  try {
    return value && JSON.parse(JSON.stringify(value));
  } catch {
    return {};
  }
}

function fits(value, { forms }) {
  return forms.some((form) => {
    if (form.kind === "unknown") return true;
    if (form.kind === "scalar") return form.type === (value === null ? "null" : typeof value);
    if (form.kind === "list") return Array.isArray(value) && value.every((item) => fits(item, form.items));
    if (typeof value !== "object" || value === null) return false;
    const hasRequired = [...form.fields].every(([key, { isOptional }]) => isOptional || key in value);
    const shapeAt = (key) => form.fields.get(key)?.shape ?? form.rest ?? { forms: [] };
    return hasRequired && Object.entries(value).every(([key, held]) => fits(held, shapeAt(key)));
  });
}

function assertCallsListed(bound, options, called) {
  const graph = callGraphOf(bound, options);
  const texts = [renderText, renderMermaid].map((render) => render(operation, graph, options.tools));
  assert.doesNotMatch(texts.join(), /\[object Object\]|Stage Infinity|#undefined/);
  const listed = new Set(graph.calls.map(({ tool }) => tool.fn));
  for (const name of called) assert.ok(listed.has(name), `${name} is called, but not listed`);
  for (const [n, { stage, dataDependencies, controlDependencies }] of graph.calls.entries()) {
    const isEarlier = (call) => graph.calls.slice(0, n).includes(call) && call.stage <= stage;
    assert.ok([...dataDependencies, ...controlDependencies].every(isEarlier));
  }
}

test("a run makes only listed calls, takes only takeable branches, and gives data of the output's shape", async () => {
  const seen = { calls: 0, branches: 0, outputs: 0 };
  const property = fc.asyncProperty(trials, async (trial) => {
    const { source, others, fields, moduleHasFields } = trial;
    const [input, context, parent] = [trial.input, trial.context, trial.parent].map(asData);
    const document = documentOf(trial);
    const called = new Set();
    const options = { operation, tools: recordingTools(called), requestedFields: moduleHasFields ? fields : [] };
    const background = [];
    const waitUntil = (work) => background.push(work);
    const outcome = await executeBridge({ ...options, document, input, context, parent, waitUntil }).catch(
      (error) => error,
    );
    await Promise.all(background);
    if (outcome.kind === "program") return;

    const bound = bindOperation(document, operation);
    assertCallsListed(bound, options, called);
    seen.calls += called.size;
    // Of fire-and-forget work the kit asks only for what is taken for certain.
    if (background.length === 0 && !/force \S+ catch/i.test([source, ...others].join())) {
      const takeable = takeableBranches(planOperation(document, options));
      const taken = [...bound.bits.values()].filter((bit) => (outcome.executionTraceId >> BigInt(bit)) & 1n);
      for (const bit of taken) assert.ok(takeable.has(bit), `branch ${bit} is taken, but not takeable`);
      seen.branches += taken.length;
    }
    if (!(outcome instanceof Error) && !options.requestedFields?.length) {
      assert.ok(
        fits(outcome.data, new BlockShapes(bound.document, bound.bridge, options).output),
        "the data does not fit",
      );
      seen.outputs++;
    }
  });
  await assertProperty(property, fuzzSettings(300), "analyses.fuzz");
  assert.ok(Object.values(seen).every((count) => count > 0));
});
