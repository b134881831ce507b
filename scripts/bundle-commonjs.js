// A CommonJS copy of a package, for Jest, for TypeScript projects that emit `require`, and for Node before 20.19.
// Later Nodes can require the ES modules, and the `module-sync` condition gives them those, so a process has one copy.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";

/** These have no CommonJS build, so they are copied in. */
const ESM_ONLY = ["chevrotain", "jose"];

function licencesOf({ inputs }) {
  const folders = Object.keys(inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  return [...new Set(folders)].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(join(folder, file), "utf8")}`;
  });
}

/** `entries` has an ES module's path by the entry's name. They share state, so they become one bundle. */
export async function bundleCommonJs(entries, outdir, { dependencies, peerDependencies }) {
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir, { recursive: true });
  const names = Object.keys(entries);
  const { metafile } = await build({
    stdin: {
      contents: names.map((name) => `export * as ${name} from ${JSON.stringify(entries[name])};`).join("\n"),
      resolveDir: outdir,
    },
    outfile: join(outdir, "bundle.js"),
    bundle: true,
    format: "cjs",
    platform: "node",
    external: Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !ESM_ONLY.includes(name)),
    // Jest has no `import()` without a flag.
    supported: { "dynamic-import": false },
    metafile: true,
  });
  writeFileSync(join(outdir, "package.json"), `{ "type": "commonjs" }\n`);
  for (const name of names) {
    const exported = `{ __esModule: { value: true } }`;
    const text = `module.exports = Object.defineProperties({ ...require("./bundle.js").${name} }, ${exported});\n`;
    writeFileSync(join(outdir, `${name}.js`), text);
  }
  const licences = licencesOf(metafile);
  // pnpm adds the root's licence only to a package that has no file named like one.
  if (licences.length > 0) writeFileSync(join(outdir, "NOTICES.txt"), licences.join("\n\n"));
}

/** Under the folder's package.json, TypeScript reads the same declarations as CommonJS. */
export function copyDeclarations(from, outdir) {
  // TypeScript objects to such an import in CommonJS, though it brings only types.
  const importOfEsm = new RegExp(`^import .* from "(${ESM_ONLY.join("|")})";$`, "gm");
  for (const file of readdirSync(from, { recursive: true })) {
    if (!file.endsWith(".d.ts") || /^cjs\b/.test(file)) continue;
    mkdirSync(dirname(join(outdir, file)), { recursive: true });
    writeFileSync(join(outdir, file), readFileSync(join(from, file), "utf8").replace(importOfEsm, "// @ts-ignore\n$&"));
  }
}
