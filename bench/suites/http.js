// The figures are this process's processor time, with 16 calls in flight. Time on the clock would count the service's.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { listReadersFor, racesFor, withUpstream } from "../http/contenders.js";
import { choose } from "../lib/choose.js";
import { checkAgreement, median } from "../lib/race.js";
import { count, duration, raceSection, ratioCells } from "../lib/report.js";

const IN_FLIGHT = 16;
const CALLS_PER_SLICE = 480;
const WARM_UP_SLICES = 8;
const FEWEST_ROUNDS = 5;
const SECONDS_PER_PART = 8;
const SIZES = [2500, 10_000];
const MOST_GROWTH = 1.3;

async function processorMs(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

let nextCall = 0;

async function timeSlice({ run }) {
  const client = async () => {
    for (let n = 0; n < CALLS_PER_SLICE / IN_FLIGHT; n++) await run(nextCall++);
  };
  return (await processorMs(() => Promise.all(Array.from({ length: IN_FLIGHT }, client)))) / CALLS_PER_SLICE;
}

async function timeCalls(race, seconds) {
  await checkAgreement(race);
  const lanes = race.contenders.map((contender) => ({ ...contender, times: [] }));
  for (let n = 0; n < WARM_UP_SLICES; n++) for (const lane of lanes) await timeSlice(lane);
  const end = performance.now() + seconds * 1000;
  for (let round = 0; round < FEWEST_ROUNDS || performance.now() < end; round++) {
    // A lane pays for the garbage of the one before it, so that must not always be the same one.
    for (const lane of lanes.toSorted(() => Math.random() - 0.5)) lane.times.push(await timeSlice(lane));
  }
  return raceSection({ name: race.name, lanes });
}

async function heldBytes(origin, name, size) {
  const script = fileURLToPath(new URL("../http/held-memory.js", import.meta.url));
  return Number((await promisify(execFile)(process.execPath, ["--expose-gc", script, origin, name, size])).stdout);
}

async function timeGrowth(origin, name, read) {
  const times = SIZES.map(() => []);
  for (let round = 0; round < FEWEST_ROUNDS; round++) {
    for (const [n, size] of SIZES.entries()) {
      // Both read as many in all, so that both meet as many collections.
      const repeats = SIZES.at(-1) / size;
      const readAll = async () => {
        for (let repeat = 0; repeat < repeats; repeat++) assert.equal(await read(size), size);
      };
      times[n].push((await processorMs(readAll)) / SIZES.at(-1));
    }
  }
  const bytes = [];
  for (const size of SIZES) bytes.push((await heldBytes(origin, name, size)) / size);
  assert.ok(
    bytes.every((each) => each > 0),
    `No memory was measured for ${name}`,
  );
  const row = (what, [small, large], format) => ({
    name: what,
    figure: `${format(small)}, then ${format(large)}`,
    ...ratioCells(large / small, MOST_GROWTH),
  });
  return {
    name: `${name}: one among ${SIZES.map(count).join(", then ")}`,
    rows: [row("time", times.map(median), duration), row("live memory", bytes, (size) => `${count(size)} B`)],
  };
}

export const measure = ({ only, seconds }) =>
  withUpstream(async (origin) => {
    const all = [
      ...racesFor(origin).map((race) => ({ name: race.name, measure: (time) => timeCalls(race, time) })),
      ...Object.entries(listReadersFor(origin)).map(([name, read]) => ({
        name,
        measure: () => timeGrowth(origin, name, read),
      })),
    ];
    const parts = choose(all, only);
    const sections = [];
    for (const part of parts) sections.push(await part.measure(seconds ? seconds / parts.length : SECONDS_PER_PART));
    return sections;
  });
