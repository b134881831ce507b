import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { choose } from "../lib/choose.js";

const BUNDLES = [
  { name: "core", entry: 'export * from "@bridgelang/core"', targetKb: 25 },
  { name: "compiled-module", entry: 'export { loadCompiledBridge } from "@bridgelang/core"' },
  { name: "compiler", entry: 'export * from "@bridgelang/compiler"' },
  { name: "parser", entry: 'export * from "@bridgelang/parser"' },
];

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

function packageOf(path) {
  return /.*(?:node_modules|packages)\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
}

async function weigh({ name, entry, targetKb }) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: entry, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const gzipped = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  const total = { name: "minified and gzipped", figure: kilobytes(gzipped) };
  if (targetKb === undefined) return { name, rows: [total] };

  const shares = new Map();
  for (const [path, { bytesInOutput }] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
    if (bytesInOutput > 0) shares.set(packageOf(path), (shares.get(packageOf(path)) ?? 0) + bytesInOutput);
  }
  const parts = [...shares]
    .toSorted((a, b) => b[1] - a[1])
    .map(([part, bytes]) => ({ name: `  ${part}, minified only`, figure: kilobytes(bytes) }));
  return { name, rows: [{ ...total, goal: `at most ${targetKb} kB`, met: gzipped <= targetKb * 1000 }, ...parts] };
}

export function measure({ only }) {
  return Promise.all(choose(BUNDLES, only).map(weigh));
}
