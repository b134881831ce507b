import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median } from "../lib/race.js";
import { duration } from "../lib/report.js";

const TARGET_MS = 200;
const MIN_ROUNDS = 5;

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The example's policy refuses this transfer without asking a service. */
const RUN = [fromRoot("packages/bridge/bin/bridge.js"), "run", fromRoot("examples/rule-engine/transfer.bridge")];

function time(args) {
  const start = performance.now();
  const output = spawnSync(process.execPath, args, { encoding: "utf8" }).stderr;
  return { ms: performance.now() - start, output };
}

export function measure({ seconds = 5 }) {
  const rounds = [];
  for (const end = performance.now() + seconds * 1000; rounds.length < MIN_ROUNDS || performance.now() < end;) {
    const bare = time(["--eval", "0"]);
    const run = time([...RUN, "--input", '{ "cents": -1 }']);
    if (!run.output.includes("whole number above zero")) throw new Error(`bridge run printed ${run.output}`);
    rounds.push({ bare: bare.ms, run: run.ms });
  }
  const extra = median(rounds.map(({ bare, run }) => run - bare));
  const rows = [
    { name: "bare node", figure: duration(median(rounds.map(({ bare }) => bare))) },
    { name: "bridge run", figure: duration(median(rounds.map(({ run }) => run))) },
    { name: "  more than bare node", figure: duration(extra), goal: `under ${TARGET_MS} ms`, met: extra < TARGET_MS },
  ];
  return [{ name: "the transfer policy", rows }];
}
