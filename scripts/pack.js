// `npm run pack -- --pack-destination DIR`: one tarball for each public package.
// pnpm does the packing, since it turns `workspace:*` into versions and adds the root's licence.
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { PNPM, publicPackages, tarballName } from "./workspace.js";

function readDestination() {
  try {
    const { values } = parseArgs({ options: { "pack-destination": { type: "string", default: "." } } });
    // npm runs scripts in the root, but paths are typed from where the user is.
    return resolve(process.env.INIT_CWD ?? ".", values["pack-destination"]);
  } catch (error) {
    console.error(`${error.message}\nUsage: npm run pack -- --pack-destination DIR`);
    process.exit(2);
  }
}

const destination = readDestination();
mkdirSync(destination, { recursive: true });

const filters = publicPackages.map(({ folder }) => `--filter ./packages/${folder}`).join(" ");
const { status, stdout } = spawnSync(`${PNPM} ${filters} pack`, {
  // npx needs a shell on Windows, so the path stays off the command line.
  shell: true,
  env: { ...process.env, npm_config_pack_destination: destination },
  stdio: ["ignore", "pipe", "inherit"],
});
if (status !== 0) {
  process.stderr.write(stdout);
  process.exit(1);
}
for (const { manifest } of publicPackages) console.log(resolve(destination, tarballName(manifest)));
