// A `bridge` block may be followed by `json input`, `json context`, `json fields`, `json result` and `text error`
// blocks. Each result or error is one run, with the latest input, context and requested fields. It runs the block's
// last operation, or the one named: `json result Query.name`. A `text requests` block is the service at
// `context.url` for the next run: see service.js.
import assert from "node:assert/strict";
import { parseBridge, parseBridgeDiagnostics } from "@bridgelang/parser";
import { withService } from "./service.js";

const GIVEN = ["json input", "json context", "json fields", "text requests"];
const OUTCOMES = ["json result", "text error"];

export function samplesOf({ blocks }) {
  const samples = [];
  let given;
  for (const { info, text, heading } of blocks) {
    const [language, role, operation] = info;
    const kind = `${language} ${role}`;
    if (language === "bridge") {
      samples.push({ heading, source: text, runs: [] });
      given = { input: "{}", context: "{}", fields: "[]" };
    } else if (GIVEN.includes(kind) || OUTCOMES.includes(kind)) {
      assert.ok(given, `The "${kind}" block under "${heading}" follows no bridge block`);
      if (OUTCOMES.includes(kind)) samples.at(-1).runs.push({ ...given, operation, [role]: text });
      given = OUTCOMES.includes(kind) ? { ...given, requests: undefined } : { ...given, [role]: text };
    }
  }
  return samples;
}

export function checkSource(source) {
  parseBridge(source);
  // A sample may use a const from another file.
  const faults = parseBridgeDiagnostics(source).diagnostics.filter(
    ({ severity, code }) => severity === "error" && code !== "unknown-const",
  );
  assert.deepEqual(faults, []);
}

export function checkRun(execute, source, run) {
  if (run.requests === undefined) return checkOutcome(execute, source, run);
  return withService(run.requests, (url) => checkOutcome(execute, source, run, { url }));
}

async function checkOutcome(execute, source, { operation, input, context, fields, result, error }, service) {
  const document = parseBridge(source);
  const last = document.instructions.findLast(({ kind }) => kind === "bridge");
  const run = execute({
    document,
    operation: operation ?? `${last?.type}.${last?.field}`,
    input: JSON.parse(input),
    context: { ...JSON.parse(context), ...service },
    requestedFields: JSON.parse(fields),
  });
  if (error !== undefined) assert.equal(await run.then(() => "No error", String), error);
  else assert.deepEqual(JSON.parse(JSON.stringify((await run).data ?? null)), JSON.parse(result));
}
