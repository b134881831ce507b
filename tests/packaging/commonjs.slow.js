// Part of `npm run test:packaging`: a CommonJS project with TypeScript and Jest, installed from the tarballs.
import assert from "node:assert/strict";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { createProject, pack, run } from "./projects.js";
import { PUBLIC_NAMES } from "./public-names.js";

/** What Node did before 20.19, and what Jest does: `require` cannot load an ES module. */
const WITHOUT_REQUIRE_OF_ESM = process.features.require_module ? ["--no-experimental-require-module"] : [];
const EXPECTED = {
  compiled: { text: "Hello, ADA", isName: true, tag: "b" },
  interpreted: { text: "Hello, ADA", isName: true, tag: "b" },
  served: { data: { greet: { text: "Hello, ADA" } } },
  isOwnError: true,
  httpCall: "function",
};

describe("a CommonJS project", () => {
  let project;
  const node = (...args) => run(project, process.execPath, ...args);

  before(async () => {
    const tools = ["typescript@5.9", "jest@30", "graphql@16", "@types/node@20"];
    project = await createProject("commonjs", [...(await pack()), ...tools]);
    await run(project, "npm", "pkg", "delete", "type");
    cpSync(join(import.meta.dirname, "commonjs"), project, { recursive: true });
    cpSync(join(project, "library.jest.cjs"), join(project, "library.test.js"));
  });

  for (const module of ["commonjs", "node16"]) {
    test(`compiles with module ${module}, and runs with and without require of ES modules`, async () => {
      const compilerOptions = { module, target: "es2022", strict: true, types: ["node"], outDir: module };
      writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["main.cts"] }));
      await node("node_modules/typescript/bin/tsc");
      for (const flags of [[], WITHOUT_REQUIRE_OF_ESM]) {
        assert.deepEqual(JSON.parse(await node(...flags, `${module}/main.cjs`)), EXPECTED);
      }
    });
  }

  test("require gives each package's public names", async () => {
    for (const folder of ["stdlib", "core", "parser", "compiler", "graphql", "testing", "unplugin", "bridge"]) {
      const listed = await node(
        ...WITHOUT_REQUIRE_OF_ESM,
        "-p",
        `Object.keys(require("@bridgelang/${folder}")).join()`,
      );
      const names = listed.trim().split(",");
      assert.deepEqual(new Set(names.filter((name) => !name.startsWith("$"))), new Set(PUBLIC_NAMES[folder].values));
    }
  });

  test("require and import share one copy, where Node can", { skip: !process.features.require_module }, async () => {
    const compare = `import("@bridgelang/bridge").then(({ std }) => console.log(std === require("@bridgelang/bridge").std))`;
    assert.equal(await node("-e", compare), "true\n");
  });

  test("Jest, with no configuration, runs the library and the kit", async () => {
    const { success, numPassedTests } = JSON.parse(
      await node("node_modules/jest/bin/jest.js", "--json", "--runInBand"),
    );
    assert.deepEqual({ success, numPassedTests }, { success: true, numPassedTests: 9 });
  });
});
