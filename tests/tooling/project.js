import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const MODULES = fileURLToPath(new URL("../node_modules", import.meta.url));

/** A folder with these files, which sees the packages that the tests do. It lasts as long as the test `t`. */
export function projectOf(t, files) {
  const folder = mkdtempSync(join(realpathSync(tmpdir()), "bridge tooling-"));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  symlinkSync(MODULES, join(folder, "node_modules"), "junction");
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function runNode(cwd, args, variables) {
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined, NO_COLOR: "1", ...variables };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
  return { status, stdout, text: stdout + stderr };
}
