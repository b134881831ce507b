// The plan of a few programs after each pass. UPDATE_SNAPSHOTS=1 writes them anew, to be read in the diff.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { planOperation, printPlan } from "@bridgelang/core/internal";
import { programs } from "./programs.js";

function planAfterEachPass(document) {
  const { tools } = planOperation(document, { operation: "Query.q" });
  const sections = [];
  let previous;
  const afterPass = (pass, { body }) => {
    const text = printPlan({ body, tools });
    sections.push(`== after ${pass}\n\n${text === previous ? "(no change)\n" : text}`);
    previous = text;
  };
  planOperation(document, { operation: "Query.q", afterPass }, true);
  return sections.join("\n");
}

for (const { name, document } of programs) {
  test(`the plan of ${name} after each pass`, () => {
    const snapshot = new URL(`snapshots/${name}.txt`, import.meta.url);
    const plans = planAfterEachPass(document);
    if (process.env.UPDATE_SNAPSHOTS) writeFileSync(snapshot, plans);
    assert.equal(plans, readFileSync(snapshot, "utf8"));
  });
}
