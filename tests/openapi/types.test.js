import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { engines } from "../support/engines.js";
import { project, root } from "../cli/support.js";
import { LIBRARY } from "./library.js";

const fixture = (name) => readFileSync(new URL(`typed/${name}`, import.meta.url), "utf8");

const FILES = {
  "package.json": '{ "type": "module" }',
  "bridge.config.json": JSON.stringify({ files: "src", schema: "schema.graphql", openapi: { api: "openapi.json" } }),
  "openapi.json": JSON.stringify(LIBRARY),
  "schema.graphql": fixture("schema.graphql"),
  "src/shop.bridge": fixture("shop.bridge"),
  "callers.ts": fixture("callers.ts.txt"),
};

test("tsc takes the right callers of generated types and refuses the wrong ones, and the module runs", async (t) => {
  const { bridge, path, read } = project(t, FILES);
  for (const args of [
    "types --out bridge.gen.ts",
    "compile --format esm --out out",
    "compile Query.greet --fields text --out greet.js",
  ]) {
    const { code, stderr } = await bridge(args);
    assert.equal(code, 0, stderr);
  }
  assert.doesNotMatch(read("bridge.gen.ts") + read("greet.d.ts"), /\bany\b/);

  const options =
    "--strict --exactOptionalPropertyTypes --noUnusedLocals --module nodenext --target es2022 --pretty false";
  const { stdout } = spawnSync(join(root, "node_modules/.bin/tsc"), [...options.split(" "), "callers.ts"], {
    cwd: path("."),
    encoding: "utf8",
  });
  const expected = FILES["callers.ts"]
    .split("\n")
    .flatMap((line, n) => (line.endsWith("// error") ? `callers.ts(${n + 1}` : []));
  assert.deepEqual(stdout.match(/^\S[^,\n]*/gm), expected, stdout);

  const { default: document } = await import(pathToFileURL(path("bridge.gen.js")));
  for (const execute of Object.values(engines)) {
    const { data } = await execute({
      document,
      operation: "Query.greet",
      input: { name: "Ada" },
      tools: { lookUp: () => ({ value: 1 }) },
    });
    assert.deepEqual(data, { text: "It's Ada", found: 1 });
  }
});

test("--check fails only when the file is missing or out of date", async (t) => {
  const { bridge, read, write } = project(t, {
    "bridge.config.json": "{}",
    "src/shop.bridge": FILES["src/shop.bridge"],
  });
  const check = async () => {
    const { code, stderr } = await bridge("types --out ../bridge.gen.ts --check", { shell: "cd src" });
    return [code, /missing|out of date|up to date/.exec(stderr)?.[0]];
  };
  assert.deepEqual(await check(), [1, "missing"]);
  await bridge("types --out bridge.gen.ts");
  for (const name of ["bridge.gen.ts", "src/shop.bridge"]) write(name, read(name).replaceAll("\n", "\r\n"));
  assert.deepEqual(await check(), [0, "up to date"]);
  const before = read("bridge.gen.ts");
  write("src/shop.bridge", FILES["src/shop.bridge"].replace("OPEN", "LOCKED"));
  assert.deepEqual([await check(), read("bridge.gen.ts")], [[1, "out of date"], before]);
});

test("compile keeps declarations that it did not write", async (t) => {
  const { bridge, read } = project(t, { "shop.bridge": FILES["src/shop.bridge"], "greet.d.mts": "// Mine" });
  const { code, stderr } = await bridge("compile shop.bridge Query.greet --out greet.mjs");
  assert.deepEqual([code, read("greet.d.mts")], [0, "// Mine"]);
  assert.match(stderr, /^Kept greet\.d\.mts/);
});
