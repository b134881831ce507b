// Bundles the command, since Node takes longer to load the parser's many small files than a run takes.
// What the source loads with `import()` becomes a file of its own, which is read only when that line runs.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { noticesFor } from "./notices.js";

const ENTRY = "main.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const outdir = join(root, "dist/command");
const { version, dependencies, peerDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: { main: "dist/cli/main.js", worker: "dist/cli/serve/worker.js" },
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // What this package itself has installed beside it is not copied in.
  external: Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !name.startsWith("@bridgelang/")),
  // jsonc-parser's CommonJS build hides its imports from bundlers.
  mainFields: ["module", "main"],
  // CommonJS packages in the bundle call `require` for Node's own modules.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
  define: { BRIDGE_VERSION: JSON.stringify(version) },
  metafile: true,
  write: false,
});

const files = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
files.set("NOTICES.txt", noticesFor(metafile, root));

function write(name) {
  const draft = join(outdir, `../.command-${process.pid}`);
  writeFileSync(draft, files.get(name));
  renameSync(draft, join(outdir, name));
}

mkdirSync(outdir, { recursive: true });
// The entry goes last, so that a command which starts during a build finds all that it needs.
for (const name of files.keys()) if (name !== ENTRY) write(name);
write(ENTRY);
for (const name of readdirSync(outdir)) if (!files.has(name)) rmSync(join(outdir, name), { force: true });
