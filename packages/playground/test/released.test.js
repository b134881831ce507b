import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { ENGINES, readProject } from "../lib/project.js";
import { loadDrafts } from "../lib/state/drafts.js";
import { fromFragment } from "../lib/state/share-link.js";
import { run } from "./helpers.js";

const read = (name) => readFileSync(new URL(`../../../tests/released/stored/${name}`, import.meta.url), "utf8");
const recorded = JSON.parse(read("playground-outcomes.json"));

async function assertOpensWhole(opened, { project, data }) {
  for (const [name, value] of Object.entries(project)) assert.deepEqual(opened[name], value, name);
  for (const engine of ENGINES) assert.deepEqual(JSON.parse((await run(opened, { engine })).data), data);
}

test("a link that the release made opens whole, and runs", async () => {
  await assertOpensWhole(await fromFragment(read("playground-link.txt")), recorded.link);
});

test("a program of the release that names batchGet still batches", async () => {
  const source = `version 1.5
tool products from batchGet { .baseUrl = "https://shop.example/products" }
bridge Query.titles { output <- input.ids[] as id { with products  products.id <- id  .title <- products.title } }`;
  const routes = [
    { url: "https://shop.example/products", key: "id", body: '{ "a": { "title": "A" }, "b": { "title": "B" } }' },
  ];
  const { data, calls } = await run(readProject({ source, routes, input: '{ "ids": ["b", "a"] }' }));
  assert.deepEqual(JSON.parse(data), [{ title: "B" }, { title: "A" }]);
  assert.deepEqual(
    calls.map(({ batchSize }) => batchSize),
    [2],
  );
});

test("a draft that the release saved opens whole, and runs", async (t) => {
  const items = JSON.parse(read("playground-storage.json"));
  const value = Object.assign(Object.create({ getItem: (key) => items[key] ?? null }), items);
  Object.defineProperty(globalThis, "localStorage", { value, configurable: true });
  t.after(() => delete globalThis.localStorage);
  await assertOpensWhole(loadDrafts()["mjd3k2a0-own"], recorded.draft);
});
