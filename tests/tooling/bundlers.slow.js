// A .bridge file as an import, in each real bundler.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { bridgePlugin } from "@bridgelang/unplugin";
import * as esbuild from "esbuild";
import * as vite from "vite";
import webpack from "webpack";
import { projectOf, runNode } from "./project.js";

const SHOP = `version 1.6
# A note for the team
const odd = { "quote": "'\\"</script>\\u2028" }

bridge Query.price {
  require input.count > 0 else throw "Nothing to price"
  output <- { cents: input.count * 250, odd: const.odd.quote }
}`;

const MAIN = `import { executeBridge, formatBridgeError } from "@bridgelang/core";
import document from "./shop.bridge";
const price = (count) => executeBridge({ document, operation: "Query.price", input: { count } });
Promise.all([price(2).then(({ data }) => data), price(0).catch(formatBridgeError)]).then((all) => console.log(JSON.stringify(all)));`;

const logLevel = "silent";

/** Each writes out/main.js, or rejects with what the user would read. */
const BUNDLERS = {
  Vite: (root, options) =>
    vite.build({
      root,
      logLevel,
      configFile: false,
      plugins: [bridgePlugin.vite(options)],
      build: {
        outDir: "out",
        minify: false,
        lib: { entry: "main.js", formats: ["iife"], name: "app", fileName: () => "main.js" },
      },
    }),
  async webpack(context, options) {
    const stats = await promisify(webpack)({
      context,
      mode: "production",
      optimization: { minimize: false },
      entry: "./main.js",
      output: { path: join(context, "out"), asyncChunks: false, publicPath: "" },
      plugins: [bridgePlugin.webpack(options)],
    });
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  },
  esbuild: (absWorkingDir, options) =>
    esbuild.build({
      absWorkingDir,
      logLevel,
      entryPoints: ["main.js"],
      outdir: "out",
      bundle: true,
      plugins: [bridgePlugin.esbuild(options)],
    }),
};

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  describe(name, () => {
    async function built(t, shop, options) {
      const project = projectOf(t, { "main.js": MAIN, "shop.bridge": shop });
      await bundle(project, options);
      const { stdout, text } = runNode(project, ["out/main.js"]);
      assert.match(stdout, /^\[/, text);
      return { code: readFileSync(join(project, "out/main.js"), "utf8"), printed: JSON.parse(stdout) };
    }

    test("the import is the document, and the bundle holds no parser", async (t) => {
      const { code, printed } = await built(t, SHOP);
      assert.deepEqual(printed[0], { cents: 500, odd: `'"</script>\u2028` });
      assert.match(printed[1], /Nothing to price\n.*shop\.bridge:6:\d+[^]*require input\.count/);
      assert.doesNotMatch(code, /chevrotain|parseBridgeDiagnostics/i);
    });

    test("a file in UTF-16 is read, and its text can be left out", async (t) => {
      const { code, printed } = await built(t, Buffer.from(`\uFEFF${SHOP}`, "utf16le"), { source: false });
      assert.equal(printed[0].cents, 500);
      assert.match(printed[1], /shop\.bridge:6:/);
      assert.doesNotMatch(code, /A note for the team/);
    });

    test("a mistake fails the build at its line", async (t) => {
      for (const [right, wrong, message] of [
        ["input.count * 250", "input.count * * 250", /shop\.bridge:7:\d+[^]*count \* \* 250/],
        ["input.count > 0", "inptu.count > 0", /Did you mean "input"[^]*shop\.bridge:6:11/],
        ["  output <-", "  alias a <- b\n  alias b <- a\n  force a\n  output <-", /Circular[^]*shop\.bridge:[78]:/],
      ]) {
        await assert.rejects(built(t, SHOP.replace(right, wrong)), { message });
      }
    });
  });
}

test("Vite's development server sees a change, shows a mistake's place, and leaves ?raw alone", async (t) => {
  const root = projectOf(t, { "shop.bridge": SHOP });
  const server = await vite.createServer({
    root,
    logLevel,
    configFile: false,
    cacheDir: join(root, "cache"),
    plugins: [bridgePlugin.vite()],
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  t.after(() => server.close());
  assert.equal((await server.ssrLoadModule("/shop.bridge")).default.version, "1.6");
  assert.equal((await server.ssrLoadModule("/shop.bridge?raw")).default, SHOP);

  const path = join(root, "shop.bridge");
  writeFileSync(path, SHOP.replace("input.count > 0", "inptu.count > 0"));
  server.moduleGraph.onFileChange(path);
  await assert.rejects(server.transformRequest("/shop.bridge"), { loc: { file: path, line: 6, column: 10 } });
});

test("TypeScript knows the import for a document", (t) => {
  const compilerOptions = { strict: true, noEmit: true, module: "preserve", types: ["@bridgelang/unplugin/client"] };
  const project = projectOf(t, {
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "main.ts": `import { executeBridge } from "@bridgelang/core";
      import { bridgePlugin } from "@bridgelang/unplugin";
      import document from "./shop.bridge";
      export const plugin = bridgePlugin.vite({ source: false });
      export const result = executeBridge({ document, operation: "Query.price" });
      export const text: string = document;`,
  });
  const tsc = fileURLToPath(new URL("../../node_modules/typescript/bin/tsc", import.meta.url));
  assert.match(runNode(project, [tsc]).text, /^main\.ts\(6,\d+\): error TS2322: Type 'BridgeDocument' .*'string'\.\n$/);
});
