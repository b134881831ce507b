import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { FILES, ORDER } from "./fixtures.js";
import { ENGINES, program, project } from "./support.js";

function dataOf({ code, stdout, stderr }) {
  assert.equal(code, 0, stderr);
  return JSON.parse(stdout);
}

for (const engine of ENGINES) {
  describe(`bridge run on the ${engine}`, () => {
    const shop = (args) => `run shop.bridge ${args} --tools tools.mjs --engine ${engine}`;

    test("prints the data alone on standard output, and the timeline on standard error", async (t) => {
      const result = await project(t, FILES).bridge(shop('Query.order --input {"id":7} --trace'));
      assert.deepEqual(dataOf(result), ORDER);
      assert.match(result.stderr, /^orders called$/m);
      assert.match(result.stderr, /^prices +\|.*█.*\|.* batch of 3$/m);
      assert.match(result.stderr, /^reviews +\|.*░.*\|.* failed: db password/m);
      assert.match(result.stderr, /^3 calls in /m);
    });

    test("--fields saves the calls of the other fields", async (t) => {
      const result = await project(t, FILES).bridge(shop("Query.order --fields stars"));
      assert.deepEqual([dataOf(result), result.stderr], [{ stars: 0 }, ""]);
    });

    test("a failure shows its place, and the timeline up to it", async (t) => {
      const { code, stdout, stderr } = await project(t, FILES).bridge(shop("Query.stars --trace"));
      assert.deepEqual([code, stdout], [1, ""]);
      assert.match(stderr, /^Bridge Execution Error: db password is hunter2\n {2}--> shop.bridge:22:19\n/);
      assert.match(stderr, /^1 call in /m);
    });

    test("--partial prints what stands, and still fails", async (t) => {
      const { code, stdout, stderr } = await project(t, FILES).bridge(shop("Query.stars --partial"));
      assert.deepEqual([code, JSON.parse(stdout)], [1, { ok: true, stars: null }]);
      assert.match(stderr, /^stars: Bridge Execution Error: db password/);
    });

    test("--timeout bounds a call", async (t) => {
      const { code, stderr } = await project(t, FILES).bridge(
        shop('Query.held --input {"until":"never"} --timeout 20'),
      );
      assert.equal(code, 1);
      assert.match(stderr, /Tool "hold" timed out after 20ms/);
    });

    test("it waits for a fire-and-forget call before it exits", async (t) => {
      const { start, write } = project(t, FILES);
      const { logged, exited } = start(shop('Mutation.pay --input {"cents":5,"receiptUntil":"sent"}'));
      await logged(/holding sent/);
      write("sent", "");
      assert.deepEqual(dataOf(await exited), { paid: 5 });
      assert.match((await exited).stderr, /released sent/);
    });

    test("tools and errors from the unbundled packages work", async (t) => {
      const { bridge } = project(t, {
        "tools.mjs": `
          import { createHttpCall, executeBridge, parseBridge, std as bundled } from "@bridgelang/bridge";
          const fetch = async (url) => Response.json({ url: String(url) }, { status: /gone/.test(url) ? 410 : 200 });
          const document = parseBridge('version 1.5 bridge Query.inner { output <- throw "from inside" }');
          export const std = { ...bundled, httpCall: createHttpCall(fetch) };
          export const nested = () => executeBridge({ document, operation: "Query.inner" });`,
        "a.bridge": program(`
          tool api from std.httpCall { .baseUrl = "http://localhost" }
          bridge Query.get { with api with std.str.trim api.path <- "/{trim:input.id}" output <- api.url }
          bridge Query.nested with nested`),
      });
      const run = (...args) => bridge(["run", "a.bridge", ...args, "--tools", "tools.mjs", "--engine", engine]);
      assert.equal(dataOf(await run("Query.get", "-i", '{"id":" a/b "}')), "http://localhost/a%2Fb");
      assert.match((await run("Query.get", "-i", '{"id":"gone"}')).stderr, /410[^]*--> a.bridge:4:/);
      assert.match((await run("Query.nested")).stderr, /from inside\n {2}--> a.bridge:5:/);
    });
  });
}

test("--engine chooses the engine", async (t) => {
  const { bridge } = project(t, FILES);
  const env = { NODE_OPTIONS: "--disallow-code-generation-from-strings" };
  const codeOn = async (engine) => (await bridge(`run hello.bridge --engine ${engine}`, { env })).code;
  assert.deepEqual(await Promise.all(["auto", "interpreter", "compiler"].map(codeOn)), [0, 0, 1]);
});

test("JSON comes from a file or standard input, and a variable only when it is named", async (t) => {
  const { bridge } = project(t, { ...FILES, "in.json": '{ "a": [1] }' });
  const args = "run shop.bridge Query.echo --input @in.json --context - --context-env KEY --context-env urls.b=URL_B";
  const result = await bridge(args, { stdin: '{ "urls": { "a": 1 } }', env: { KEY: "k", URL_B: "b", OTHER: "no" } });
  assert.deepEqual(dataOf(result), { input: { a: [1] }, context: { urls: { a: 1, b: "b" }, KEY: "k" } });
});

test("a message never repeats a secret", async (t) => {
  const { bridge } = project(t, FILES);
  for (const flag of ['--context {"key":"s3cret",}', "--context-env key=s3cret", "--context-env key=s3cret/+"]) {
    const { code, stderr } = await bridge(`run hello.bridge ${flag}`);
    assert.ok(code > 0 && stderr.includes("--context") && !stderr.includes("s3cret"), stderr);
  }
});

test("a long id keeps its digits, and other numbers stay numbers", async (t) => {
  const input =
    '{"id":1234567890123456789,"safe":9007199254740991,"small":0.12345678901234568,"s":"1234567890123456789"}';
  const { input: got } = dataOf(await project(t, FILES).bridge(`run shop.bridge Query.echo --input ${input}`));
  assert.deepEqual(got, { ...JSON.parse(input), id: "1234567890123456789" });
});

test("several files, a folder or standard input make one program", async (t) => {
  const uses = program("bridge Query.rate { output <- const.rate }");
  const { bridge } = project(t, { "app/a.bridge": uses, "app/shared/b.bridge": program("const rate = 3") });
  assert.equal(dataOf(await bridge("run app ./app/a.bridge")), 3);
  assert.equal(dataOf(await bridge("run - app/shared/b.bridge Query.rate", { stdin: uses })), 3);
});

const ANSWER = program("bridge Query.answer { with t output <- t }");
const MODULES = {
  "default.mjs": "export default { t: () => 42 };",
  "named-object.mjs": "export const tools = { t: () => 42 };",
  "both.mjs": "export default { other() {} }; export const t = () => 42;",
  "instance.mjs": "export default new (class { #n = 42; t() { return this.#n; } })();",
  "common.cjs": "module.exports = { t: () => 42 };",
  "common-object.cjs": "exports.tools = { t: () => 42 };",
  "open-handle.mjs": "setInterval(() => {}, 1000); export const t = () => 42;",
  "a #1%.mjs": "export const t = await Promise.resolve(() => 42);",
};

for (const [name, code] of Object.entries(MODULES)) {
  test(`--tools loads ${name}`, async (t) => {
    const { bridge } = project(t, { "a.bridge": ANSWER, [name]: code });
    assert.equal(dataOf(await bridge(["run", "a.bridge", "--tools", name])), 42);
  });
}

for (const [code, message] of [
  ["export const t = (", /node --check .*tools.mjs/],
  ["\nthrow new Error('no key')", /Cannot load the tools in tools.mjs: no key\n.*tools.mjs:2/],
  ["export default () => 1", /must export tools by name/],
  ["await new Promise(() => {})", /a promise that nothing can settle/],
  ["export const t = () => { const a = {}; return (a.a = a); }", /cannot be written as JSON/],
]) {
  test(`a tools module that holds ${JSON.stringify(code)} fails with the cause`, async (t) => {
    const result = await project(t, { "a.bridge": ANSWER, "tools.mjs": code }).bridge("run a.bridge --tools tools.mjs");
    assert.match(result.stderr, message);
    assert.equal(result.code, 1);
  });
}

test("a large result arrives whole, and a reader may stop early", async (t) => {
  const { bridge, start } = project(t, FILES);
  const args = 'run shop.bridge Query.held --tools tools.mjs --input {"bytes":5000000}';
  assert.equal(dataOf(await bridge(args)).filler.length, 5_000_000);
  const { child, exited } = start(args);
  child.stdout.once("data", () => child.stdout.destroy());
  assert.equal((await exited).code, 0);
});

test("output that cannot be written is a failure", { skip: process.platform !== "linux" }, async (t) => {
  const { code, stderr } = await project(t, FILES).bridge("run hello.bridge", { shell: "exec >/dev/full" });
  assert.match(stderr, /Cannot write the output/);
  assert.equal(code, 1);
});

test("std.audit writes to standard error", async (t) => {
  const source = program("bridge Query.a { with std.audit audit.who = ada force audit output = 1 }");
  const result = await project(t).bridge("run -", { stdin: source });
  assert.deepEqual(result, { code: 0, stdout: "1\n", stderr: 'info: [bridge:audit] {"who":"ada"}\n' });
});
