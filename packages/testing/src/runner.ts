// Tests that are declared to one runner while another runs the file are never reported, so a failure would pass unseen.
// Wherever the runner is in doubt, the kit therefore throws instead of guessing.

import { describe, test } from "node:test";

/** What a test function is given. node:test and Vitest can skip a test that has begun. */
interface TestContext {
  skip?: (reason: string) => unknown;
}

/** The two functions that every test runner has. */
export interface TestRunner {
  // oxlint-disable-next-line typescript/no-explicit-any -- each runner has its own type for what a suite may return
  describe: (name: string, declare: () => any) => unknown;
  test: ((name: string, run: () => Promise<void>) => unknown) & { skip?: (name: string, run: () => void) => unknown };
}

export type Skip = (reason: string) => void;

const nodeTest = { describe, test } as TestRunner;

function globalRunner(): TestRunner | undefined {
  const globals = globalThis as Partial<TestRunner & { it: TestRunner["test"] }>;
  const runner = { describe: globals.describe, test: globals.test ?? globals.it };
  return Object.values(runner).every((member) => typeof member === "function") ? (runner as TestRunner) : undefined;
}

/** A child process inherits Jest's variable. Only Jest's own files run in a realm other than that of Node's modules. */
const isJest = (): boolean => process.env.JEST_WORKER_ID !== undefined && !(nodeTest.describe instanceof Function);

/** Vitest marks its workers' global object. Its variable alone may be inherited, and then node:test's own outranks it. */
export const isVitest = (): boolean =>
  "__vitest_worker__" in globalThis || (process.env.VITEST !== undefined && !process.env.NODE_TEST_CONTEXT);

let vitest: TestRunner | undefined;

/** Vitest has no globals by default, and can only be imported. */
export async function loadVitest(): Promise<void> {
  // Not a literal, which would make the package need Vitest to be built or bundled.
  const name = "vitest";
  vitest = (await import(/* @vite-ignore */ name).catch(() => undefined)) as TestRunner | undefined;
}

export function currentRunner(): TestRunner {
  const found = vitest ?? globalRunner();
  if (found) return found;
  if (!isVitest() && !isJest()) return nodeTest;
  throw new Error(
    `This file runs under ${isVitest() ? "Vitest" : "Jest"}, whose describe and test are out of the kit's reach. ` +
      "Import them, and pass { describe, test } as the last argument.",
  );
}

export function declareTest(runner: TestRunner, name: string, run: (skip: Skip) => void | Promise<void>): void {
  // A rest parameter, since Jest and Mocha take a function with one parameter to be waiting for a callback.
  runner.test(name, async (...given: unknown[]) => {
    const context = given[0] as TestContext | undefined;
    await run((reason) => (context?.skip ? context.skip(reason) : console.warn(`Skipped "${name}": ${reason}`)));
  });
}

export function declareSkipped(runner: TestRunner, name: string, reason: string): void {
  // These two show a reason beside a test that skips itself.
  if (runner === nodeTest || runner === vitest || !runner.test.skip) declareTest(runner, name, (skip) => skip(reason));
  else runner.test.skip(`${name} (${reason})`, () => {});
}
