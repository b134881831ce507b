// What a standalone module imports, and what a bundler then ships.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { compileBridge, parseBridge, std } from "@bridgelang/bridge";
import { helperGroups, listToolNames } from "@bridgelang/core/internal";
import { build } from "esbuild";
import { serve } from "../http/support.js";
import { importCompiled, wrap } from "../support/cases.js";

const core = await import("@bridgelang/core");

const compile = (body) => compileBridge(parseBridge(wrap(body, "", "1.6")), { operation: "Query.q" }).code;

async function bundle(body) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: compile(body), resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const [{ text, contents }] = outputFiles;
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const paths = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path);
  const namesIn = (pattern) => [...new Set(paths.flatMap((path) => pattern.exec(path)?.[1] ?? []))];
  return {
    text,
    gzipped: gzipSync(contents, { level: 9 }).length,
    toolFiles: namesIn(/stdlib\/dist\/tools\/(\w+)/),
    libraries: namesIn(/\/(re2js|jose|parse-xml)\//),
    run: async (options) => (await (await importCompiled(text))(options)).data,
  };
}

test("core exports each std tool by itself", () => {
  for (const name of listToolNames()) {
    const tool = name.split(".").reduce((tree, key) => tree[key], { std });
    assert.equal(core[`$${name.replaceAll(".", "_")}`], tool, name);
  }
});

test("each helper stays in the group that stored modules import it from", () => {
  const kept = {
    $background: "record whenVisible",
    $checks: `finiteAdd finiteSubtract finiteMultiply finiteDivide finiteRemainder finiteNegate isIn isNotIn holds toKey
      itemsOf raise`,
    $columns: "Table countDownTable",
    $lists: "buildList",
    $loops: "Elements skipsElement sortOutElements",
    $namedCatch: "describeFailure",
    $operators: `add subtract multiply divide remainder negate equal notEqual less lessOrEqual greater greaterOrEqual
      strictEqual strictNotEqual strictLess strictLessOrEqual strictGreater strictGreaterOrEqual not truthy`,
    $templates: "joinEscaped toText",
    $batches: "BatchQueue",
    $memoize: "MemoTable",
    $merge: "callMerging",
    $observe: "createObserver",
  };
  for (const [group, names] of Object.entries(kept)) {
    for (const name of names.split(/\s+/)) assert.equal(typeof core[group][name], "function", `${group}.${name}`);
  }
  for (const [name, group] of Object.entries(helperGroups)) assert.equal(core[name], group, name);
});

test("a module that names no std tool ships none, and stays within 15 kB", async () => {
  const { toolFiles, libraries, gzipped, run } = await bundle(
    `with users\nusers.id <- i.id\no.text <- "Hello, {users.name}"`,
  );
  assert.deepEqual([toolFiles, libraries], [[], []]);
  assert.ok(gzipped <= 15_000, `${gzipped} bytes`);
  assert.deepEqual(await run({ tools: { users: async () => ({ name: "Ada" }) } }), { text: "Hello, Ada" });
});

test("a module that calls nothing stays within 15 kB, whatever it computes", async () => {
  const { gzipped, run } = await bundle(`require i.role in ["admin", ...i.more] else throw "No"
    o <- i.rows[] as row where row.n > 1 => "{row.n}" catch e => e.message`);
  assert.ok(gzipped <= 15_000, `${gzipped} bytes`);
  assert.deepEqual(await run({ input: { role: "admin", more: [], rows: [{ n: 1 }, { n: 2 }] } }), ["2"]);
});

test("a module ships the std tools that it names, and not their neighbours", async () => {
  const { toolFiles, libraries, text, run } = await bundle(`o <- str.trim(i.text)`);
  assert.deepEqual([toolFiles, libraries], [["str"], []]);
  assert.doesNotMatch(text, /toUpperCase/);
  assert.equal(await run({ input: { text: " a " } }), "a");
  assert.equal(await run({ tools: { std: { str: { trim: Object.assign(() => "own", std.str.trim) } } } }), "own");
});

test("a module that calls over HTTP batches its requests", async (t) => {
  const { origin, seen } = await serve(t, (_, response) => response.end(`[{ "id": 1 }, { "id": 2 }]`));
  const { run } = await bundle(
    `o <- [1, 2][] as id => httpCall(baseUrl: i.origin, id: id, http: { batch: { param: "id", key: "id" } }).id`,
  );
  assert.deepEqual([await run({ input: { origin } }), seen.length], [[1, 2], 1]);
});

test("a module ships a library only with a tool that needs it", async () => {
  const { libraries, run } = await bundle(`o <- xml.parse(i.text)`);
  assert.deepEqual(libraries, ["parse-xml"]);
  assert.deepEqual(await run({ input: { text: "<a>1</a>" } }), { a: "1" });
});

test("each library is loaded by its tool's first use, and not before", () => {
  const hooks = `import { writeSync } from "node:fs";
    export function resolve(name, context, next) {
      if (/^(re2js|jose|@rgrove)/.test(name)) writeSync(1, name + " ");
      return next(name, context);
    }`;
  const script = `import { register } from "node:module";
    import { writeSync } from "node:fs";
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hooks)}`)});
    await import("@bridgelang/core");
    const { std } = await import("@bridgelang/stdlib");
    for (const tool of [std.str.extract, std.xml.parse, std.jwt.verify]) {
      writeSync(1, "| ");
      await tool({}).catch(() => {});
    }`;
  const options = { cwd: import.meta.dirname, encoding: "utf8" };
  const printed = execFileSync(process.execPath, ["--input-type=module", "--eval", script], options);
  assert.match(printed, /^\| re2js \| @rgrove\/parse-xml \| (jose )+$/);
});
