// node --expose-gc peak-memory.js WORKLOAD SIZE CONTENDER: runs one contender once, alone in this process, and prints
// the process's peak resident size and its size just before the run, in bytes.
import { contendersFor } from "./contenders.js";
import { SCALABLE } from "../workloads/index.js";

const [workloadName, size, contenderName] = process.argv.slice(2);
const workload = SCALABLE[workloadName](Number(size));
const { run } = contendersFor(workload).find(({ name }) => name === contenderName);

globalThis.gc();
const before = process.memoryUsage.rss();
await run(workload.inputs[0]);
console.log(JSON.stringify({ before, peak: process.resourceUsage().maxRSS * 1024 }));
