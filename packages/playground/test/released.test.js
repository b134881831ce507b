import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { ENGINES } from "../lib/project.js";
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

test("a draft that the release saved opens whole, and runs", async (t) => {
  const items = JSON.parse(read("playground-storage.json"));
  const value = Object.assign(Object.create({ getItem: (key) => items[key] ?? null }), items);
  Object.defineProperty(globalThis, "localStorage", { value, configurable: true });
  t.after(() => delete globalThis.localStorage);
  await assertOpensWhole(loadDrafts()["mjd3k2a0-own"], recorded.draft);
});
