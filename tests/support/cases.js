// A case is a program with what it should give. Each runs on the interpreter, the compiler and as a compiled module.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import * as api from "@bridgelang/bridge";
import { engines } from "./engines.js";

export { sleep };

/** A file whose one operation, `Query.q`, has `i` for its input and `o` for its output. `body` starts on line 6. */
export function wrap(body, blocks = "", version = "1.5") {
  return [`version ${version}`, blocks, "bridge Query.q {", "with input as i", "with output as o", body, "}", ""].join(
    "\n",
  );
}

export function withMeta(metadata, fn) {
  fn.bridge = metadata;
  return fn;
}

function reflect(input) {
  if (input._error) throw new Error(input._error);
  const visible = Object.keys(input).filter((key) => key[0] !== "_");
  return Object.fromEntries(visible.map((key) => [key, input[key]]));
}

async function reflectLater(input) {
  if (input._delay) await sleep(input._delay);
  return reflect(input);
}

const STOCK_TOOLS = {
  a: reflectLater,
  b: reflectLater,
  c: reflectLater,
  sync: withMeta({ sync: true }, reflect),
  batch: withMeta({ batch: true }, async (inputs) =>
    (await Promise.allSettled(inputs.map(reflectLater))).map((result) => result.value ?? result.reason),
  ),
  double: async (input) => input.in * 2,
  fail: () => Promise.reject(new Error("boom")),
};

function spyOn(tools, log) {
  const spies = { ...tools };
  for (const [name, tool] of Object.entries(tools)) {
    if (typeof tool !== "function") continue;
    spies[name] = withMeta(tool.bridge, (input, context) => {
      log.push({ name, input, context });
      return tool(input, context);
    });
  }
  return spies;
}

export async function importCompiled(code) {
  const linked = code.replace('"@bridgelang/core"', JSON.stringify(import.meta.resolve("@bridgelang/core")));
  return (await import(`data:text/javascript;base64,${Buffer.from(linked).toString("base64")}`)).default;
}

async function executeAsModule({ document, operation, ...options }) {
  const { code } = api.compileBridge(document, {
    operation,
    tools: options.tools,
    requestedFields: options.requestedFields,
  });
  return (await importCompiled(code))(options);
}

/** Checks one run against the case, and gives what the engines must agree on. */
async function observe(spec, document, execute, source) {
  const log = [];
  const options = typeof spec.options === "function" ? spec.options() : spec.options;
  const outcome = await execute({
    document,
    operation: spec.operation ?? "Query.q",
    input: spec.input,
    context: spec.context,
    requestedFields: spec.fields,
    tools: spyOn({ ...STOCK_TOOLS, ...spec.tools }, log),
    ...options,
  }).catch((error) => ({ error }));
  const { error } = outcome;

  if (!spec.error) assert.ifError(error);
  else assert.match(error ? `${error.name}: ${error.message}` : "no error", spec.error);
  if ("data" in spec) assert.deepEqual(outcome.data, spec.data);
  if (spec.errors)
    assert.deepEqual(
      outcome.errors.map((each) => `${each.path.join(".")}: ${each.error.message}`),
      spec.errors,
    );
  if (spec.at && source) {
    const { startLine, startColumn, endColumn } = error.bridgeLoc;
    assert.equal(source.split(/\r\n?|\n/)[startLine - 1].slice(startColumn - 1, endColumn), spec.at);
  }
  const calls = {};
  for (const { name } of log) calls[name] = (calls[name] ?? 0) + 1;
  if (spec.calls) assert.deepEqual(calls, spec.calls);
  await spec.check?.({ ...outcome, log });
  return { calls, location: error?.bridgeLoc, traceId: (error ?? outcome).executionTraceId };
}

async function checkProgram(spec, source) {
  const document = api.parseBridge(source);
  const seen = [];
  for (const execute of [engines.interpreter, engines.compiler, executeAsModule]) {
    seen.push(await observe(spec, document, execute, source));
  }
  if (!/Panic|Abort/.test(spec.error?.source)) assert.deepEqual(seen.slice(1), [seen[0], seen[0]]);
  const stored = JSON.parse(JSON.stringify(document));
  await observe(spec, stored, engines.interpreter, source);
  await observe(spec, api.parseBridge(api.serializeBridge(stored)), engines.compiler);
}

function checkRefusal({ syntaxError }, source) {
  assert.throws(() => api.parseBridge(source), { name: "BridgeSyntaxError", message: syntaxError });
  const { diagnostics } = api.parseBridgeDiagnostics(source);
  assert.match(diagnostics.find(({ severity }) => severity === "error").message, syntaxError);
}

const RUN_KEYS = ["operation", "input", "context", "fields", "tools", "options"];
const OUTCOME_KEYS = ["data", "errors", "error", "at", "calls", "check"];

/** A misspelt key, or one that this kind of case does not read, would be an assertion that never runs. */
export function assertKnownKeys(spec) {
  const known = [
    ...("source" in spec ? ["source"] : ["body", "blocks", "version"]),
    ...("syntaxError" in spec ? ["syntaxError"] : [...RUN_KEYS, ...OUTCOME_KEYS]),
  ];
  for (const key of Object.keys(spec)) {
    assert.ok(known.includes(key), `Unknown key "${key}": this case can have ${known.join(", ")}`);
  }
}

function checkCase(spec, version) {
  assertKnownKeys(spec);
  const source = spec.source ?? wrap(spec.body, spec.blocks, spec.version ?? version);
  return (spec.syntaxError ? checkRefusal : checkProgram)(spec, source);
}

/**
 * A case is a function of `{ api, execute }`, or an object. That has `source`, or `body` with `blocks` and `version`,
 * and then `syntaxError` or any of `RUN_KEYS` and `OUTCOME_KEYS`. `version` here is for the cases that name none.
 */
export function testCases(cases, { version } = {}) {
  for (const [name, spec] of Object.entries(cases)) {
    if (typeof spec === "function") {
      for (const [engine, execute] of Object.entries(engines))
        test(`${name} (${engine})`, () => spec({ api, execute }));
    } else {
      test(name, () => checkCase(spec, version));
    }
  }
}
