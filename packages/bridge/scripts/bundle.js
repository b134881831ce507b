// Bundles the command, since Node takes longer to load the parser's many small files than a run takes.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { noticesFor } from "./notices.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const outdir = join(root, "dist/command");
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: ["dist/cli/main.js"],
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // jsonc-parser's CommonJS build hides its imports from bundlers.
  mainFields: ["module", "main"],
  // A tool's GraphQLError has to come from the same copy of graphql as the server's.
  external: ["graphql", "graphql-yoga"],
  define: { BRIDGE_VERSION: JSON.stringify(version) },
  banner: {
    js: 'import { createRequire as $require } from "node:module";\nconst require = $require(import.meta.url);',
  },
  metafile: true,
  write: false,
});

const files = new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]));
files.set("NOTICES.txt", noticesFor(metafile, root));

// The entry goes last, so that a command which starts during a build finds all that it imports.
mkdirSync(outdir, { recursive: true });
for (const [name, contents] of [...files].sort(([a], [b]) => Number(a === "main.js") - Number(b === "main.js"))) {
  const draft = join(outdir, `../.command-${process.pid}`);
  writeFileSync(draft, contents);
  renameSync(draft, join(outdir, name));
}
for (const name of readdirSync(outdir)) if (!files.has(name)) rmSync(join(outdir, name), { force: true });
