// What must hold for every generated program.
import assert from "node:assert/strict";
import { compileFunction } from "node:vm";
import { compileBridge } from "@bridgelang/compiler";
import { buildTraversalManifest, checkBridge, decodeExecutionTrace, mergeBridgeDocuments } from "@bridgelang/core";
import { moduleImports } from "@bridgelang/core/internal";
import { parseBridge, prettyPrintToSource, serializeBridge } from "@bridgelang/parser";
import fc from "fast-check";
import { importCompiled } from "../support/cases.js";
import { engines } from "../support/engines.js";
import { CANARY } from "./generate/words.js";
import { describeCall, describeOutcome, observe, tools } from "./observe.js";
import { startedEarly } from "./order.js";
import { branchName, referenceRun } from "./reference/run.js";

const OPERATION = "Query.q";

export function documentOf({ source, others }) {
  const documents = [...others, source].map((text) => parseBridge(text));
  return documents.length > 1 ? mergeBridgeDocuments(...documents) : documents[0];
}

export const isRefused = (document) => referenceRun(document, {}).refusals !== undefined;

const meaningOf = (document) => JSON.stringify(document.instructions, (key, value) => (key === "loc" ? 0 : value));

function same(actual, expected, what) {
  try {
    assert.deepEqual(actual, expected);
  } catch (error) {
    throw new Error(`${what}\n${error.message}`, { cause: error });
  }
}

export function checkText(trial) {
  const document = documentOf(trial);
  const errors = checkBridge(document).filter(({ severity }) => severity === "error");
  // The generator writes these two now and then, and a run must then be refused.
  same(
    errors.filter(({ code }) => code !== "unsafe-key" && code !== "unknown-input"),
    [],
    "a valid program got errors",
  );
  for (const source of [...trial.others, trial.source]) checkFile(source);
}

function checkFile(source) {
  const document = parseBridge(source);
  const meaning = meaningOf(document);
  same(meaningOf(parseBridge(serializeBridge(document))), meaning, "serializing changed the program");
  const formatted = prettyPrintToSource(source);
  same(meaningOf(parseBridge(formatted)), meaning, "formatting changed the program");
  same(prettyPrintToSource(formatted), formatted, "formatting twice changed the text");
}

const compile = (document, requestedFields) =>
  compileBridge(document, { operation: OPERATION, requestedFields, tools }).code;

export async function checkCode({ fields, moduleHasFields, ...trial }) {
  const document = documentOf(trial);
  if (isRefused(document)) return;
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
    const describe = ({ name, input }) => describeCall(name, input, hasMemoize);
    same(calls, expected.calls.map(describe).sort(), `${label}: the calls differ from the reference`);
    same(startedEarly(seen.log, expected.calls, describe), [], `${label}: calls started before their turn`);
    same(seen.wrongSignals, 0, `${label}: a call's signal is to be aborted if it timed out, and only then`);
  }
  const taken = decodeExecutionTrace(manifest, traceId).map(({ kind, loc }) => branchName(kind, loc));
  const missing = [...expected.branches].filter((branch) => !taken.includes(branch));
  const extra = expected.mayHalt ? [] : taken.filter((branch) => !expected.allBranches.has(branch));
  same({ missing, extra }, { missing: [], extra: [] }, `${label}: the branches differ from the reference`);
}

/** Runs the interpreter and a compiled form with every call answering at once, then each in an order of its own. */
async function checkRuns(compiled, options, expected, schedulers, setting) {
  const runners = [["interpreter", engines.interpreter], compiled];
  // With fewer than two calls there is only one order.
  const rounds = expected.calls.length > 1 ? [[], schedulers] : [[]];
  let first;
  for (const orders of rounds) {
    for (const [n, [name, execute]] of runners.entries()) {
      const label = `${options.requestedFields.length > 0 ? "some" : "all"} fields, ${name}${orders[n] ? ", shuffled" : ""}`;
      const run = await observe(execute, options, { ...setting, scheduler: orders[n]?.[fc.cloneMethod]() });
      checkAgainstReference(run, expected, setting, label);
      delete run.log;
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

async function checkRefusal({ refusals }, options, clock) {
  const module = async (given) => evaluateModule(compile(options.document))({ ...given, requestedFields: undefined });
  for (const [name, execute] of Object.entries({ ...engines, module })) {
    const { outcome, calls } = await observe(execute, options, { clock });
    const isNamed = refusals.some(({ word }) =>
      [word, JSON.stringify(word)].some((text) => outcome?.error?.includes(text)),
    );
    assert.ok(isNamed && outcome.error.includes("(program)"), `${name} did not refuse: ${JSON.stringify(refusals)}`);
    same(calls, [], `${name}: a refused operation made calls`);
  }
}

/** Gives the document, and what the reference evaluator saw with all fields and with some. */
export async function checkEngines({ source, others, fields, moduleHasFields, ...given }, schedulers, clock) {
  const document = documentOf({ source, others });
  // A caller may keep one array, and change it between runs.
  const requestedFields = [];
  const options = { ...given, document, operation: OPERATION, requestedFields };
  const expected = referenceRun(document, options);
  if (expected.refusals) {
    await checkRefusal(expected, { ...options, requestedFields: fields }, clock);
    return { document, all: expected, some: expected };
  }
  const hasMemoize = [source, ...others].some((text) => text.includes("memoize"));
  const setting = { clock, manifest: buildTraversalManifest(document, OPERATION), hasMemoize };
  // Making code is the dearest step, so the compiler gets one selection and the module the other.
  const compiled = evaluateModule(compile(document, moduleHasFields ? fields : undefined));
  const module = (run) => compiled({ ...run, requestedFields: moduleHasFields ? fields : undefined });
  const forms = Object.entries({ module, compiler: engines.compiler });
  const [forAll, forSome] = moduleHasFields ? forms.toReversed() : forms;

  const all = await checkRuns(forAll, options, expected, schedulers, setting);
  requestedFields.push(...fields);
  const some = await checkRuns(forSome, options, referenceRun(document, options), schedulers, setting);
  checkNoCallAdded(all, some);
  assert.ok(!(CANARY in globalThis), "text from the program ran as code");
  return { document, all: all.expected, some: some.expected };
}
