import assert from "node:assert/strict";
import { renameSync, rmSync, symlinkSync } from "node:fs";
import { test } from "node:test";
import { program, project, until } from "./support.js";

const ALLOWED = program("bridge Query.q { with banned banned.name <- input.name output <- not banned?.hit }");
const banning = (name) => program(`define banned { output.hit <- input.name == "${name}" }`);

test("linked folders are read once each, and loops and broken links do no harm", async (t) => {
  const { bridge, path } = project(t, {
    "v1/p.bridge": ALLOWED,
    "rules-v1/b.bridge": banning("eve"),
    "v2/p.bridge": ALLOWED,
  });
  const links = { "v1/rules": "../rules-v1", "v1/again": "rules", "v1/self": ".", "v1/up": "..", "v1/knot": "knot" };
  for (const [name, target] of Object.entries({ ...links, "rules-v1/back": "../v1" })) symlinkSync(target, path(name));
  const { stdout, stderr } = await bridge(["run", "v1", "--input", `{"name":"eve"}`]);
  assert.equal(stdout, "false\n");
  assert.match(stderr, /^warning: The link v1.knot leads nowhere[^\n]*\n$/);
});

test("--watch follows a ConfigMap when its data link is pointed elsewhere", async (t) => {
  const { serve, path } = project(t, {
    "app/..1/p.bridge": ALLOWED,
    "app/..1/rules/b.bridge": banning("eve"),
    "app/..2/p.bridge": ALLOWED,
    "app/..2/rules/b.bridge": banning("bob"),
  });
  const links = { "..data": "..1", "..next": "..2", "p.bridge": "..data/p.bridge", rules: "..data/rules" };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, path(`app/${name}`));
  const { call, log } = await serve("app --watch");
  assert.equal((await call("/Query.q?name=eve")).body, false);
  renameSync(path("app/..next"), path("app/..data"));
  await until(async () => (await call("/Query.q?name=bob")).body === false, log);
});

test("--watch refuses a version that uses a define or tool which is gone, until the use goes too", async (t) => {
  const { serve, write, path } = project(t, {
    "app/p.bridge": ALLOWED,
    "app/banned.bridge": banning("eve"),
    "app/base.bridge": program("tool base from std.str.toUpperCase { }"),
    "app/loud.bridge": program("tool loud from base { }\nbridge Query.loud { with loud output <- loud:input.name }"),
  });
  const { call, logged, log } = await serve("app --watch");
  rmSync(path("app/banned.bridge"));
  await logged(/still uses the define "banned"[^]*Still serving/);
  rmSync(path("app/base.bridge"));
  await logged(/still uses .*the tool "base"[^]*Still serving/);
  assert.deepEqual([(await call("/Query.q?name=eve")).body, (await call("/Query.loud?name=a")).body], [false, "A"]);

  rmSync(path("app/loud.bridge"));
  write("app/p.bridge", program("bridge Query.q { output = 1 }"));
  await until(async () => (await call("/Query.q")).body === 1, log);
});

test("a stored document's numbers are those of its source", async (t) => {
  const { bridge } = project(t, {
    "p.bridge": program("const cap = 10000000000000000\nbridge Query.q { output <- const.cap }"),
  });
  await bridge("compile p.bridge --out p.json");
  assert.equal((await bridge("run p.json")).stdout, "10000000000000000\n");
});
