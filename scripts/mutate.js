// Mutation testing of the built core, compiler and GraphQL adapter. docs/fuzzing.md describes it.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { allMutants, bundleChevrotain, hashOf, pick, restore, writeIn } from "./mutation/mutants.js";
import { runTests } from "./mutation/run-tests.js";
import { testFiles } from "./test-files.js";

/**
 * Those that notice most for their time come first. Tests of the bundled command would not see a mutant, and those of
 * std hold modules to a size that the switches add to.
 */
const TEST_FOLDERS = [
  ..."released conformance language plan engine graphql shapes stored telemetry http"
    .split(" ")
    .map((name) => `tests/${name}`),
  "packages/parser/test",
  "packages/testing/test",
  "tests/fuzz",
];

const FOLDER = "node_modules/.cache/mutation";

const option = (value) => ({ type: "string", default: value });
const { values, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { seed: option("1"), count: option("120"), seconds: option("Infinity") },
});
const statePath = `${FOLDER}/${hashOf(values.seed)}-${Number(values.count)}.json`;
const stop = new AbortController();
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => stop.abort());

restore();
const available = allMutants();
/** All that is known is kept, so a later run goes on from here, and tries only the test files that have changed. */
const state = existsSync(statePath)
  ? JSON.parse(readFileSync(statePath, "utf8"))
  : { ids: pick(available, values.seed, Number(values.count)).map(({ id }) => id), killedBy: {}, passed: {}, runs: {} };
const mutants = available.filter(({ id }) => state.ids.includes(id));
const isAlive = (id) => !(id in state.killedBy);
const versionOf = (file) => hashOf(file + readFileSync(file, "utf8"));

async function run(file, ids, tests) {
  const key = hashOf(JSON.stringify([versionOf(file), ids, tests]));
  if (!state.runs[key]) {
    if (process.uptime() > Number(values.seconds)) stop.abort();
    stop.signal.throwIfAborted();
    state.runs[key] = await runTests(file, ids, tests, stop.signal);
  }
  return state.runs[key];
}

/** A mutant that fails the tests by itself, found by halving. One that ran late is likelier than one that ran early. */
async function culpritAmong(ids, file, tests) {
  if (ids.length === 1) return (await run(file, ids, tests)).failed === undefined ? undefined : ids[0];
  if (ids.length === 0) return undefined;
  const middle = Math.floor(ids.length * 0.7);
  const later = await run(file, ids.slice(middle), tests);
  const suspects =
    later.failed === undefined ? ids.slice(0, middle) : ids.slice(middle).filter((id) => later.reached.includes(id));
  return culpritAmong(suspects, file, tests);
}

/** Runs a file with all of the mutants on at once. Most files pass, and then one run has answered for all of them. */
async function tryFile(file, ids, skip) {
  const { failed, reached, passed, suspects } = await run(file, ids, { skip, search: ids.length > 1 || undefined });
  for (const { id, name } of suspects) {
    const fails = async (on) => (await run(file, on, { only: name })).failed !== undefined;
    if ((await fails([id])) && !(await fails([]))) state.killedBy[id] = `${file}: ${name}`;
    else await tryFile(file, [id], skip);
  }
  if (failed === undefined) return;
  const rest = [...skip, ...passed];
  if (suspects.length > 0)
    return tryFile(
      file,
      ids.filter((id) => !suspects.some((each) => each.id === id)),
      rest,
    );
  // A test that fails only after others, or inside another, cannot be run alone.
  for (const tests of failed ? [{ only: failed }, { skip }] : [{ skip: rest }]) {
    const culprit = await culpritAmong(reached, file, tests);
    if (!culprit) continue;
    if ((await run(file, [], tests)).failed !== undefined) throw new Error(`${file} fails with no mutant: ${failed}`);
    state.killedBy[culprit] = `${file}: ${failed}`;
    state.passedSoFar = { [versionOf(file)]: rest };
    return tryFile(file, ids.filter(isAlive), rest);
  }
  if (reached.length === 0) throw new Error(`${file} fails with no mutant: ${failed}`);
  // It fails only with several together.
  for (const side of ids.length > 1 ? [0, 1] : [])
    await tryFile(
      file,
      ids.filter((_, n) => n % 2 === side),
      rest,
    );
}

function report() {
  const reached = new Set(Object.values(state.runs).flatMap((each) => each.reached));
  const survivors = mutants.filter(({ id }) => isAlive(id));
  const oneLine = (text) => text.replace(/\s+/g, " ").slice(0, 100);
  for (const { id, source, line, original, replacement } of survivors) {
    console.log(`${id} ${source}${reached.has(id) ? "" : " (never ran)"}\n  in   ${line}`);
    console.log(`  from ${oneLine(original)}\n  to   ${oneLine(replacement)}`);
  }
  const gone = state.ids.length - mutants.length;
  console.log(`\nThe tests noticed ${mutants.length - survivors.length} of ${mutants.length} mutants.`);
  if (gone > 0) console.log(`The code of ${gone} more has changed since they were picked.`);
}

const isSlow = (file) => Number(/(fuzz|limits)\.test\.js$/.test(file));
const isChosen = (file) => filters.length === 0 || filters.some((text) => file.includes(text));
const files = TEST_FOLDERS.flatMap(testFiles)
  .filter(isChosen)
  .sort((a, b) => isSlow(a) - isSlow(b));
try {
  bundleChevrotain(`${FOLDER}/chevrotain.mjs`);
  writeIn(mutants.filter(({ id }) => isAlive(id)));
  for (const file of files.filter((each) => state.passed[each] !== versionOf(each))) {
    await tryFile(file, mutants.map(({ id }) => id).filter(isAlive), state.passedSoFar?.[versionOf(file)] ?? []);
    state.passed[file] = versionOf(file);
    console.error(`${String(state.ids.filter(isAlive).length).padStart(4)} left after ${file}`);
  }
  report();
} catch (error) {
  if (!stop.signal.aborted) throw error;
  console.error(`Stopped with ${state.ids.filter(isAlive).length} left. Run it again to go on.`);
  process.exitCode = 3;
} finally {
  restore();
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(statePath, JSON.stringify(state));
}
