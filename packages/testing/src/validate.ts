// A misspelt assertion would check nothing and pass, so anything that the kit does not understand is refused.

import assert from "node:assert/strict";
import { didYouMean } from "@bridgelang/core/internal";
import type { RegressionTest, Scenario } from "./types.js";
import { isObject, isPlainObject, isRegExp, show } from "./values.js";

type Rule = [wanted: string, accepts: (value: unknown) => boolean];

const isFunction = (value: unknown): boolean => typeof value === "function";
const isTextList = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === "string");
const optional = ([wanted, accepts]: Rule): Rule => [wanted, (value) => value === undefined || accepts(value)];

const ANYTHING: Rule = ["anything", () => true];
const OBJECT = optional(["an object", isObject]);
const FUNCTION = optional(["a function", isFunction]);
const ERROR_KEYS = ["name", "message", "kind", "code", "status", "details", "cause"];

const isExpectedError = (value: unknown): boolean =>
  isPlainObject(value) && Object.keys(value).length > 0 && Object.keys(value).every((key) => ERROR_KEYS.includes(key));

const BLOCK_RULES: Record<keyof RegressionTest, Rule> = {
  bridge: ["source text, bytes, a file URL or a document", (value) => typeof value === "string" || isObject(value)],
  tools: OBJECT,
  http: FUNCTION,
  context: OBJECT,
  toolTimeoutMs: optional(["a number", (value) => typeof value === "number"]),
  scenarios: [
    `{ "Type.field": { "scenario name": { ... } } }, with at least one operation`,
    (value) => isPlainObject(value) && Object.keys(value).length > 0 && Object.values(value).every(isPlainObject),
  ],
  allowUntaken: optional([
    `{ "Type.field": ["branch id"] }`,
    (value) => isPlainObject(value) && Object.values(value).every(isTextList),
  ]),
};

const SCENARIO_RULES: Record<keyof Scenario, Rule> = {
  input: ANYTHING,
  fields: optional(["a list of dotted paths", isTextList]),
  context: OBJECT,
  tools: OBJECT,
  http: FUNCTION,
  parent: OBJECT,
  assertTraces: ["the number of tool calls, or a function", (value) => Number.isInteger(value) || isFunction(value)],
  assertData: ANYTHING,
  assertError: optional([
    `a regular expression, a function, or an object with some of ${ERROR_KEYS.join(", ")}`,
    (value) => isRegExp(value) || isFunction(value) || isExpectedError(value),
  ]),
  assertRequests: optional(["a list of requests, or a function", (value) => Array.isArray(value) || isFunction(value)]),
  assertLogs: optional([
    "a list of entries, a regular expression or a function",
    (value) => Array.isArray(value) || isRegExp(value) || isFunction(value),
  ]),
  assertGraphql: ANYTHING,
  allowDowngrade: ANYTHING,
};

function validate(subject: string, options: unknown, rules: Record<string, Rule>): void {
  if (!isPlainObject(options)) assert.fail(`${subject} must be an object, but is ${show(options)}`);
  for (const key of Object.keys(options)) {
    if (!Object.hasOwn(rules, key))
      assert.fail(`${subject} has no option "${key}".${didYouMean(key, Object.keys(rules))}`);
  }
  for (const [key, [wanted, accepts]] of Object.entries(rules)) {
    if (!accepts(options[key])) assert.fail(`"${key}" must be ${wanted}, but is ${show(options[key])}`);
  }
}

export function validateBlock(block: RegressionTest): void {
  validate("A regression test", block, BLOCK_RULES);
  const stray = Object.keys(block.allowUntaken ?? {}).find((operation) => !Object.hasOwn(block.scenarios, operation));
  if (stray !== undefined) assert.fail(`"allowUntaken" names "${stray}", which is not in "scenarios"`);
}

export function validateScenario(scenario: Scenario, block: RegressionTest): void {
  validate("A scenario", scenario, SCENARIO_RULES);
  if (scenario.assertRequests !== undefined && !(scenario.http ?? block.http)) {
    assert.fail(`"assertRequests" lists what the "http" stand-in gets, and there is none`);
  }
  if (scenario.assertData !== undefined && scenario.assertError !== undefined) {
    assert.fail(`A run gives data or fails, so a scenario cannot have both "assertData" and "assertError"`);
  }
}
