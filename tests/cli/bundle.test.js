import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { FILES } from "./fixtures.js";
import { project, root } from "./support.js";

const built = join(root, "packages/bridge/dist/command");
const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8" });

test("V8 takes the bytecode that the build has made", () => {
  const script = join(
    built,
    readdirSync(built).find((name) => /^script-.*\.cjs$/.test(name)),
  );
  const loader = JSON.stringify(pathToFileURL(join(built, "../cli/script.js")));
  const probe = `import(${loader}).then((m) => console.log(m.compileScript(process.argv[1]).cachedDataRejected))`;
  assert.equal(node("--eval", probe, script), "false\n");
});

test("the command runs without its bytecode, and with none of its packages installed", (t) => {
  const { path } = project(t, { ...FILES, "package.json": '{ "type": "module" }' }, { isInstalled: false });
  cpSync(built, path("command"), { recursive: true, filter: (name) => !name.endsWith(".bin") });
  const printed = node(path("command/main.js"), "run", path("hello.bridge"), "--input", '{ "name": "a" }');
  assert.deepEqual(JSON.parse(printed), { greeting: "Grüße, A" });
});
