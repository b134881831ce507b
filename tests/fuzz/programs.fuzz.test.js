import assert from "node:assert/strict";
import { test } from "node:test";
import { parseBridge } from "@bridgelang/parser";
import { wrap } from "../support/cases.js";
import { Census } from "./census.js";
import { fuzzPrograms, fuzzSettings } from "./fuzz-programs.js";
import { referenceRun } from "./reference/run.js";

test("the engines agree with one another and with the reference, in whatever order calls settle", async (t) => {
  const census = await fuzzPrograms(fuzzSettings(1000));
  for (const line of String(census).split("\n")) t.diagnostic(line);
  assert.deepEqual(census.rare(), [], "the generator hardly ever makes these");
});

test("the census exposes a generator that writes constructs but never runs them", () => {
  const document = parseBridge(wrap("o.rows <- i.list[] as it { .id <- it.id ?? continue }"));
  const run = referenceRun(document, { input: {} });
  const census = new Census();
  for (let n = 0; n < 1000; n++) census.add({ document, all: run, some: run });
  const rare = census.rare();
  assert.deepEqual(
    ["continue", "run: continue by a guard", "define"].filter((name) => rare.includes(name)),
    ["run: continue by a guard", "define"],
  );
});
