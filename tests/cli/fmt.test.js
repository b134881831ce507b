import assert from "node:assert/strict";
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { test } from "node:test";
import { project } from "./support.js";

const MESSY = "version 1.5 bridge Query.a{output.a<-input.a # why\n}";
const TIDY = "version 1.5\n\nbridge Query.a {\n  output.a <- input.a # why\n}\n";
const BROKEN = "version 1.5 bridge Query.a{output.a<-}";
const onPosix = { skip: process.platform === "win32" };

test("it rewrites what is out of layout, and leaves tidy and broken files alone", async (t) => {
  const { bridge, read, path } = project(t, { "a.bridge": BROKEN, "b.bridge": MESSY, "c.bridge": TIDY });
  const before = statSync(path("c.bridge"));
  const { code, stdout, stderr } = await bridge("fmt .");
  assert.deepEqual([code, stdout], [1, "b.bridge\n"]);
  assert.match(stderr, /--> a.bridge:1:[^]*Formatted 1 of 3 files; 1 failed/);
  assert.deepEqual([read("a.bridge"), read("b.bridge")], [BROKEN, TIDY]);
  assert.equal(statSync(path("c.bridge")).ctimeMs, before.ctimeMs);
});

test("--check lists the files and changes none", async (t) => {
  const { bridge, read } = project(t, { "a.bridge": MESSY, "b.bridge": TIDY });
  const { code, stdout } = await bridge("fmt --check a.bridge b.bridge");
  assert.deepEqual([code, stdout, read("a.bridge")], [1, "a.bridge\n", MESSY]);
  assert.equal((await bridge("fmt --check b.bridge")).code, 0);
});

test("standard input goes to standard output", async (t) => {
  assert.deepEqual(await project(t).bridge("fmt -", { stdin: MESSY }), { code: 0, stdout: TIDY, stderr: "" });
});

test("a link stays a link, and a file keeps its mode", onPosix, async (t) => {
  const { bridge, read, path } = project(t, { "real/a.bridge": MESSY });
  chmodSync(path("real/a.bridge"), 0o660);
  symlinkSync("real/a.bridge", path("link.bridge"));
  await bridge("fmt link.bridge");
  assert.ok(lstatSync(path("link.bridge")).isSymbolicLink());
  assert.deepEqual([read("real/a.bridge"), statSync(path("real/a.bridge")).mode & 0o777], [TIDY, 0o660]);
});

test("a write that fails midway leaves the file as it was, and nothing beside it", onPosix, async (t) => {
  const long = MESSY + "\n# filler".repeat(5000);
  const { bridge, read, path } = project(t, { "src/a.bridge": long });
  const { code, stderr } = await bridge("fmt src", { shell: "ulimit -f 8" });
  assert.match(stderr, /Cannot write src.a.bridge: file too large/);
  assert.deepEqual([code, read("src/a.bridge"), readdirSync(path("src"))], [1, long, ["a.bridge"]]);
});
