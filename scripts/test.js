// Runs every *.test.js file, or those whose path holds one of the arguments.
// The files are listed here because Node 20's --test expands no globs.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

function testFiles(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return entry.name.endsWith(".test.js") ? [path] : [];
    return /^(node_modules|dist|\..*)$/.test(entry.name) ? [] : testFiles(path);
  });
}

const filters = process.argv.slice(2);
const files = testFiles(".").filter((path) => filters.length === 0 || filters.some((text) => path.includes(text)));
if (files.length === 0) {
  console.error(`No test file matches ${filters.join(", ")}`);
  process.exit(1);
}
const flags = ["--expose-gc", "--test", "--test-reporter=spec", "--test-concurrency=2"];
process.exit(spawnSync(process.execPath, [...flags, ...files], { stdio: "inherit" }).status ?? 1);
