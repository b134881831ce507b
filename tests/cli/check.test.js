import assert from "node:assert/strict";
import { test } from "node:test";
import { FILES } from "./fixtures.js";
import { program, project } from "./support.js";

async function found(bridge, args) {
  const { code, stdout, stderr } = await bridge(`check ${args} --json`);
  assert.equal(stderr, "");
  const list = JSON.parse(stdout).map(
    (each) => `${each.filename}:${each.range.start.line + 1} ${each.severity} ${each.code}`,
  );
  return [code, ...list];
}

const SUSPECT = program(`
bridge Query.a {
  with spare
  with users
  with std.str.trimm as trim
  alias idle <- input.x
  users.id <- input.id
  output.name <- trim:input.name
  output.last <- input.count-1
  output.rows <- input.rows[] as row {
    with std.httpCall as api
    api.path <- row
    .body <- api
  }
}`);

test("each kind of warning is reported, and fails only with --strict", async (t) => {
  const { bridge } = project(t, { "a.bridge": SUSPECT });
  assert.deepEqual(await found(bridge, "a.bridge"), [
    0,
    "a.bridge:4 warning unused-handle",
    "a.bridge:5 warning unread-tool",
    "a.bridge:6 warning unknown-std-tool",
    "a.bridge:7 warning unused-alias",
    "a.bridge:10 warning hyphen-in-name",
    "a.bridge:12 warning call-per-element",
  ]);
  const { code, stdout, stderr } = await bridge("check a.bridge --strict");
  assert.deepEqual([code, stderr], [1, "6 warnings in 1 file.\n"]);
  assert.match(stdout, /warning\[unknown-std-tool\]: .*"std.str.trim"\?\n {2}--> a.bridge:6:8\n[^]*?\| {8}\^{13}\n/);
});

test("every error of every file is reported once, and warnings beside them", async (t) => {
  const { bridge } = project(t, {
    "a.bridge": program("bridge Query.a {\n output.a <- nope\n output.b <- 1 && 2\n output.c <- input.n-1\n}"),
    "b.bridge": Buffer.from("version 1.5\n# é", "latin1"),
    "c.bridge": program("bridge Query.c {\n output <- const.absent\n}"),
    "d.bridge": "version 1.9",
  });
  const [code, ...list] = await found(bridge, ".");
  assert.equal(code, 1);
  assert.deepEqual(
    list.map((line) => line.split(" ", 2).join(" ")),
    [
      "a.bridge:4 error",
      "a.bridge:5 error",
      "a.bridge:6 warning",
      "b.bridge:2 error",
      "c.bridge:4 error",
      "d.bridge:1 error",
    ],
  );
});

test("files are one program, unless --separate", async (t) => {
  const { bridge } = project(t, {
    "uses.bridge": program("bridge Query.a { output <- const.rate }"),
    "one.bridge": program("const rate = 1\nconst fee = 1"),
    "two.bridge": program("const rate = 2\nconst fee = 2"),
    "ping.bridge": program("define ping { with pong output <- pong }"),
    "pong.bridge": program("define pong { with ping output <- ping }"),
  });
  assert.deepEqual(await found(bridge, "uses.bridge one.bridge"), [0]);
  assert.deepEqual(await found(bridge, "uses.bridge one.bridge --separate"), [1, "uses.bridge:3 error unknown-const"]);
  const duplicates = ["two.bridge:3 error duplicate-block", "two.bridge:4 error duplicate-block"];
  assert.deepEqual(await found(bridge, "one.bridge two.bridge"), [1, ...duplicates]);
  assert.match((await found(bridge, "ping.bridge pong.bridge"))[1], /error cycle/);
});

test("--tools finds missing tools, and those that do not batch", async (t) => {
  const { bridge } = project(t, {
    ...FILES,
    "few.mjs": "export const orders = () => {}, prices = orders, hold = orders;",
  });
  assert.deepEqual(await found(bridge, "shop.bridge"), [0]);
  assert.deepEqual(await found(bridge, "shop.bridge --tools tools.mjs"), [0]);
  assert.deepEqual(await found(bridge, "shop.bridge --tools few.mjs"), [
    0,
    "shop.bridge:5 warning unknown-tool",
    "shop.bridge:11 warning call-per-element",
    "shop.bridge:19 warning unknown-tool",
  ]);
});

test("--schema finds where the two disagree, and a mistake in the schema", async (t) => {
  const { bridge } = project(t, {
    ...FILES,
    "s.graphql": "type Query { hello(name: String, id: ID): Hello } type Hello { greetings: String id: ID }",
    "broken.graphql": "type Query {\n  hello: \n}",
  });
  assert.match(
    (await bridge("check hello.bridge --schema s.graphql")).stdout,
    /"greetings"\?\n {2}--> hello.bridge:6:/,
  );
  const { code, stderr } = await bridge("check hello.bridge --schema broken.graphql");
  assert.equal(code, 1);
  assert.match(stderr, /Expected Name[^]*--> broken.graphql:3:1/);
});
