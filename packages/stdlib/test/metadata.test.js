import assert from "node:assert/strict";
import { test } from "node:test";
import { summaryOf } from "../dist/internal.js";
import { allTools } from "./all-tools.js";

test("only the tools that take any input declare none", () => {
  const open = [...allTools].filter(([, tool]) => !tool.bridge.inputs).map(([name]) => name);
  assert.deepEqual(open, ["arr.filter", "arr.find", "audit", "httpCall"]);
});

test("every tool has a summary, with a line for each input that it declares", () => {
  for (const [name, { bridge }] of allTools) {
    const described = summaryOf(`std.${name}`);
    assert.ok(described, name);
    if (bridge.inputs) assert.deepEqual(new Set(Object.keys(described.inputs)), new Set(bridge.inputs), name);
  }
});

test("no tool but httpCall shows its inputs in a trace", () => {
  const traced = [...allTools].filter(([, tool]) => tool.bridge.trace !== false).map(([name]) => name);
  assert.deepEqual(traced, ["httpCall"]);
});
