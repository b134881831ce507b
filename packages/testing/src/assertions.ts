import assert from "node:assert/strict";
import { formatBridgeError, type TraceEntry } from "@bridgelang/core";
import { assertMatches, matchesText } from "./match.js";
import type { Outcome } from "./run.js";
import type { AssertContext, LogEntry, Scenario } from "./types.js";
import { isRegExp, show } from "./values.js";

const listed = (lines: string[]): string => lines.map((line) => `\n  ${line}`).join("");

/** `(data) => data.ok` reads like a check, so it must be able to fail. */
export async function callAssertion(name: string, assertion: Function, ...args: unknown[]): Promise<void> {
  if ((await assertion(...args)) === false) assert.fail(`${name} returned false for ${show(args[0])}`);
}

export async function assertResult(
  scenario: Scenario,
  { data, error }: Outcome,
  context: AssertContext,
): Promise<void> {
  const { assertData, assertError } = scenario;
  if (assertError) {
    if (!error) assert.fail(`Expected the run to fail, but it gave ${show(data)}`);
    if (typeof assertError === "function") return callAssertion("assertError", assertError, error, context);
    if (!isRegExp(assertError)) return assertMatches("error", error, assertError);
    const text = `${error.name} ${error.message}`;
    if (matchesText(assertError, text)) return;
    assert.fail(`${JSON.stringify(text)} does not match ${assertError}\n\n${formatBridgeError(error)}`);
  }
  if (error)
    throw new Error(`The run failed, and there is no assertError\n\n${formatBridgeError(error)}`, { cause: error });
  if (typeof assertData === "function") return callAssertion("assertData", assertData, data, context);
  if ("assertData" in scenario) assertMatches("data", data, assertData);
}

async function assertCalls({ assertTraces }: Scenario, traces: TraceEntry[], context: AssertContext): Promise<void> {
  if (typeof assertTraces === "function") return callAssertion("assertTraces", assertTraces, traces, context);
  if (traces.length === assertTraces) return;
  const calls = traces.map(({ tool, input }) => `${tool} ${show(input)}`);
  assert.fail(`Tool calls: ${traces.length}, expected ${assertTraces}${listed(calls)}`);
}

async function assertLogged({ assertLogs }: Scenario, logs: LogEntry[], context: AssertContext): Promise<void> {
  if (assertLogs === undefined) return;
  if (typeof assertLogs === "function") return callAssertion("assertLogs", assertLogs, logs, context);
  if (Array.isArray(assertLogs)) return assertMatches("logs", logs, assertLogs);
  const lines = logs.map(({ level, message, args }) =>
    [level, message, ...args.filter((arg) => arg !== message).map(show)].join(" "),
  );
  if (!lines.some((line) => matchesText(assertLogs, line))) {
    assert.fail(`No log entry matches ${assertLogs}${listed(lines)}`);
  }
}

async function assertSent({ assertRequests }: Scenario, requests: string[], context: AssertContext): Promise<void> {
  if (typeof assertRequests === "function") return callAssertion("assertRequests", assertRequests, requests, context);
  if (assertRequests) assertMatches("requests", requests, assertRequests);
}

export async function assertOutcome(scenario: Scenario, outcome: Outcome, context: AssertContext): Promise<void> {
  await assertResult(scenario, outcome, context);
  await assertCalls(scenario, outcome.traces, context);
  await assertSent(scenario, outcome.requests, context);
  await assertLogged(scenario, outcome.logs, context);
}
