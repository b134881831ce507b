// `bridge serve` under load, with failing and hanging upstreams, hostile queries, reloads, and one worker killed.
import { setTimeout as sleep } from "node:timers/promises";
import { UsageError } from "../lib/choose.js";
import { count, megabytes, ratioCells } from "../lib/report.js";
import { Rig } from "../soak/rig.js";
import { fateOf } from "../soak/scenario.js";

const CLIENTS = 32;
const HOSTILE_CLIENTS = 3;
const RELOAD_MS = 3000;
const SAMPLES = 60;
const FEWEST_SECONDS = 20;
const MOST_HEAP_GROWTH = 1.15;

async function underLoad(rig, ms) {
  const end = performance.now() + ms;
  const repeat = async (step) => {
    for (let n = 1; performance.now() < end; n++) await step(n);
  };
  const hanging = new Set();
  let lastId = 0;
  async function ordinary() {
    const id = ++lastId;
    const asked = rig.askOrdinary(id).then(() => hanging.delete(asked));
    // A client that waited for these would hardly send anything else.
    if (fateOf(id) === "hung") hanging.add(asked);
    else await asked;
  }
  async function killOne() {
    await sleep(ms / 10);
    while (!rig.killWorker() && performance.now() < end) await sleep(100);
  }
  await Promise.all([
    ...Array.from({ length: CLIENTS }, () => repeat(ordinary)),
    ...Array.from({ length: HOSTILE_CLIENTS }, () => repeat(() => rig.askHostile().then(() => sleep(500)))),
    repeat((n) => sleep(RELOAD_MS).then(() => rig.reload(n % 5 === 0))),
    killOne(),
  ]);
  await Promise.all(hanging);
}

/** A sample also holds the requests in flight and the cache of the moment. What leaks raises the least of them. */
function heapRows(samples, start, ms) {
  const leastOf = (pid, from, to) =>
    Math.min(
      ...samples
        .filter((sample) => sample.pid === pid && sample.at > start + from * ms && sample.at < start + to * ms)
        .map(({ bytes }) => bytes),
    );
  const alive = new Map(samples.filter(({ at }) => at > start + ms / 2).map(({ pid, isWorker }) => [pid, isWorker]));
  return [...alive].map(([pid, isWorker]) => {
    const [early, late] = [leastOf(pid, 0.35, 0.6), leastOf(pid, 0.75, 1)];
    const name = `least heap of ${isWorker ? "a worker" : "the primary"}`;
    return {
      name,
      figure: `${megabytes(early)}, then ${megabytes(late)}`,
      ...ratioCells(late / early, MOST_HEAP_GROWTH),
    };
  });
}

export async function measure({ only, seconds = 60 }) {
  if (only) throw new UsageError("The soak suite has one workload, and takes no --only.");
  if (seconds < FEWEST_SECONDS) throw new UsageError(`The soak suite needs ${FEWEST_SECONDS} seconds or more.`);
  const ms = seconds * 1000;
  const rig = new Rig();
  let start, exitCode;
  try {
    await rig.start(ms / SAMPLES);
    start = performance.now();
    await underLoad(rig, ms);
  } finally {
    exitCode = await rig.stop();
  }
  const { wrong, counts, samples, service } = rig;
  for (const fault of wrong.slice(0, 5)) console.error(fault);
  const heaps = heapRows(samples, start, ms);
  const rows = [
    { name: "ordinary requests", figure: count(counts.ordinary) },
    { name: "hostile requests", figure: count(counts.hostile) },
    ...Object.entries(service.calls).map(([fate, calls]) => ({ name: `upstream calls ${fate}`, figure: count(calls) })),
    { name: "reloads", figure: count(counts.reloads) },
    { name: "workers that died", figure: count(counts.deaths), goal: "the one killed", met: counts.deaths === 1 },
    { name: "requests lost with it", figure: count(counts.lost) },
    { name: "wrong answers", figure: count(wrong.length), goal: "none", met: wrong.length === 0 },
    { name: "processes at the end", figure: count(heaps.length), goal: "three", met: heaps.length === 3 },
    ...heaps,
    { name: "largest heap", figure: megabytes(Math.max(...samples.map(({ bytes }) => bytes))) },
    { name: "exit code after SIGTERM", figure: String(exitCode), goal: "0", met: exitCode === 0 },
  ];
  return [{ name: `bridge serve --workers 2, ${CLIENTS} clients for ${seconds} s`, rows }];
}
