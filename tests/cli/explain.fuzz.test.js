// What `explain` says of a generated program must agree with what a run of it does.
import assert from "node:assert/strict";
import { test } from "node:test";
import { executeBridge } from "@bridgelang/core";
import { bindOperation, callGraphOf } from "@bridgelang/core/internal";
import { parseBridge } from "@bridgelang/parser";
import fc from "fast-check";
import { renderMermaid, renderText } from "../../packages/bridge/dist/cli/explain/render.js";
import { assertProperty, fuzzSettings } from "../fuzz/fuzz-programs.js";
import { trials } from "../fuzz/generate/program.js";
import { HOST } from "../fuzz/host.js";

function recordingTools(called) {
  const create = (name, metadata) => {
    const answer = (input) => (called.add(name.split("@")[0]), { ...input, list: [{ a: 1 }] });
    const tool = metadata?.batch ? (inputs) => inputs.map(answer) : answer;
    return Object.assign(tool, { bridge: { ...metadata, batch: metadata?.batch && true } });
  };
  return Object.fromEntries(Object.entries(HOST).map(([name, { metadata }]) => [name, create(name, metadata)]));
}

test("a run makes only calls that are listed, and each is listed after those it waits for", async () => {
  let callsSeen = 0;
  const property = fc.asyncProperty(trials, async ({ source, input, context, parent, fields, moduleHasFields }) => {
    const document = parseBridge(source);
    const called = new Set();
    const options = {
      operation: "Query.q",
      tools: recordingTools(called),
      requestedFields: moduleHasFields ? fields : [],
    };
    const background = [];
    const waitUntil = (work) => background.push(work);
    const failure = await executeBridge({ ...options, document, input, context, parent, waitUntil }).then(
      () => undefined,
      (error) => error,
    );
    await Promise.all(background);
    if (failure?.kind === "program") return;

    const graph = callGraphOf(bindOperation(document, options.operation), options);
    const texts = [renderText, renderMermaid].map((render) => render(options.operation, graph, options.tools));
    assert.doesNotMatch(texts.join(), /\[object Object\]|Stage Infinity/);
    const listed = new Set(graph.calls.map(({ tool }) => tool.fn));
    assert.deepEqual(
      [...called].filter((name) => !listed.has(name)),
      [],
    );
    for (const [n, { stage, dataDependencies, controlDependencies }] of graph.calls.entries()) {
      const isEarlier = (call) => graph.calls.slice(0, n).includes(call) && call.stage <= stage;
      assert.ok([...dataDependencies, ...controlDependencies].every(isEarlier));
    }
    callsSeen += called.size;
  });
  await assertProperty(property, fuzzSettings(300), "explain.fuzz");
  assert.ok(callsSeen > 0);
});
