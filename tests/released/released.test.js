import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { mergeBridgeDocuments, parseBridge, serializeBridge } from "@bridgelang/bridge";
import { importCompiled } from "../support/cases.js";
import { engines } from "../support/engines.js";
import { OPERATIONS, outcomesOf } from "./host.js";

const read = (name) => readFileSync(new URL(`stored/${name}`, import.meta.url), "utf8");
const readJson = (name) => JSON.parse(read(name));
const parse = (filename) => parseBridge(read(filename), { filename });
const recorded = readJson("outcomes.json");

/** The same program by other routes: its parts stored one by one, and its source. */
const ROUTES_TO_MERGED = {
  "stored files that are merged now": () => mergeBridgeDocuments(readJson("main.json"), readJson("shared.json")),
  "a stored file merged with a parsed one": () => mergeBridgeDocuments(readJson("main.json"), parse("shared.bridge")),
  "the source": () => mergeBridgeDocuments(parse("main.bridge"), parse("shared.bridge")),
};

for (const entry of OPERATIONS) {
  const { name, operation } = entry;
  const routes = {
    "the stored document": () => readJson(`${entry.document}.json`),
    ...(entry.document === "merged" && ROUTES_TO_MERGED),
  };

  describe(`${name} gives what the release gave`, () => {
    test("from the stored module", async () => {
      assert.deepEqual(await outcomesOf(entry, await importCompiled(read(`${name}.js`))), recorded[name]);
    });
    for (const [engine, execute] of Object.entries(engines)) {
      for (const [route, open] of Object.entries(routes)) {
        test(`from ${route} (${engine})`, async () => {
          const document = open();
          const outcomes = await outcomesOf(entry, (options) => execute({ ...options, document, operation }));
          assert.deepEqual(outcomes, recorded[name]);
        });
      }
    }
  });
}

test("a stored document prints as its source does", () => {
  for (const name of ["main", "shared"]) {
    assert.equal(serializeBridge(readJson(`${name}.json`)), serializeBridge(parse(`${name}.bridge`)));
  }
});

test("a stored document runs under the option's other name, `instructions`", async () => {
  for (const execute of Object.values(engines)) {
    const options = { operation: "Query.echo", input: { k: 1 }, tools: { echo: (input) => input } };
    assert.deepEqual((await execute({ instructions: readJson("first.json"), ...options })).data, { k: 1 });
  }
});
