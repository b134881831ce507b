import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { FILES } from "./fixtures.js";
import { project, root } from "./support.js";

test("each command has help, and the manual has each of its options", async (t) => {
  const { bridge } = project(t);
  const manual = readFileSync(join(root, "docs/cli.md"), "utf8");
  const overview = await bridge("--help");
  const names = [...overview.stdout.matchAll(/^ {2}(\w+) /gm)].map((match) => match[1]);
  assert.deepEqual(names, ["run", "check", "fmt", "serve", "import", "types", "compile", "explain", "lsp"]);
  for (const name of names) {
    const { code, stdout, stderr } = await bridge(`${name} --help`);
    assert.deepEqual([code, stderr], [0, ""]);
    assert.ok(stdout.startsWith(`Usage: bridge ${name} `));
    for (const [flag] of stdout.matchAll(/--[\w-]+/g)) assert.ok(manual.includes(flag), `docs/cli.md lacks ${flag}`);
  }
});

test("--version is the package's", async (t) => {
  const { version } = JSON.parse(readFileSync(join(root, "packages/bridge/package.json"), "utf8"));
  assert.deepEqual(await project(t).bridge("--version"), { code: 0, stdout: `${version}\n`, stderr: "" });
});

const MISTAKES = [
  ["", 2, /Usage: bridge COMMAND/],
  ["rnu", 2, /Unknown command "rnu". Did you mean "run"\?/],
  ["hello.bridge", 2, /Did you mean "bridge run hello.bridge"\?/],
  ["run", 2, /at least one .bridge file/],
  ["run hello.bridge --inptu {}", 2, /Did you mean "--input"\?/],
  ["run hello.bridge --input --trace", 2, /--input needs a value/],
  ["run hello.bridge --trace=no", 2, /--trace takes no value/],
  ["run hello.bridge -i {} -i {}", 2, /--input is given twice/],
  ["run hello.bridge --engine fast", 2, /one of auto, interpreter, compiler/],
  ["run hello.bridge --timeout 5s", 2, /whole number/],
  ["run hello.bridge --input [1]", 2, /must be a JSON object/],
  ["run hello.bridge --input order.json", 2, /write --input @order.json/],
  ["run hello.bridge --input {id:1}", 2, /If the shell took the quotes away/],
  ['run hello.bridge {"id":1}', 2, /goes after --input/],
  ["run hello.bridge --input - --context -", 2, /standard input is read once/],
  ["run shop.bridge", 2, /Name the operation, one of: Query.order, Query.stars/],
  ["serve hello.bridge --port 70000", 2, /from 0 to 65535/],
  ["serve hello.bridge --host=", 2, /--host is empty/],
  ["serve hello.bridge --cors localhost", 2, /takes an origin/],
  ["compile hello.bridge --fields id", 2, /for --format esm/],
  ["compile hello.bridge --out hello.bridge", 2, /write over a source file/],
  ["run shop.bridge order", 1, /Unknown operation "order". Did you mean "Query.order"\?/],
  ["run absent.bridge", 1, /Cannot read absent.bridge: no such file/],
  ["run hello.bridge --input @absent.json", 1, /Cannot read absent.json/],
  ["run hello.bridge --tools absent.js", 1, /no such file or package/],
  ["run hello.bridge --context-env NOT_SET_ANYWHERE", 1, /NOT_SET_ANYWHERE is not set/],
  ["check empty", 1, /There is no .bridge file in empty/],
];

for (const [args, expectedCode, message] of MISTAKES) {
  test(`"bridge ${args}" exits with ${expectedCode} and says why`, async (t) => {
    const { code, stdout, stderr } = await project(t, { ...FILES, "empty/notes.txt": "" }).bridge(args, {
      stdin: "{}",
    });
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, /^\s+at /m);
    assert.deepEqual([code, stdout], [expectedCode, ""]);
  });
}

test("output is plain when piped, unless colour is forced", async (t) => {
  const { bridge } = project(t, { "a.bridge": "version 1.5 bridge Query.a { output <- \x1b[2J }" });
  assert.ok(!(await bridge("check a.bridge")).stdout.includes("\x1b"));
  assert.ok((await bridge("check a.bridge", { env: { FORCE_COLOR: "1" } })).stdout.startsWith("\x1b[31merror"));
});
