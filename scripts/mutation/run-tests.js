import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

/** A file that takes more is taken to hang. The first is processor time, which a busy machine does not stretch. */
const CPU_SECONDS = 40;
const TIMEOUT_MS = 300_000;
const PROBE = new URL("probe.js", import.meta.url).href;

const escaped = (name) =>
  name.replace(/[^\w ]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`);

/**
 * Runs a test file with some mutants on, up to the first failure: the test called `only`, or else all but `skip`. Gives
 * the mutants that ran, in order; the tests that `passed`; with `search`, the probe's `suspects`; and `failed`, a test's name or "" for the file as a whole.
 */
export async function runTests(file, ids, { only, skip = [], search }, signal) {
  const pattern = only ? `^${escaped(only)}$` : `^(?!(${skip.map(escaped).join("|")})$)`;
  const node = [process.execPath, "--expose-gc", "--max-old-space-size=700", "--import", PROBE, "--test-reporter=tap"];
  const command = [`ulimit -t ${CPU_SECONDS} && exec "$@"`, "sh", ...node, `--test-name-pattern=${pattern}`, file];
  const child = spawn("sh", ["-c", ...command], {
    env: { ...process.env, MUTANTS: ids.join(), FUZZ_SHRINK: "no", SEARCH: search && "yes" },
    stdio: ["ignore", "pipe", "ignore", "pipe"],
    timeout: TIMEOUT_MS,
    killSignal: "SIGKILL",
    signal,
  });
  const [reached, passed, suspects] = [new Set(), [], []];
  let failed;
  createInterface(child.stdio[3]).on("line", (line) => {
    const message = JSON.parse(line);
    if (message.suspect) suspects.push(message.suspect);
    else reached.add(message.reached);
  });
  createInterface(child.stdout).on("line", (line) => {
    const [, indent, verdict, written] = /^( *)(ok|not ok) \d+ - (.*)/.exec(line) ?? [];
    if (!verdict || failed !== undefined || written.includes(" # SKIP")) return;
    const name = written.replace(/\\([#\\])/g, "$1");
    if (verdict === "ok" && !indent) passed.push(name);
    if (verdict === "ok") return;
    failed = name;
    child.kill("SIGKILL");
  });
  const [status] = await once(child, "close");
  return { reached: [...reached], passed, suspects, failed: failed ?? (status === 0 ? undefined : "") };
}
