import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { engines } from "../support/engines.js";
import { brokenLinks, findPages, readPage } from "./pages.js";
import { checkRun, checkSource, samplesOf } from "./samples.js";

const { fetch } = globalThis;
globalThis.fetch = (url, init) =>
  new URL(url).hostname === "127.0.0.1"
    ? fetch(url, init)
    : Promise.reject(new Error("A sample that shows a result can call only the service that its page describes"));

for (const path of findPages()) {
  describe(path, () => {
    const page = readPage(path);
    test("its relative links resolve", () => assert.deepEqual(brokenLinks(path, page), []));

    samplesOf(page).forEach(({ heading, source, runs }, index) => {
      const name = `sample ${index + 1}, under "${heading}"`;
      test(`${name}, parses`, () => checkSource(source));
      for (const [engine, execute] of runs.length > 0 ? Object.entries(engines) : []) {
        test(`${name}, gives the result shown (${engine})`, async () => {
          for (const run of runs) await checkRun(execute, source, run);
        });
      }
    });
  });
}
