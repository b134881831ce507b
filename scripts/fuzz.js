// Runs the property tests long, with new seeds, on every core: node scripts/fuzz.js [PROGRAMS]
import { fork } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Census } from "../tests/fuzz/census.js";
import { testFiles } from "./test-files.js";

const DEFAULT_PROGRAMS = 200_000;
/** A new process takes seconds to warm up, so shards are large. */
const MAX_SHARD = 50_000;
/** For this many programs, each other fuzz file runs once more. Its own counts suit what its properties cost. */
const PROGRAMS_PER_ROUND = 40_000;
/** For speed: code runs once, and most errors are expected. A replay shows the stack of one that is not. */
const SHARD_FLAGS = ["--max-semi-space-size=32", "--no-compilation-cache", "--stack-trace-limit=0"];
const PROGRAMS_TEST = "programs.fuzz.test.js";

const programs = Number(process.argv[2] ?? DEFAULT_PROGRAMS);
if (!Number.isInteger(programs) || programs < 1 || process.argv.length > 3) {
  console.error("Usage: npm run fuzz -- [PROGRAMS], where PROGRAMS is a whole number such as 20000");
  process.exit(2);
}

const cores = availableParallelism();
const census = new Census();
const stop = new AbortController();
const startedAt = performance.now();
const elapsed = () => `${Math.round((performance.now() - startedAt) / 1000)} s`;

function planJobs() {
  const files = testFiles(".").filter((path) => path.endsWith(".fuzz.test.js") && !path.endsWith(PROGRAMS_TEST));
  const rounds = Array.from({ length: Math.ceil(programs / PROGRAMS_PER_ROUND) }, () => files);
  const count = Math.min(programs, cores * Math.ceil(programs / cores / MAX_SHARD));
  const shards = Array.from({ length: count }, (_, n) => Math.floor((programs + n) / count));
  return [
    ...shards.map((runs) => ({ title: `${runs} programs`, file: "tests/fuzz/shard.js", test: PROGRAMS_TEST, runs })),
    ...rounds.flat().map((file) => ({ title: file, file, test: file })),
  ];
}

async function runJob({ title, file, test, runs }) {
  const settings = { FUZZ_SEED: randomInt(2 ** 31), ...(runs && { FUZZ_RUNS: runs }) };
  const env = { ...process.env, FUZZ_PATH: undefined, FUZZ_RUNS: undefined, ...settings };
  const execArgv = runs ? SHARD_FLAGS : ["--expose-gc", "--test-reporter=spec"];
  const child = fork(file, { env, execArgv, silent: true });
  const kill = () => child.kill();
  let output = "";
  stop.signal.addEventListener("abort", kill);
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  child.on("message", (counted) => census.merge(counted));
  const [status] = await once(child, "close");
  stop.signal.removeEventListener("abort", kill);

  if (stop.signal.aborted) return;
  if (status === 0) return console.log(`${elapsed().padStart(7)}  ok  ${title}, seed ${settings.FUZZ_SEED}`);
  stop.abort();
  const variables = Object.entries(settings).map(([name, value]) => `${name}=${value}`);
  console.error(
    `${output}\nFailed: ${title}. To run it all again: ${variables.join(" ")} node scripts/test.js ${test}`,
  );
}

for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop.abort());
const jobs = planJobs();
const work = async () => {
  while (jobs.length > 0 && !stop.signal.aborted) await runJob(jobs.shift());
};
await Promise.all(Array.from({ length: cores }, work));
if (stop.signal.aborted) process.exit(1);

console.log(`\n${census.toString()}\n`);
if (census.rare().length > 0) {
  console.error(`The generator hardly ever makes these: ${census.rare().join(", ")}`);
  process.exit(1);
}
console.log(`No difference in ${census.programs} programs, in ${elapsed()}.`);
