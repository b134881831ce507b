// The manual's checks are of no use unless they can fail.
import assert from "node:assert/strict";
import { test } from "node:test";
import { engines } from "../support/engines.js";
import { brokenLinks, findPages, readMarkdown } from "./pages.js";
import { checkRun, checkSource, samplesOf } from "./samples.js";

const fenced = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;
const SUM = "version 1.5\nbridge Query.sum { output.sum <- input.a + context.b }";

test("pages in folders are found, and those of dependencies are not", () => {
  const pages = findPages().map((path) => path.replaceAll("\\", "/"));
  assert.ok(pages.includes("docs/stdlib.md"));
  assert.ok(!pages.some((path) => path.includes("node_modules")));
});

test("a sample with bad syntax or a cycle is refused", () => {
  assert.throws(() => checkSource("version 1.5\nbridge Query.q { output.a <- }"), { name: "BridgeSyntaxError" });
  assert.throws(() => checkSource("version 1.5\nbridge Query.q { with t\n t.a <- t.b\n output <- t }"), /Circular/);
});

test("each result is compared, with the input before it", async () => {
  const blocks = [
    fenced("bridge", SUM),
    fenced("json context", '{ "b": 1 }'),
    fenced("json input", '{ "a": 1 }'),
    fenced("json result", '{ "sum": 2 }'),
    fenced("json input", '{ "a": 5 }'),
    fenced("json result Query.sum", '{ "sum": 2 }'),
  ];
  const [{ source, runs }] = samplesOf(readMarkdown(blocks.join("Some prose.\n\n")));
  await checkRun(engines.interpreter, source, runs[0]);
  await assert.rejects(checkRun(engines.interpreter, source, runs[1]), { actual: { sum: 6 } });
});

test("an error is compared, and depends on the requested fields", async () => {
  const blocks = [
    fenced("bridge", 'version 1.5\nbridge Query.q { output.a = 1 output.b <- throw "No b" }'),
    fenced("text error", "BridgeRuntimeError: No b"),
    fenced("text error", "BridgePanicError: No b"),
    fenced("json fields", '["a"]'),
    fenced("text error", "BridgeRuntimeError: No b"),
  ];
  const [{ source, runs }] = samplesOf(readMarkdown(blocks.join("")));
  await checkRun(engines.interpreter, source, runs[0]);
  await assert.rejects(checkRun(engines.interpreter, source, runs[1]), { actual: "BridgeRuntimeError: No b" });
  await assert.rejects(checkRun(engines.interpreter, source, runs[2]), { actual: "No error" });
});

test("a result without a sample is refused", () => {
  assert.throws(() => samplesOf(readMarkdown(fenced("json result", "1"))), /follows no bridge block/);
});

test("missing files and anchors are found, in tables and HTML too", () => {
  const page = readMarkdown(`# The \`a.b\` & c

[1](#the-ab--c) [2](#absent) [3](stdlib.md) [4](stdlib.md#absent) [5](https://example.com/x) \`[6](code.md)\`

| [7](absent.md) |
| -------------- |

<img src="absent.png"> [8](../LICENSE) [9](../../outside)`);
  const broken = ["#absent", "stdlib.md#absent", "absent.md", "absent.png", "../../outside"];
  assert.deepEqual(brokenLinks("docs/page.md", page), broken);
});
