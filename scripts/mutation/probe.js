// Loaded before a test file. It turns on the mutants in MUTANTS, and reports on descriptor 3 each one that runs.
// With SEARCH it also finds, in this process, the mutants that fail a test, and goes on without them. That takes
// milliseconds where a new process takes a second. What a cache has kept can mislead it, so they are only suspects.
import { writeSync } from "node:fs";
import { createRequire, syncBuiltinESMExports } from "node:module";
import { setImmediate as nextTurn } from "node:timers/promises";

const PATIENCE_MS = 6000;
const report = (message) => writeSync(3, `${JSON.stringify(message)}\n`);
let on = new Set(process.env.MUTANTS.split(","));
let ranInTest = new Set();

globalThis.isMutated = (id) => {
  if (!on.has(id)) return false;
  if (!ranInTest.has(id)) report({ reached: id });
  ranInTest.add(id);
  return true;
};

async function failsWith(ids, attempt) {
  on = new Set(ids);
  try {
    await attempt();
    return false;
  } catch {
    return true;
  }
}

async function suspectsAmong(ids, attempt) {
  if (ids.length === 0 || !(await failsWith(ids, attempt))) return [];
  if (ids.length === 1) return ids;
  const middle = ids.length >> 1;
  return [
    ...(await suspectsAmong(ids.slice(0, middle), attempt)),
    ...(await suspectsAmong(ids.slice(middle), attempt)),
  ];
}

async function search(name, attempt) {
  // Tests that never wait would otherwise all run before the first result is printed.
  await nextTurn();
  ranInTest = new Set();
  try {
    await attempt();
  } catch (error) {
    const [before, ran] = [[...on], [...ranInTest]];
    const suspects = process.env.SEARCH && !(await failsWith([], attempt)) ? await suspectsAmong(ran, attempt) : [];
    for (const id of suspects) report({ suspect: { id, name } });
    on = new Set(before.filter((id) => !suspects.includes(id)));
    if (suspects.length === 0) throw error;
    await search(name, attempt);
  }
}

const runner = createRequire(import.meta.url)("node:test");
const { test } = runner;
runner.test = Object.assign((name, ...rest) => {
  const body = rest.pop();
  return test(name, ...rest, (t) => search(name, () => body(t)));
}, test);
syncBuiltinESMExports();

// A mutant can leave a test waiting for good. Idle time tells that from a test that is only slow on a busy machine.
let earlier = performance.eventLoopUtilization();
setInterval(() => {
  if (performance.eventLoopUtilization(earlier).utilization < 0.01) process.exit(1);
  earlier = performance.eventLoopUtilization();
}, PATIENCE_MS).unref();
