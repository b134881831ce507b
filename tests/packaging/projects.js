// Projects outside the checkout, made as a user would make them.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { promisify } from "node:util";
import { root } from "../../scripts/workspace.js";

/** Without what `npm run` and node:test add, which would lead a child back into the checkout. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package_|lifecycle_|config_(local_prefix|loglevel))|INIT_CWD|NODE_TEST_|NODE_PATH)/.test(name),
    ),
  ),
  npm_config_audit: "false",
  npm_config_fund: "false",
};

/** Gives the standard output. A failure shows both streams. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env: userEnv, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

// The space is there because users' paths have them.
export const scratch = mkdtempSync(join(realpathSync(tmpdir()), "bridge install-"));
after(() => rmSync(scratch, { recursive: true, force: true }));

/** The paths of the tarballs, from the last build. */
export async function pack() {
  const listed = await run(root, process.execPath, "scripts/pack.js", "--pack-destination", join(scratch, "tarballs"));
  return listed.trim().split("\n");
}

export async function createProject(name, specifiers) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ name, private: true, type: "module" }));
  await run(project, "npm", "install", ...specifiers);
  return project;
}
