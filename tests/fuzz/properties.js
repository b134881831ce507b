// What must hold for every generated program.
import assert from "node:assert/strict";
import { compileFunction } from "node:vm";
import { compileBridge } from "@bridgelang/compiler";
import { buildTraversalManifest, decodeExecutionTrace } from "@bridgelang/core";
import { moduleImports } from "@bridgelang/core/internal";
import { parseBridge, parseBridgeDiagnostics, prettyPrintToSource, serializeBridge } from "@bridgelang/parser";
import fc from "fast-check";
import { importCompiled } from "../support/cases.js";
import { engines } from "../support/engines.js";
import { CANARY } from "./generate/words.js";
import { describeCall, describeOutcome, observe, tools } from "./observe.js";
import { branchName, referenceRun } from "./reference/run.js";

const OPERATION = "Query.q";

export const documentOf = ({ source }) => parseBridge(source);

export const meaningOf = (document) =>
  JSON.stringify(document.instructions, (key, value) => (key === "loc" ? 0 : value));

function same(actual, expected, what) {
  try {
    assert.deepEqual(actual, expected);
  } catch (error) {
    throw new Error(`${what}\n${error.message}`, { cause: error });
  }
}

export function checkText({ source }) {
  const { document, diagnostics } = parseBridgeDiagnostics(source);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  same(errors, [], "a valid program got error diagnostics");
  const meaning = meaningOf(document);
  same(meaningOf(parseBridge(serializeBridge(document))), meaning, "serializing changed the program");
  const formatted = prettyPrintToSource(source);
  same(meaningOf(parseBridge(formatted)), meaning, "formatting changed the program");
  same(prettyPrintToSource(formatted), formatted, "formatting twice changed the text");
}

const compile = (document, requestedFields) =>
  compileBridge(document, { operation: OPERATION, requestedFields, tools }).code;

export async function checkCode({ source, fields, moduleHasFields }) {
  const document = parseBridge(source);
  const stored = JSON.parse(JSON.stringify(document));
  const requestedFields = moduleHasFields ? fields : undefined;
  const code = compile(document, requestedFields);
  same(compile(stored, requestedFields), code, "a stored copy of the document compiled to other code");
  assert.doesNotMatch(code, /<\/script|<!--|[\u2028\u2029]/, "the code could not stand in a page");
  assert.equal(typeof (await importCompiled(code)), "function");
  assert.ok(!(CANARY in globalThis), "text from the program ran as code");
}

/** The module's default export. Node never frees what it has imported, so a long run cannot use `import`. */
function evaluateModule(code) {
  const body = code
    .replace(/^import (.*) from .*$/m, '"use strict"; const $1 = core;')
    .replace(/^export default /m, "return ");
  return compileFunction(body, ["core"])(moduleImports);
}

function checkAgainstReference(seen, expected, { manifest, hasMemoize }, label) {
  if (expected.halts || seen.halted) {
    return same(Boolean(seen.halted), Boolean(expected.halts || expected.mayHalt), `${label}: halting differs`);
  }
  const { calls, traceId, outcome } = seen;
  same(outcome, describeOutcome(expected), `${label}: the result differs from the reference`);
  // A panic in fire-and-forget work stops the rest of that work, wherever it had got to.
  if (!expected.mayHalt) {
    const expectedCalls = expected.calls.map(({ name, input }) => describeCall(name, input, hasMemoize)).sort();
    same(calls, expectedCalls, `${label}: the calls differ from the reference`);
    same(seen.wrongSignals, 0, `${label}: a call's signal is to be aborted if it timed out, and only then`);
  }
  const taken = decodeExecutionTrace(manifest, traceId).map(({ kind, loc }) => branchName(kind, loc));
  const missing = [...expected.branches].filter((branch) => !taken.includes(branch));
  const extra = expected.mayHalt ? [] : taken.filter((branch) => !expected.allBranches.has(branch));
  same({ missing, extra }, { missing: [], extra: [] }, `${label}: the branches differ from the reference`);
}

/** Runs the interpreter and a compiled form with every call answering at once, then each in an order of its own. */
async function checkRuns(compiled, options, schedulers, setting) {
  const expected = referenceRun(options.document, options);
  const runners = [["interpreter", engines.interpreter], compiled];
  // With fewer than two calls there is only one order.
  const rounds = expected.calls.length > 1 ? [[], schedulers] : [[]];
  let first;
  for (const orders of rounds) {
    for (const [n, [name, execute]] of runners.entries()) {
      const label = `${options.requestedFields ? "some" : "all"} fields, ${name}${orders[n] ? ", shuffled" : ""}`;
      const run = await observe(execute, options, { ...setting, scheduler: orders[n]?.[fc.cloneMethod]() });
      checkAgainstReference(run, expected, setting, label);
      first ??= run;
      // The order decides which call waits at a concurrency cap, and with that how long the run takes.
      if (orders[n]) run.tookMs = first.tookMs;
      if (!run.halted && !expected.mayHalt) same(run, first, `${label}: it differs from the first run`);
    }
  }
  return { expected, calls: first.calls };
}

function checkNoCallAdded(all, some) {
  if (all.expected.halts || all.expected.mayHalt) return;
  assert.ok(some.calls, "requesting fewer fields added a halt");
  const left = [...all.calls];
  const added = some.calls.filter((call) => !left.includes(call) || !left.splice(left.indexOf(call), 1));
  same(added, [], "requesting fewer fields added calls");
}

/** Gives the document, and what the reference evaluator saw with all fields and with some. */
export async function checkEngines({ source, fields, moduleHasFields, ...given }, schedulers, clock) {
  const document = parseBridge(source);
  const setting = { clock, manifest: buildTraversalManifest(document, OPERATION), hasMemoize: /memoize/.test(source) };
  const options = { ...given, document, operation: OPERATION };
  // Making code is the dearest step, so the compiler gets one selection and the module the other.
  const module = evaluateModule(compile(document, moduleHasFields ? fields : undefined));
  const forms = Object.entries({ module, compiler: engines.compiler });
  const [forAll, forSome] = moduleHasFields ? forms.toReversed() : forms;

  const all = await checkRuns(forAll, options, schedulers, setting);
  const some = await checkRuns(forSome, { ...options, requestedFields: fields }, schedulers, setting);
  checkNoCallAdded(all, some);
  assert.ok(!(CANARY in globalThis), "text from the program ran as code");
  return { document, all: all.expected, some: some.expected };
}
