import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { readPage } from "./pages.js";
import { withService } from "./service.js";

const REQUESTS = `GET /posts → [{ "title": "Tea", "userId": 7 }, { "title": "Cups", "userId": 8, "draft": true }]
GET /users?id=7 → [{ "id": 7, "name": "Ada" }]`;

test("the README's code runs its .bridge file, and prints what its comment says", async (t) => {
  const { blocks } = readPage("README.md");
  const [source, code] = ["bridge", "js"].map((language) => blocks.find(({ info }) => info[0] === language).text);
  const cwd = mkdtempSync(join(tmpdir(), "bridge-readme-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, "posts.bridge"), source);
  const linked = code.replace('"@bridgelang/bridge"', JSON.stringify(import.meta.resolve("@bridgelang/bridge")));
  writeFileSync(join(cwd, "main.mjs"), linked);

  await withService(REQUESTS, async (url) => {
    const { stdout } = await promisify(execFile)(process.execPath, ["main.mjs"], {
      cwd,
      env: { NO_COLOR: "1", API_URL: url },
    });
    assert.equal(stdout.trim(), /console\.log.* \/\/ (.*)/.exec(code)[1]);
  });
});
