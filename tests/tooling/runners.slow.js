// The kit under each real runner: a suite that is right passes, and one that is wrong fails the process.
import assert from "node:assert/strict";
import { test } from "node:test";
import { projectOf, runNode } from "./project.js";

const IMPORT = `import { forEachEngine, regressionTest } from "@bridgelang/testing";`;
const REQUIRE = `const { forEachEngine, regressionTest } = require("@bridgelang/testing");`;
const VITEST = ["node_modules/vitest/vitest.mjs", "run", "--reporter=json", "--no-cache"];
const JEST = ["node_modules/jest/bin/jest.js", "--json", "--runInBand", "--no-cache"];

const BRIDGE = `version 1.6
  bridge Query.entry {
    with std.httpCall as members
    require input.age >= 18 else throw { message: "Too young", code: "MINOR" }
    output <- members(baseUrl: "https://club.test", path: "/members")[] as member => { name: member.name, since: context.since }
  }
  bridge Query.other { output = 1 }`;

const suite = (name, scenarios, runner = "") => `
  const adult = { input: { age: 18 }, assertData: [{ name: "Ada", since: new Date(0) }], assertTraces: 1 };
  const empty = { input: { age: 18 }, http: () => [], assertData: [], assertTraces: 1 };
  const child = { input: { age: 17 }, assertError: { code: "MINOR" }, assertTraces: 0 };
  regressionTest("${name}", {
    bridge: Buffer.from(${JSON.stringify(BRIDGE)}),
    context: { since: new Date(0) },
    http: () => [{ name: "Ada" }],
    scenarios: { "Query.entry": ${scenarios} },
  }, ${runner});`;

const suitesAfter = (head, extension, runner) => ({
  [`right.test.${extension}`]: head + suite("right", "{ adult, empty, child }", runner),
  [`wrong.test.${extension}`]: head + suite("wrong", `{ adult, empty: { ...empty, assertTraces: 2 } }`, runner),
});

const WRONG = [
  "wrong Query.entry empty compiler",
  "wrong Query.entry empty interpreter",
  "wrong Query.entry every branch is taken",
];

function resultsOf({ status, stdout, text }) {
  assert.match(stdout, /^\{/, text);
  const tests = JSON.parse(stdout).testResults.flatMap(({ assertionResults }) => assertionResults);
  const named = (...statuses) =>
    tests.filter((each) => statuses.includes(each.status)).map(({ fullName }) => fullName.trim());
  return {
    status,
    failed: named("failed").sort(),
    passed: named("passed").length,
    skipped: named("skipped", "pending").length,
  };
}

/** Of both suites together: 14 checks of the right one, and 7 of the wrong one's 10. */
const BOTH = { status: 1, failed: WRONG, passed: 21, skipped: 2 };

const RUNNERS = {
  Vitest: { args: VITEST, files: suitesAfter(IMPORT, "mjs") },
  "Vitest with threads and globals": {
    args: [...VITEST, "--globals", "--pool=threads"],
    files: suitesAfter(IMPORT, "mjs"),
  },
  Jest: { args: JEST, files: suitesAfter(REQUIRE, "js") },
  "Jest with ES modules": { args: ["--experimental-vm-modules", ...JEST], files: suitesAfter(IMPORT, "mjs") },
  "Jest without globals, which are passed in": {
    args: [...JEST, "--injectGlobals=false"],
    files: suitesAfter(REQUIRE, "js", `require("@jest/globals")`),
  },
};

// Jest would take the workspace's linked packages for the project's own source, and instrument them.
const PACKAGE = JSON.stringify({ jest: { transform: {} } });

for (const [name, { args, files }] of Object.entries(RUNNERS)) {
  test(`${name}: each check is a test, and a failing one fails the run`, (t) => {
    // As when a script under node:test starts the runner.
    const result = runNode(projectOf(t, { "package.json": PACKAGE, ...files }), args, {
      NODE_TEST_CONTEXT: "child-v8",
    });
    assert.deepEqual(resultsOf(result), BOTH);
  });
}

for (const { name, args, head, extension } of [
  { name: "Vitest", args: VITEST, head: `${IMPORT} import { expect, test } from "vitest";`, extension: "mjs" },
  { name: "Jest", args: JEST, head: REQUIRE, extension: "js" },
]) {
  test(`${name}: a right suite exits 0, and forEachEngine declares its tests`, (t) => {
    const own = `forEachEngine("own", (_, engine) => { test("is named", () => expect(engine).toMatch(/er$/)); });`;
    const files = {
      "package.json": PACKAGE,
      [`a.test.${extension}`]: head + suite("right", "{ adult, empty, child }") + own,
    };
    assert.deepEqual(resultsOf(runNode(projectOf(t, files), args)), { status: 0, failed: [], passed: 16, skipped: 1 });
  });
}

test("where the runner is out of reach, the file fails and says what to do", (t) => {
  const viaRequire = `import { createRequire } from "node:module"; const require = createRequire(import.meta.url); ${REQUIRE}`;
  for (const { args, files } of [
    { args: [...JEST, "--injectGlobals=false"], files: suitesAfter(REQUIRE, "js") },
    { args: VITEST, files: suitesAfter(viaRequire, "mjs") },
  ]) {
    const { status, text } = runNode(projectOf(t, { "package.json": PACKAGE, ...files }), [...args, "right"]);
    assert.equal(status, 1);
    assert.match(text, /pass \{ describe, test \} as the last argument/);
  }
});

test("node:test, through require", (t) => {
  const project = projectOf(t, suitesAfter(REQUIRE, "cjs"));
  assert.equal(runNode(project, ["--test", "right.test.cjs"]).status, 0);
  const { status, text } = runNode(project, ["--test", "--test-reporter=tap", "wrong.test.cjs"]);
  assert.equal(status, 1);
  assert.match(text, /^# fail 3$/m);
});
