import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { readPage } from "./pages.js";

test("the README's code runs its .bridge file, and prints what its comment says", (t) => {
  const { blocks } = readPage("README.md");
  const [source, code] = ["bridge", "js"].map((language) => blocks.find(({ info }) => info[0] === language).text);
  const cwd = mkdtempSync(join(tmpdir(), "bridge-readme-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, "profile.bridge"), source);
  const linked = code.replace('"@bridgelang/bridge"', JSON.stringify(import.meta.resolve("@bridgelang/bridge")));
  writeFileSync(join(cwd, "main.mjs"), linked);

  const printed = execFileSync(process.execPath, ["main.mjs"], { cwd, env: { NO_COLOR: "1" }, encoding: "utf8" });
  assert.equal(printed.trim(), /console\.log.* \/\/ (.*)/.exec(code)[1]);
});
