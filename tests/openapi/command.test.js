import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import Ajv from "ajv";
import { findConfig } from "../../packages/bridge/dist/cli/config.js";
import { project, root } from "../cli/support.js";
import { LIBRARY } from "./library.js";
import { json, serve } from "./support.js";

const DESCRIPTION = { "openapi.json": JSON.stringify(LIBRARY) };

const WIRED = `version 1.6
tool api from std.httpCall { .baseUrl <- context.url }
bridge Query.book { output <- api(path: "/books/{input.id}").titel }
bridge Query.two { with double output <- double(1) }
`;

test("an import passes check and fmt, and is served unedited", async (t) => {
  const user = project(t, DESCRIPTION);
  const made = await user.bridge("import openapi.json --out shelf --name library --only books");
  assert.deepEqual([made.code, made.stdout], [0, ""]);
  assert.match(made.stderr, /^Imported 3 of 3 operations into 3 files in shelf\./);
  assert.deepEqual(readdirSync(user.path("shelf")), ["books.bridge", "library.bridge", "schema.graphql"]);
  assert.equal(
    (await user.bridge("check shelf --schema shelf/schema.graphql --openapi library=openapi.json --strict")).code,
    0,
  );
  assert.equal((await user.bridge("fmt --check shelf")).code, 0);

  const { origin, seen } = await serve(t, (_, response) =>
    json(response, { id: 7, title: "Emma", tags: [{ name: "old" }] }),
  );
  const context = JSON.stringify({ library: { baseUrl: origin, auth: { key: "k" } } });
  const { post } = await user.serve(`shelf --schema shelf/schema.graphql --context ${context}`);
  const { body } = await post("/graphql", { query: "{ getBook(bookId: 7) { title tags { name } } }" });
  assert.deepEqual(body, { data: { getBook: { title: "Emma", tags: [{ name: "old" }] } } });
  await post("/graphql", { query: 'mutation { addBook(input: { title: "Emma" }) { __typename } }' });
  assert.deepEqual(
    seen.map(({ method, url, body: sent }) => [method, url, sent]),
    [
      ["GET", "/books/7?key=k", ""],
      ["POST", "/books?key=k", '{"title":"Emma"}'],
    ],
  );
});

test("an import writes over nothing without --force, and gives the same files again", async (t) => {
  const { bridge, path, read, write } = project(t, {
    ...DESCRIPTION,
    "api/schema.graphql": "mine",
    "api/old.bridge": "",
  });
  const refused = await bridge("import openapi.json --out api");
  assert.deepEqual([refused.code, readdirSync(path("api")).length, read("api/schema.graphql")], [1, 2, "mine"]);
  assert.match(refused.stderr, /schema\.graphql is there already.*--force/);
  assert.match((await bridge("import openapi.json --out api --force")).stderr, /^warning: api also holds old\.bridge/);

  write("bridge.config.json", '{ "openapi": { "api": "openapi.json" } }');
  assert.equal((await bridge("import --out again")).code, 0);
  for (const name of readdirSync(path("again"))) assert.equal(read(`again/${name}`), read(`api/${name}`));
});

test("wrong usage and a broken description write nothing", async (t) => {
  const { bridge, path } = project(t, {
    ...DESCRIPTION,
    "broken.yaml": "openapi: 3.1.0\npaths: 5",
    "p.bridge": WIRED.replace("titel", "title"),
  });
  const mistakes = [
    ["import broken.yaml --out api", 1, /^error: "paths" must be an object\.\n.*\n {2}--> broken\.yaml:2:1/],
    ["import openapi.json --out api --name input", 2, /--name takes/],
    ["import http://127.0.0.1/openapi.json --out api", 2, /Nothing is fetched/],
    ["check p.bridge --openapi openapi.json", 2, /as in api=openapi\.yaml/],
    ["check p.bridge --openapi aip=openapi.json", 1, /no tool block "aip".*Did you mean "api"\?/],
  ];
  for (const [args, code, message] of mistakes) {
    const outcome = await bridge(args);
    assert.match(outcome.stderr, message);
    assert.deepEqual([outcome.code, existsSync(path("api"))], [code, false]);
  }
});

test("the configuration is found upward, gives way to flags, and is not read once a file is named", async (t) => {
  const { bridge } = project(t, {
    ...DESCRIPTION,
    "bridge.config.json": JSON.stringify({
      files: ["src/**/*.bridge"],
      tools: "tools.mjs",
      openapi: { api: "openapi.json" },
    }),
    "src/deep/p.bridge": WIRED,
    "unlisted.bridge": "not a program",
    "tools.mjs": "export const double = (input) => input.in * 2;",
    "other.mjs": "export const double = () => 'other';",
  });
  const below = (args) => bridge(args, { shell: "cd src" });
  const found = JSON.parse((await below("check --json")).stdout);
  assert.deepEqual(
    found.map(({ code, filename }) => [code, filename]),
    [["unknown-reply-field", join("deep", "p.bridge")]],
  );
  assert.equal((await below("run Query.two")).stdout, "2\n");
  assert.equal((await below("run Query.two --tools ../other.mjs")).stdout, '"other"\n');
  assert.equal((await below("check deep")).code, 0);
  assert.equal(JSON.parse((await below("compile")).stdout).instructions.length, 3);
});

test("the command and the JSON Schema agree on what a configuration is", async (t) => {
  const fits = new Ajv().compile(
    JSON.parse(readFileSync(join(root, "packages/bridge/bridge.config.schema.json"), "utf8")),
  );
  const { path, write } = project(t);
  const read = (text) => (write("bridge.config.json", text), findConfig(path(".")));

  const whole = { $schema: "x", files: "a\\b", schema: ["s.graphql"], tools: "t.js", openapi: { api: "o.yaml" } };
  assert.ok(fits(whole));
  assert.deepEqual(await read(Buffer.from(`\uFEFF${JSON.stringify(whole, null, "\u00a0")}`, "utf16le")), {
    path: path("bridge.config.json"),
    files: [path("a/b")],
    schema: [path("s.graphql")],
    tools: path("t.js"),
    openapi: { api: path("o.yaml") },
  });
  const refused = [
    [{ file: "a" }, /no setting "file"\. Did you mean "files"\?\n.*bridge\.config\.json:1:2/],
    [[], /must be an object/],
    [{ files: [] }, /empty list/],
    [{ files: ["a", 1] }, /"files" takes a path.*\n.*:1:15/],
    [{ tools: ["a"] }, /"tools" takes a path/],
    [{ openapi: "o.yaml" }, /must map tool blocks to files/],
    [{ openapi: { api: "https://example.com/o.yaml" } }, /nothing is fetched/],
  ];
  for (const [config, message] of refused) {
    assert.equal(fits(config), false);
    await assert.rejects(read(JSON.stringify(config)), { message });
  }
  await assert.rejects(read('{ "tools": "a", "tools": "b" }'), /"tools" is there twice/);
  await assert.rejects(read('{ "tools": "a", }'), /not valid JSON\. A comma cannot follow/);
  await assert.rejects(read('{ "files": "*.bridge" }'), /No \.bridge file matches/);
});
