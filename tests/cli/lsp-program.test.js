// The language server across the files of a program.
import assert from "node:assert/strict";
import { existsSync, rmSync, symlinkSync } from "node:fs";
import { test } from "node:test";
import { at, span, startEditor } from "./editor.js";
import { until } from "./support.js";

const SHARED = `version 1.5
tool api from find { .limit = 1 }
define money { output.amount <- input.cents }
const rate = 2
`;
const ORDERS = `version 1.6
bridge Query.order {
  with api
  with money as m
  m.cents <- api.total * const.rate
  output <- m.amount
}
`;
const FILES = {
  "shared/common.bridge": SHARED,
  "orders.bridge": ORDERS,
  "users.bridge": "version 1.5\ntool users from api\nbridge Query.users with api\n",
  "tools.mjs": "export const find = () => ({});",
};
const args = "--tools tools.mjs";

/** Each edit as `file line:character text`. */
const listed = ({ changes }) =>
  Object.entries(changes)
    .flatMap(([uri, edits]) => edits.map(({ range, newText }) => `${placeOf({ uri, range })} ${newText}`))
    .sort((a, b) => a.localeCompare(b));
const placeOf = ({ uri, range: { start } }) => `${uri.split("/").at(-1)} ${start.line}:${start.character}`;

test("a sibling's blocks are known, found, listed and renamed", async (t) => {
  const { open, uriOf } = await startEditor(t, { files: FILES, args });
  const { ask, diagnostics } = await open("orders.bridge");
  assert.deepEqual(await diagnostics(), []);
  const common = uriOf("shared/common.bridge");
  assert.deepEqual(await ask("definition", { position: at(2, 8) }), { uri: common, range: span(1, 5, 8) });
  assert.deepEqual(await ask("definition", { position: at(4, 33) }), { uri: common, range: span(3, 6, 10) });
  assert.match((await ask("hover", { position: at(3, 8) })).contents.value, /define money[^]*amount/);
  const labelsAt = async (position) => (await ask("completion", { position })).map(({ label }) => label);
  assert.deepEqual(await labelsAt(at(5, 14)), ["amount"]);
  assert.ok((await labelsAt(at(2, 7))).includes("users"));

  const references = async (includeDeclaration) =>
    (await ask("references", { position: at(2, 8), context: { includeDeclaration } })).map(placeOf).sort();
  const uses = ["orders.bridge 2:7", "users.bridge 1:16", "users.bridge 2:24"];
  assert.deepEqual(await references(false), uses);
  assert.deepEqual(await references(true), ["common.bridge 1:5", ...uses]);

  assert.deepEqual(listed(await ask("rename", { position: at(2, 8), newName: "shop" })), [
    "common.bridge 1:5 shop",
    "orders.bridge 2:7 shop as api",
    "users.bridge 1:16 shop",
    "users.bridge 2:24 shop",
  ]);
  assert.deepEqual(listed(await ask("rename", { position: at(4, 33), newName: "fee" })), [
    "common.bridge 3:6 fee",
    "orders.bridge 4:31 fee",
  ]);
});

test("a rename that would change what another file means is refused", async (t) => {
  const files = {
    ...FILES,
    "mail.bridge": "version 1.5 bridge Query.mail with send",
    "all.bridge": "version 1.5 bridge Query.all { output <- const }",
  };
  const { ask } = await (await startEditor(t, { files })).open("shared/common.bridge");
  for (const [position, newName, message] of [
    [at(1, 6), "users", /clash/],
    [at(1, 6), "send", /clash.*mail\.bridge/],
    [at(1, 6), "where", /reserved/],
    [at(3, 7), "fee", /read whole.*all\.bridge/],
  ]) {
    await assert.rejects(ask("rename", { position, newName }), { message });
  }
});

test("diagnostics follow what is typed in a sibling, and what changes on disk", async (t) => {
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const { open, client, path, write, registered } = await startEditor(t, { files: FILES, args, capabilities });
  const [orders, common] = [await open("orders.bridge"), await open("shared/common.bridge")];
  await orders.reports();
  await common.type(span(1, 5, 8), "other");
  await orders.reports("unknown-tool");
  await common.notify("didClose");
  await orders.reports();

  assert.equal(registered[0].method, "workspace/didChangeWatchedFiles");
  const tell = () => client.sendNotification("workspace/didChangeWatchedFiles", { changes: [] });
  rmSync(path("shared/common.bridge"));
  await tell();
  await orders.reports("unknown-tool", "unknown-tool", "unknown-const");
  write("new/place.bridge", Buffer.from(`\uFEFF${SHARED}`, "utf16le"));
  await tell();
  await orders.reports();
});

test("of two programs in a workspace, each file takes the nearer block", async (t) => {
  const files = {
    "a/common.bridge": SHARED,
    "a/orders.bridge": ORDERS,
    "b/common.bridge": SHARED,
    "b/orders.bridge": ORDERS,
  };
  const { open, uriOf } = await startEditor(t, { files });
  const { ask, diagnostics } = await open("b/orders.bridge");
  assert.deepEqual(await diagnostics(), []);
  const { changes } = await ask("rename", { position: at(3, 8), newName: "price" });
  assert.deepEqual(Object.keys(changes).sort(), [uriOf("b/common.bridge"), uriOf("b/orders.bridge")]);
});

test("with no workspace the file's folder counts, and a linked file counts once", async (t) => {
  const { open, path } = await startEditor(t, {
    files: { "common.bridge": SHARED, "orders.bridge": ORDERS },
    root: null,
  });
  symlinkSync(path("orders.bridge"), path("link.bridge"));
  const { ask, diagnostics } = await open("link.bridge");
  assert.deepEqual(await diagnostics(), []);
  assert.deepEqual(listed(await ask("rename", { position: at(3, 8), newName: "price" })), [
    "common.bridge 2:7 price",
    "link.bridge 3:7 price",
  ]);
});

test("bridge.config.json names the program, its tools and its schema", async (t) => {
  const config = { files: ["orders.bridge", "again.bridge"], tools: "tools.mjs", schema: "schema.graphql" };
  const files = {
    ...FILES,
    "again.bridge": "version 1.5\nbridge Query.order {}\n",
    "schema.graphql": "type Query { orders: Int }",
    "bridge.config.json": JSON.stringify(config),
  };
  const { open, write, messages } = await startEditor(t, { files });
  const orders = await open("orders.bridge");
  await orders.reports("duplicate-block", "unknown-tool", "unknown-tool", "unknown-const");
  write("bridge.config.json", JSON.stringify({ ...config, files: ["orders.bridge", "shared"] }));
  await orders.notify("didSave");
  await orders.reports("unknown-field");
  write("schema.graphql", "type Query { order: Int }");
  await orders.notify("didSave");
  await orders.reports();

  write("bridge.config.json", '{ "flies": [] }');
  await orders.notify("didSave");
  await until(() => messages.length > 0);
  assert.ok(await orders.ask("definition", { position: at(2, 8) }));
  assert.deepEqual(
    messages.map((message) => /Did you mean "files"/.test(message)),
    [true],
  );
});

test("with --untrusted, a configuration's tools are not loaded", async (t) => {
  const files = {
    ...FILES,
    "tools.mjs": 'import { writeFileSync } from "node:fs"; writeFileSync("loaded", "");',
    "bridge.config.json": '{ "tools": "tools.mjs" }',
  };
  const loads = async (flags) => {
    const { open, path } = await startEditor(t, { files, args: flags });
    await (await open("orders.bridge")).diagnostics();
    return existsSync(path("loaded"));
  };
  assert.deepEqual(await Promise.all([loads(""), loads("--untrusted")]), [true, false]);
});

const text = (description) => ({ type: "string", description });
const PET = {
  type: "object",
  properties: { name: text("What it answers to. ![x](http://example.com/x)"), tag: text() },
};
const reply = (schema) => ({ 200: { description: "Found", content: { "application/json": { schema } } } });
const status = {
  name: "status",
  in: "query",
  description: "Which pets",
  schema: { type: "string", enum: ["sold", "new"] },
};
const id = { name: "id", in: "path", required: true, schema: { type: "string" } };
const DESCRIPTION = {
  openapi: "3.0.3",
  info: { title: "Pets", version: "1" },
  paths: {
    "/pets": {
      get: { summary: "Lists the pets", parameters: [status], responses: reply({ type: "array", items: PET }) },
    },
    "/pets/{id}": { get: { parameters: [id], responses: reply(PET) } },
  },
};
const PETS = `version 1.6
bridge Query.pets {
  with api
  api.path = /pets
  api.status = "sold"
  output <- api[] as pet => pet.name
}
`;

test("a description's routes, parameters and reply fields are checked, completed and explained", async (t) => {
  const files = {
    "api.bridge": 'version 1.6 tool api from std.httpCall { .baseUrl = "http://localhost" }',
    "pets.bridge": PETS,
    "pets.json": JSON.stringify(DESCRIPTION),
    "bridge.config.json": '{ "openapi": { "api": "pets.json" } }',
  };
  const capabilities = { textDocument: { hover: { contentFormat: ["markdown"] } } };
  const { open, write } = await startEditor(t, { files, capabilities });
  const { ask, type, reports, notify } = await open("pets.bridge");
  const labelsAt = async (position) => (await ask("completion", { position })).map(({ label }) => label);
  const hoverAt = async (position) => (await ask("hover", { position })).contents.value;
  await reports();
  assert.deepEqual(await labelsAt(at(3, 15)), ['"/pets"', '"/pets/{id}"']);
  assert.deepEqual(await labelsAt(at(4, 17)), ["sold", "new"]);
  assert.ok((await labelsAt(at(4, 6))).includes("status"));
  assert.deepEqual(await labelsAt(at(5, 32)), ["name", "tag"]);
  assert.match(await hoverAt(at(3, 15)), /GET \/pets\n[^]*Lists the pets/);
  assert.match(await hoverAt(at(4, 8)), /status: string[^]*Which pets/);
  assert.match(await hoverAt(at(5, 33)), /name: string[^]*What it answers to\. !\\\[x\\\]/);

  await type(span(5, 32, 36), "nmae");
  await reports("unknown-reply-field");
  write("pets.json", JSON.stringify(DESCRIPTION).replaceAll('"tag"', '"nmae"'));
  await notify("didSave");
  await reports();
  await type(span(5, 12, 36), 'api(path: "/pets/{input.id}").');
  assert.deepEqual(await labelsAt(at(5, 42)), ["name", "nmae"]);
});
