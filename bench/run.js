import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { UsageError } from "./lib/choose.js";
import { formatSections } from "./lib/report.js";

// graphql-js and Grafast read these as they load, and then leave out their development checks.
process.env.NODE_ENV ??= "production";
process.env.GRAPHILE_ENV ??= "production";

const SUITES = ["gateway", "engines", "graphql", "http", "scaling", "size", "startup", "soak"];

const USAGE = `Usage: npm run bench -- [SUITE...] [--only A,B] [--seconds N]

  SUITE        ${SUITES.join(", ")} (default: all)
  --only       these workloads of one suite; "mixed*" takes all that start so
  --seconds    how long each suite runs

Exits with 1 when a result is wrong or a target is missed, and with 2 on wrong usage.`;

function readArguments() {
  const options = { only: { type: "string" }, seconds: { type: "string" }, help: { type: "boolean" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const unknown = positionals.find((name) => !SUITES.includes(name));
  if (unknown !== undefined) throw new UsageError(`There is no suite "${unknown}".`);
  const seconds = values.seconds === undefined ? undefined : Number(values.seconds);
  if (seconds !== undefined && !(seconds > 0 && Number.isFinite(seconds))) {
    throw new UsageError(`--seconds takes a positive number, not "${String(values.seconds)}".`);
  }
  const only = values.only?.split(",");
  const suites = positionals.length > 0 ? positionals : only ? ["engines"] : SUITES;
  return { suites, only, seconds, help: values.help };
}

async function main() {
  const { suites, help, ...options } = readArguments();
  if (help) return console.log(USAGE);
  console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
  const missed = [];
  for (const suite of suites) {
    const { measure } = await import(`./suites/${suite}.js`);
    const sections = await measure(options);
    console.log(`\n# ${suite}\n${formatSections(sections)}`);
    for (const { name, rows } of sections) {
      for (const row of rows) if (row.met === false) missed.push(`${suite} ${name}: ${row.name.trim()}`);
    }
  }
  console.log(missed.length > 0 ? `\nMissed:\n  ${missed.join("\n  ")}` : "\nEvery target is met.");
  if (missed.length > 0) process.exitCode = 1;
}

try {
  await main();
} catch (error) {
  if (!(error instanceof UsageError || error.code?.startsWith("ERR_PARSE_ARGS"))) throw error;
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
}
