import { checksOf, type Check } from "./checks.js";
import { currentRunner, declareSkipped, declareTest, type TestRunner } from "./runner.js";
import type { RegressionTest } from "./types.js";

function declare(runner: TestRunner, check: Check): void {
  if ("checks" in check) runner.describe(check.name, () => check.checks.forEach((inner) => declare(runner, inner)));
  else if ("skipped" in check) declareSkipped(runner, check.name, check.skipped);
  else declareTest(runner, check.name, check.run);
}

/**
 * Declares tests that run each scenario on both engines and through GraphQL, and that fail when a branch of an operation
 * is taken by no scenario. node:test, Vitest and Jest are found by themselves; any other runner is passed in.
 */
export function regressionTest(name: string, block: RegressionTest, runner: TestRunner = currentRunner()): void {
  declare(runner, { name, checks: checksOf(block) });
}
