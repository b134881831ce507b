import { describe, test } from "node:test";
import { checksOf, type Check } from "./checks.js";
import type { RegressionTest } from "./types.js";

function declare(check: Check): void {
  if ("checks" in check) void describe(check.name, () => check.checks.forEach(declare));
  else void test(check.name, (t) => check.run((reason) => t.skip(reason)));
}

/**
 * Declares node:test tests that run each scenario on both engines and through GraphQL, and that fail when a branch of
 * an operation is taken by no scenario.
 */
export function regressionTest(name: string, block: RegressionTest): void {
  declare({ name, checks: checksOf(block) });
}
