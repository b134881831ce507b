// Runs every *.test.js file, or those whose path holds one of the arguments.
// The files are listed here because Node 20's --test expands no globs.
import { spawnSync } from "node:child_process";
import { testFiles } from "./test-files.js";

const filters = process.argv.slice(2);
const files = testFiles(".").filter((path) => filters.length === 0 || filters.some((text) => path.includes(text)));
if (files.length === 0) {
  console.error(`No test file matches ${filters.join(", ")}`);
  process.exit(1);
}
const flags = ["--expose-gc", "--test", "--test-reporter=spec", "--test-concurrency=2"];
process.exit(spawnSync(process.execPath, [...flags, ...files], { stdio: "inherit" }).status ?? 1);
