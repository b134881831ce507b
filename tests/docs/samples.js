// A `bridge` block may be followed by `json input`, `json context` and `json result` blocks. Each result is one run,
// with the latest input and context. It runs the block's last operation, or the one named: `json result Query.name`.
import assert from "node:assert/strict";
import { parseBridge, parseBridgeDiagnostics } from "@bridgelang/parser";

export function samplesOf({ blocks }) {
  const samples = [];
  let given;
  for (const { info, text, heading } of blocks) {
    const [language, role, operation] = info;
    if (language === "bridge") {
      samples.push({ heading, source: text, runs: [] });
      given = { input: "{}", context: "{}" };
    } else if (language === "json" && ["input", "context", "result"].includes(role)) {
      assert.ok(given, `The "json ${role}" block under "${heading}" follows no bridge block`);
      if (role === "result") samples.at(-1).runs.push({ ...given, operation, result: text });
      else given[role] = text;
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

export async function checkRun(execute, source, { operation, input, context, result }) {
  const document = parseBridge(source);
  const last = document.instructions.findLast(({ kind }) => kind === "bridge");
  const { data } = await execute({
    document,
    operation: operation ?? `${last?.type}.${last?.field}`,
    input: JSON.parse(input),
    context: JSON.parse(context),
  });
  assert.deepEqual(JSON.parse(JSON.stringify(data ?? null)), JSON.parse(result));
}
