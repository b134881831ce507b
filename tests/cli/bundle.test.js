import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { FILES } from "./fixtures.js";
import { project, root } from "./support.js";

const built = join(root, "packages/bridge/dist/command");
const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8" });

test("the command runs with none of its packages installed", (t) => {
  const { path } = project(t, { ...FILES, "package.json": '{ "type": "module" }' }, { isInstalled: false });
  cpSync(built, path("command"), { recursive: true });
  const printed = node(path("command/main.js"), "run", path("hello.bridge"), "--input", '{ "name": "a" }');
  assert.deepEqual(JSON.parse(printed), { greeting: "Grüße, A" });
});
