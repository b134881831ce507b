import { setTimeout as sleep } from "node:timers/promises";
import { UsageError } from "../lib/choose.js";
import { median } from "../lib/race.js";
import { count, megabytes, ratioCells } from "../lib/report.js";
import { startRig } from "../soak/rig.js";

const CLIENTS = 64;
const TOOL_TIMEOUT_MS = 1000;
const MOST_HEAP_GROWTH = 1.1;
// The first three samples are left out: compiled code and connection pools are still growing then.
const SAMPLES = 12;

async function underLoad(rig, seconds) {
  const wrong = [];
  const heap = [];
  let requests = 0;
  async function client(index) {
    // All at once, the clients would make healthy calls time out in a server that is still cold.
    await sleep((index / CLIENTS) * Math.min(3000, seconds * 250));
    while (heap.length < SAMPLES) {
      const fault = await rig.check(++requests);
      if (fault) wrong.push(fault);
    }
  }
  async function sampler() {
    while (heap.length < SAMPLES) heap.push(await sleep((seconds * 1000) / SAMPLES).then(() => rig.heapUsed()));
  }
  await Promise.all([sampler(), ...Array.from({ length: CLIENTS }, (_, index) => client(index))]);
  return { requests, wrong, heap };
}

export async function measure({ only, seconds = 60 }) {
  if (only) throw new UsageError("The soak suite has one workload, and takes no --only.");
  const rig = await startRig({ hangs: true, toolTimeoutMs: TOOL_TIMEOUT_MS });
  const { requests, wrong, heap } = await underLoad(rig, seconds).finally(() => rig.close());
  for (const fault of wrong.slice(0, 3)) console.error(fault);

  const [early, late] = [heap.slice(3, 6), heap.slice(-3)].map(median);
  const rows = [
    { name: "requests", figure: count(requests) },
    ...Object.entries(rig.calls).map(([outcome, calls]) => ({
      name: `upstream calls ${outcome}`,
      figure: count(calls),
    })),
    { name: "wrong answers", figure: count(wrong.length), goal: "none", met: wrong.length === 0 },
    {
      name: "heap after a collection",
      figure: `${megabytes(early)}, then ${megabytes(late)}`,
      ...ratioCells(late / early, MOST_HEAP_GROWTH),
    },
  ];
  return [
    { name: `the example GraphQL server, ${CLIENTS} clients for ${seconds} s`, rows },
    { name: `every heap sample, in MB: ${heap.map((bytes) => (bytes / 1e6).toFixed(1)).join(" ")}`, rows: [] },
  ];
}
