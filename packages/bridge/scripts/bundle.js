// Bundles the command, since Node takes longer to load the parser's many small files than a run takes.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { bytecodePathOf } from "../dist/cli/script.js";
import { noticesFor } from "./notices.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const outdir = join(root, "dist/command");
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const inputs = {};
const written = new Set();

async function bundle(entry, options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    // jsonc-parser's CommonJS build hides its imports from bundlers.
    mainFields: ["module", "main"],
    metafile: true,
    write: false,
    ...options,
  });
  Object.assign(inputs, metafile.inputs);
  return outputFiles[0].text;
}

function write(name, text) {
  const draft = join(outdir, `../.command-${process.pid}`);
  writeFileSync(draft, text);
  renameSync(draft, join(outdir, name));
  written.add(name);
}

const protocolApart = {
  name: "protocol-apart",
  setup: (plugin) =>
    plugin.onResolve({ filter: /^\..*\/protocol\.js$/ }, ({ importer }) => {
      return importer.startsWith(join(root, "dist")) ? { path: "./protocol.cjs", external: true } : undefined;
    }),
};

const script = await bundle("dist/cli/main.js", {
  plugins: [protocolApart],
  define: { BRIDGE_VERSION: JSON.stringify(version) },
  banner: { js: '(function (require, importModule) {"use strict";' },
  footer: { js: "})" },
});
// V8 does not notice when bytecode is of another script of the same length, so the name has to tell them apart.
const scriptName = `script-${createHash("sha256").update(script).digest("hex").slice(0, 12)}.cjs`;

mkdirSync(outdir, { recursive: true });
write("protocol.cjs", await bundle("dist/cli/lsp/protocol.js"));
write(scriptName, script);
execFileSync(process.execPath, [join(root, "scripts/make-bytecode.js"), join(outdir, scriptName)]);
written.add(bytecodePathOf(scriptName));
// The entry goes last, so that a command which starts during a build finds all that it needs.
write("main.js", await bundle("dist/cli/launch.js", { format: "esm", define: { SCRIPT_NAME: `"${scriptName}"` } }));
write("NOTICES.txt", noticesFor({ inputs }, root));
for (const name of readdirSync(outdir)) if (!written.has(name)) rmSync(join(outdir, name), { force: true });
