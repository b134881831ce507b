import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { compileBridge, parseBridge } from "@bridgelang/bridge";
import { build } from "esbuild";
import { choose } from "../lib/choose.js";

const ON_DEMAND_LIBRARIES = ["re2js", "jose", "@rgrove/parse-xml"];

function moduleOf(body) {
  const document = parseBridge(`version 1.6 bridge Query.q { ${body} }`);
  return compileBridge(document, { operation: "Query.q" }).code;
}

const LOOP = `output <- input.rows[] as row where row.cents > 0 { with users users.id <- row.id .text <- "{users.name}" }`;
const RULE = `require input.role in ["admin", "staff"] else throw "No" output <- input.cents * 2 > 100`;

const BUNDLES = [
  { name: "core", entry: 'export * from "@bridgelang/core"', targetKb: 48 },
  { name: "module-without-tools", entry: moduleOf(RULE), targetKb: 15 },
  { name: "module-with-a-call", entry: moduleOf(`with users users.id <- input.id output <- users.name`), targetKb: 15 },
  { name: "module-with-a-loop-of-calls", entry: moduleOf(LOOP), targetKb: 15 },
  { name: "module-with-http", entry: moduleOf(`output <- httpCall(baseUrl: context.url)`) },
  { name: "http-client", entry: 'export { createHttpCall } from "@bridgelang/bridge"' },
  { name: "compiler", entry: 'export * from "@bridgelang/compiler"' },
  { name: "parser", entry: 'export * from "@bridgelang/parser"' },
];

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

function packageOf(path) {
  return /.*(?:node_modules|packages)\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? "the module";
}

async function weigh({ name, entry, targetKb }) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: entry, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    external: ON_DEMAND_LIBRARIES,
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
