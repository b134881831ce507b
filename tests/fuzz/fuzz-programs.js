import { inspect } from "node:util";
import { install } from "@sinonjs/fake-timers";
import fc from "fast-check";
import { Census } from "./census.js";
import { trials } from "./generate/program.js";
import { checkEngines } from "./properties.js";

/** fast-check's parameters. FUZZ_PATH skips to one program of the seed. */
export function fuzzSettings(defaultRuns) {
  const { FUZZ_SEED = 1, FUZZ_RUNS = defaultRuns, FUZZ_PATH, FUZZ_SHRINK } = process.env;
  const endOnFailure = FUZZ_SHRINK === "no";
  return { seed: Number(FUZZ_SEED), numRuns: Number(FUZZ_RUNS), endOnFailure, ...(FUZZ_PATH && { path: FUZZ_PATH }) };
}

function describeFailure({ counterexample, counterexamplePath, errorInstance, seed }, testFile) {
  const [{ source, others, ...given }] = counterexample;
  const index = counterexamplePath.split(":")[0];
  return [
    errorInstance.cause ? errorInstance.message : errorInstance.stack,
    // Each file starts on the line where the one before it ended.
    ...[...others, source].map((text) => text.replace(/\n{3,}/, (gap) => ` # and ${gap.length - 1} empty lines\n`)),
    inspect(given, { depth: null, breakLength: 120 }),
    `Replay: FUZZ_SEED=${seed} FUZZ_PATH=${index} FUZZ_RUNS=1 node scripts/test.js ${testFile}`,
  ].join("\n\n");
}

/** Throws the first failure, shrunk, with the command that replays it in `testFile`. */
export async function assertProperty(property, settings, testFile) {
  const details = await fc.check(property, settings);
  if (details.failed) throw new Error(describeFailure(details, testFile));
}

/** Runs generated programs on every engine, and gives their census. */
export async function fuzzPrograms(settings) {
  const census = new Census();
  const clock = install({ toFake: ["setTimeout", "clearTimeout"] });
  const order = fc.noShrink(fc.scheduler());
  const property = fc.asyncProperty(trials, order, order, async (trial, ...schedulers) => {
    clock.reset();
    census.add(await checkEngines(trial, schedulers, clock));
  });
  try {
    await assertProperty(property, settings, "programs.fuzz");
    return census;
  } finally {
    clock.uninstall();
  }
}
