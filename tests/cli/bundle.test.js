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

test("the command has the libraries that std loads on demand", (t) => {
  const source = `version 1.6
    bridge Query.q {
      output <- [str.extract("a1", pattern: "[0-9]"), xml.parse("<a>2</a>").a, jwt.verify("x", secret: "k") catch e => e.status]
    }`;
  const { path } = project(t, { "p.bridge": source, "package.json": '{ "type": "module" }' }, { isInstalled: false });
  cpSync(built, path("command"), { recursive: true });
  assert.deepEqual(JSON.parse(node(path("command/main.js"), "run", path("p.bridge"))), ["1", "2", 401]);
});
