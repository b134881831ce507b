import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { executeBridge } from "@bridgelang/core";
import { FILES, ORDER } from "./fixtures.js";
import { program, project } from "./support.js";

const GREETED = { greeting: "Grüße, ADA", id: 1 };
const input = { name: "ada", id: 1 };

test("the JSON document runs with core, and with the command", async (t) => {
  const { bridge, read } = project(t, FILES);
  const { stdout } = await bridge("compile hello.bridge shop.bridge");
  const { data } = await executeBridge({ document: JSON.parse(stdout), operation: "Query.hello", input });
  assert.deepEqual(data, GREETED);
  await bridge("compile hello.bridge shop.bridge --out build/all.json");
  assert.equal(read("build/all.json"), stdout);
  assert.match((await bridge("run build/all.json Query.refuse")).stderr, /No order[^]*--> shop.bridge:31:/);
  assert.equal((await bridge("check build/all.json")).code, 0);
});

test("a folder gets one module per operation, specialised to --tools", async (t) => {
  const { bridge, path } = project(t, FILES);
  const load = (name) => import(pathToFileURL(path(name)));
  assert.equal((await bridge("compile . --format esm --out out --tools tools.mjs")).code, 0);
  assert.equal(readdirSync(path("out")).filter((name) => name.endsWith(".mjs")).length, 8);
  const { default: order } = await load("out/Query.order.mjs");
  const tools = { ...(await load("tools.mjs")), orders: ({ id }) => ({ id, skus: [1, 2, 3] }) };
  assert.deepEqual((await order({ input: { id: 7 }, tools })).data, ORDER);
});

test("one module goes to a file or standard output, with --fields", async (t) => {
  const { bridge, path, read } = project(t, FILES);
  await bridge("compile hello.bridge --out hello.mjs --fields id");
  const { default: hello } = await import(pathToFileURL(path("hello.mjs")));
  assert.deepEqual((await hello({ input })).data, { id: 1 });
  assert.equal((await bridge("compile hello.bridge Query.hello --fields id")).stdout, read("hello.mjs"));
});

test("a program with an error writes nothing", async (t) => {
  const cycle = program("bridge Query.fine { output = 1 }\nbridge Query.a { with t t.a <- t.b output <- t }");
  const { bridge, path } = project(t, { "a.bridge": cycle });
  for (const format of ["json", "esm"]) {
    const { code, stderr } = await bridge(`compile a.bridge --format ${format} --out out`);
    assert.match(stderr, /Circular dependency/);
    assert.deepEqual([code, existsSync(path("out"))], [1, false]);
  }
});

test("a document may leave a const to a file that is merged in later", async (t) => {
  const { bridge } = project(t, {
    "a.bridge": program("bridge Query.a { output <- const.rate }"),
    "b.bridge": program("const rate = 3"),
  });
  await bridge("compile a.bridge --out a.json");
  assert.equal((await bridge("run a.json b.bridge")).stdout, "3\n");
});

test("JSON that is no document, or a later one, is refused by name", async (t) => {
  const { bridge } = project(t, { "input.json": "{}", "later.json": '{ "formatVersion": 99 }' });
  assert.match((await bridge("run input.json")).stderr, /input.json is neither a .bridge file nor a document/);
  assert.match((await bridge("run later.json")).stderr, /formatVersion 99/);
});
