import assert from "node:assert/strict";
import { checksOf } from "../dist/checks.js";
import { tools } from "../dist/index.js";

/** Runs a block's checks without node:test, so that a failing one can be looked at. Both results are by check path. */
export async function report(block) {
  const failed = {};
  const skipped = {};
  async function runAll(checks, prefix) {
    for (const check of checks) {
      const path = prefix + check.name;
      try {
        if (check.skipped) skipped[path] = check.skipped;
        else
          await (check.checks ? runAll(check.checks, `${path} > `) : check.run((reason) => (skipped[path] = reason)));
      } catch (error) {
        failed[path] = error.message;
      }
    }
  }
  await runAll(checksOf(block), "");
  return { failed, skipped };
}

export const fileWith = (body, blocks = "") => `version 1.5\n${blocks}\nbridge Query.q {\n${body}\n}`;

/** The failures of one scenario, by check name. Coverage is left out. */
export async function failuresOf(body, scenario, block) {
  const scenarios = { "Query.q": { one: { input: {}, assertTraces: 0, ...scenario } } };
  const { failed, skipped } = await report({ bridge: fileWith(body), tools, scenarios, ...block });
  assert.deepEqual(skipped, {});
  delete failed["Query.q > every branch is taken"];
  return Object.fromEntries(Object.entries(failed).map(([path, text]) => [path.replace("Query.q > one > ", ""), text]));
}

export function assertFailed(failures, names, pattern) {
  assert.deepEqual(Object.keys(failures), names);
  for (const message of Object.values(failures)) assert.match(message, pattern);
}
