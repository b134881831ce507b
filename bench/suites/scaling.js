import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseBridge } from "@bridgelang/parser";
import { choose } from "../lib/choose.js";
import { contendersFor } from "../lib/contenders.js";
import { median, ratioOf, timeRaces } from "../lib/race.js";
import { count, duration, megabytes, ratioCells } from "../lib/report.js";
import { SCALABLE } from "../workloads/index.js";
import { sourceOf } from "../workloads/source.js";

const ROWS = [100_000, 1_000_000];
const LINES = [5000, 50_000];
const MOST_GROWTH = 1.3;
const MOST_MEMORY = 1.5;
const FEWEST_LINES_A_SECOND = 100_000;
const SECONDS_PER_PART = 15;

/** How much more one item costs in the large lane than in the small one. */
function growth(large, small, [smallSize, largeSize]) {
  return (ratioOf(large, small) * smallSize) / largeSize;
}

async function rowCost(name, seconds) {
  const races = ROWS.map((size) => SCALABLE[name](size)).map((workload) => ({
    name: workload.name,
    inputs: workload.inputs,
    contenders: contendersFor(workload),
  }));
  const [small, large] = await timeRaces(races, seconds);
  const growths = large.lanes.map((lane, n) => growth(lane, small.lanes[n], ROWS));
  const rows = large.lanes.map((lane, n) => ({
    name: lane.name,
    figure: [small.lanes[n], lane].map(({ times }, at) => duration(median(times) / ROWS[at])).join(", then "),
    ...(n === 0 ? {} : ratioCells(growths[n] / growths[0], MOST_GROWTH)),
  }));
  return { name: `${name}: a row among ${ROWS.map(count).join(", then ")}, and its growth over the baseline's`, rows };
}

function peakMemory(name) {
  const script = fileURLToPath(new URL("../lib/peak-memory.js", import.meta.url));
  const runs = ["by hand", "compiler", "interpreter"].map((contender) => ({
    contender,
    ...JSON.parse(execFileSync(process.execPath, ["--expose-gc", script, name, String(ROWS[1]), contender])),
  }));
  const rows = runs.map(({ contender, before, peak }, n) => ({
    name: contender,
    figure: `${megabytes(peak)}, from ${megabytes(before)}`,
    ...(n === 0 ? {} : ratioCells(peak / runs[0].peak, MOST_MEMORY)),
  }));
  return { name: `${name}: the process's peak memory on ${count(ROWS[1])} rows`, rows };
}

async function parserSpeed(seconds) {
  const races = LINES.map((lines) => {
    const source = sourceOf(lines);
    assert.equal(source.trimEnd().split("\n").length, lines);
    const parse = (text) => parseBridge(text).instructions.length;
    return { name: `${count(lines)} lines`, inputs: [source], contenders: [{ name: "parser", run: parse }] };
  });
  const lanes = (await timeRaces(races, seconds)).map((race) => race.lanes[0]);
  const rows = lanes.map(({ times }, n) => {
    const speed = (LINES[n] * 1000) / median(times);
    const goal = `at least ${count(FEWEST_LINES_A_SECOND)}`;
    return { name: races[n].name, figure: `${count(speed)} lines/s`, goal, met: speed >= FEWEST_LINES_A_SECOND };
  });
  const cost = { name: "growth per line", figure: "", ...ratioCells(growth(lanes[1], lanes[0], LINES), MOST_GROWTH) };
  return { name: "parser", rows: [...rows, cost] };
}

const PARTS = [
  { name: "parser", measure: parserSpeed },
  ...Object.keys(SCALABLE).flatMap((name) => [
    { name: `rows-${name}`, measure: (seconds) => rowCost(name, seconds) },
    { name: `memory-${name}`, measure: () => peakMemory(name) },
  ]),
];

export async function measure({ only, seconds }) {
  const parts = choose(PARTS, only);
  const sections = [];
  for (const part of parts) sections.push(await part.measure(seconds ? seconds / parts.length : SECONDS_PER_PART));
  return sections;
}
