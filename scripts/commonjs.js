// Part of the build: writes dist/cjs for each package whose exports have a `require` condition.
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { bundleCommonJs, copyDeclarations } from "./bundle-commonjs.js";
import { publicPackages } from "./workspace.js";

async function addCommonJs({ path, manifest }) {
  const dist = join(path, "dist");
  const required = Object.values(manifest.exports).filter((conditions) => conditions.require);
  if (required.length === 0) return;
  const entries = Object.fromEntries(required.map((each) => [basename(each.require, ".js"), join(path, each.default)]));
  if (existsSync(join(dist, "require.js"))) entries.index = join(dist, "require.js");
  await bundleCommonJs(entries, join(dist, "cjs"), manifest);
  copyDeclarations(dist, join(dist, "cjs"));
}

await Promise.all(publicPackages.map(addCommonJs));
