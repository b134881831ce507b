// A race is `{ name, inputs, contenders }`. A contender is `{ name, run(input), read?(result), target?, against?,
// beats? }`. Its ratio is taken against the contender that `against` names, or the first; it should be at most
// `target`, and it should be faster than the contender that `beats` names.
import assert from "node:assert/strict";
import { setImmediate as nextTask } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";

const SLICE_MS = 15;
const WARM_UP_SHARE = 0.25;
const FEWEST_ROUNDS = 5;

// Results are kept, so that V8 cannot leave out the work of building them.
const kept = [null, null];

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Throws unless every contender gives the first one's result for every input. */
export async function checkAgreement({ name, inputs, contenders }) {
  for (const input of inputs) {
    let expected;
    for (const { name: contender, run, read = (result) => result } of contenders) {
      // The copy has ordinary prototypes, which graphql-js and JSONata do not give their objects.
      const actual = structuredClone(read(await run(input)));
      expected ??= actual;
      assert.deepEqual(actual, expected, `On ${name}, ${contender} disagrees with ${contenders[0].name}`);
    }
  }
}

/** Milliseconds for one run, averaged over a slice of `lane.runs` runs. */
async function timeSlice(lane) {
  const { run, inputs, runs } = lane;
  let next = lane.nextInput;
  await nextTask();
  const start = performance.now();
  for (let n = 0; n < runs; n++) {
    kept[n & 1] = await run(inputs[next]);
    if (++next === inputs.length) next = 0;
  }
  const elapsed = performance.now() - start;
  lane.nextInput = next;
  return elapsed / runs;
}

/** A lane pays for the garbage and the cold caches of the one before it, so that must not always be the same one. */
function shuffled(lanes) {
  const left = [...lanes];
  return lanes.map(() => left.splice(Math.floor(Math.random() * left.length), 1)[0]);
}

async function warmUp(lane, ms) {
  const end = performance.now() + ms;
  do {
    const fitting = Math.round(SLICE_MS / (await timeSlice(lane)));
    lane.runs = Math.max(1, Math.min(fitting, lane.runs * 4));
  } while (performance.now() < end);
}

/**
 * Gives each race's contenders with `times`, their milliseconds per run in each round. They take turns in short
 * slices, so that a busy machine slows all of them alike.
 */
export async function timeRaces(races, seconds) {
  for (const race of races) await checkAgreement(race);
  const end = performance.now() + seconds * 1000;
  const timed = races.map(({ name, inputs, contenders }) => ({
    name,
    lanes: contenders.map((contender) => ({ ...contender, inputs, nextInput: 0, runs: 1, times: [] })),
  }));

  // The second pass sizes the slices once the engines have met every program, as they have in a server.
  const lanes = timed.flatMap((race) => race.lanes);
  for (const lane of [...lanes, ...lanes]) await warmUp(lane, (seconds * 1000 * WARM_UP_SHARE) / (2 * lanes.length));

  for (let round = 0; round < FEWEST_ROUNDS || performance.now() < end; round++) {
    for (const race of timed) {
      for (const lane of shuffled(race.lanes)) lane.times.push(await timeSlice(lane));
    }
  }
  return timed;
}

/**
 * For runs whose objects all die young. By chance, V8 decides that one contender's rows live long, and allocates them
 * in the old heap from then on. That slows it up to twentyfold, whether it is an engine or the baseline.
 */
export async function timeShortRaces(races, seconds) {
  setFlagsFromString("--no-allocation-site-pretenuring");
  try {
    return await timeRaces(races, seconds);
  } finally {
    setFlagsFromString("--allocation-site-pretenuring");
  }
}

/** The median, over the rounds, of one lane's time over another's in the same round. */
export function ratioOf(lane, other) {
  return median(lane.times.map((time, round) => time / other.times[round]));
}
