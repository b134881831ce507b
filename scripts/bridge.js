// `npm run bridge -- ARGS`: the command of this checkout, built first if a source is newer than the build.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const sources = readdirSync("packages")
  .map((name) => join("packages", name, "src"))
  .filter(existsSync)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)));
const builtAt = changedAt("packages/bridge/dist/command/main.js");

if (["pnpm-lock.yaml", ...sources].some((path) => changedAt(path) >= builtAt)) {
  // Standard input and output are the command's alone.
  const { status } = spawnSync("npm run --silent build", { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(1);
}

// npm runs scripts in the root, but paths are typed from where the user is.
process.chdir(process.env.INIT_CWD ?? ".");
await import("../packages/bridge/bin/bridge.js");
