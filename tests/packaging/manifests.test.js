import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { publicPackages, rootManifest, umbrella, umbrellaParts } from "../../scripts/workspace.js";
import { PUBLIC_NAMES } from "./public-names.js";

/** Types leave no trace at run time, so they are read from the entry's declarations. */
function declaredNames(path) {
  const text = readFileSync(join(path, "dist/index.d.ts"), "utf8").replace(`export * from "./module-imports.js";`, "");
  const lists = /^export (?:type )?\{([^}]*)\} from "[^"]+";$/gm;
  assert.doesNotMatch(text.replace(lists, ""), /^export/m, "An entry lists each of its exports by name");
  return [...text.matchAll(lists)].flatMap(([, list]) => list.match(/\w+(?=\s*(,|$))/g));
}

describe("the public names", () => {
  test("every public package is pinned", () => {
    assert.deepEqual(new Set(publicPackages.map(({ folder }) => folder)), new Set(Object.keys(PUBLIC_NAMES)));
  });

  for (const { folder, path, manifest } of publicPackages) {
    test(manifest.name, async () => {
      const { values, types } = PUBLIC_NAMES[folder];
      // Those with a `$` are for standalone modules, and tests/std/modules.test.js checks them.
      const exported = Object.keys(await import(manifest.name)).filter((name) => !name.startsWith("$"));
      assert.deepEqual(new Set(exported), new Set(values));
      assert.deepEqual(new Set(declaredNames(path)), new Set([...values, ...types]));
      const entries = Object.keys(manifest.exports).filter((entry) => entry !== "./internal");
      assert.deepEqual(entries, [".", ...({ bridge: ["./node"], unplugin: ["./client"] }[folder] ?? [])]);
    });
  }
});

test("the root, which a git install gets, has the umbrella's name, command and outside dependencies", () => {
  const outside = umbrellaParts
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([, range]) => !range.startsWith("workspace:"));
  const { name, bin, engines, peerDependencies } = umbrella.manifest;
  assert.deepEqual(rootManifest.dependencies, Object.fromEntries(outside));
  assert.deepEqual(rootManifest.bin, { bridge: bin.bridge.replace("./", "./packages/bridge/") });
  assert.deepEqual(rootManifest, { ...rootManifest, name, engines, peerDependencies });
  assert.doesNotMatch(JSON.stringify(rootManifest), /workspace:/);
});
