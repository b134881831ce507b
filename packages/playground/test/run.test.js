import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { STARTER } from "../lib/examples/starter.js";
import { BLANK_ROUTE, ENGINES } from "../lib/project.js";
import { projectOf, run, statesOf, withOutcome } from "./helpers.js";

const bridgeOf = (body) => `version 1.5\nbridge Query.hello {\n  with input as i\n  with output as o\n${body}\n}\n`;

const REFUSALS = [
  [{ input: '{ "name": “Ada” }' }, /^The input is not valid JSON.*curly quotes/s],
  [{ context: "{" }, /^The context is not valid JSON/],
  [{ source: "version 1.5\n" }, /has no operation to run/],
  [{ source: bridgeOf("  o.a <- nobody.x") }, /Undeclared name "nobody"[^]*main\.bridge:5:10/],
  [{ routes: [{ ...BLANK_ROUTE, url: "/users" }] }, /"GET \/users" needs a whole URL/],
  [{ routes: [{ ...BLANK_ROUTE, body: "{" }] }, /The reply of the mock route .* is not valid JSON/],
  [{ mode: "graphql", schema: "" }, /needs a schema/],
  [{ mode: "graphql", query: " " }, /needs a query/],
  [{ mode: "graphql", schema: "type Query {" }, /Syntax Error[^]*schema\.graphql:1:13/],
  [{ mode: "graphql", query: "{ helo }" }, /Did you mean "hello"[^]*query\.graphql:1:3/],
  [{ mode: "graphql", variables: "[]" }, /must be a JSON object/],
];

for (const [changes, message] of REFUSALS) {
  test(`${JSON.stringify(changes)} is refused with its cause`, async () => {
    const { data, problems } = await run(STARTER, changes);
    assert.equal(data, undefined);
    assert.match(problems[0].text, message);
  });
}

for (const engine of ENGINES) {
  describe(engine, () => {
    test("a node whose input failed is not called, and partial success keeps the other fields", async () => {
      const project = withOutcome(projectOf("demand"), "users.example", "500");
      const report = await run(project, { engine, partialSuccess: true });
      assert.deepEqual(JSON.parse(report.data), { name: null, avatar: null, orderCount: 4 });
      assert.deepEqual(
        report.problems.map(({ path }) => path),
        ["name", "avatar"],
      );
      const [tools, outputs] = ["tool", "output"].map((kind) => statesOf(project.source, report, kind));
      assert.deepEqual(tools, { user: "failed", avatar: "blocked", orders: "called", loyalty: "skipped" });
      assert.deepEqual(outputs, { name: "failed", avatar: "failed", orderCount: "used", points: "skipped" });
    });

    test("in GraphQL mode a throw keeps its frame and its path", async () => {
      const source = bridgeOf('  o.greeting <- i.title ?? throw "No title"');
      const { data, problems } = await run(STARTER, { engine, mode: "graphql", source });
      assert.deepEqual(JSON.parse(data), { hello: { greeting: null } });
      assert.equal(problems[0].path, "hello.greeting");
      assert.match(problems[0].text, /No title\n {2}--> main\.bridge:5/);
    });

    test("the tag that tells nodes apart reaches neither a tool nor the generated code", async () => {
      const source = `version 1.6
bridge Query.a { with std.audit  audit.city <- httpCall(baseUrl: "https://users.example/users/1").city  force audit }`;
      const { calls, logs, code } = await run(projectOf("tools"), { engine, source });
      assert.deepEqual(JSON.parse(calls[0].input), { baseUrl: "https://users.example/users/1" });
      assert.match(logs[0], /"city": "London"/);
      assert.doesNotMatch(code + logs.join(), /playground/);
    });

    test("calls of two nodes share a batch, and one without a value adds nothing to it", async () => {
      const source = `version 1.6
tool product from std.httpCall { .baseUrl = "https://shop.example/products" .http.batch = { "param": "id", "key": "id" } }
bridge Query.a { alias a <- product(id: "mug")  alias b <- product(id: "tray")  alias c <- product()  output <- [a.title, b.title, c] }`;
      const report = await run(projectOf("batching"), { engine, source });
      assert.deepEqual(JSON.parse(report.data), ["Stoneware mug", "Oak tray", null]);
      assert.deepEqual(
        report.calls.map(({ label }) => label),
        ["a, b"],
      );
      assert.deepEqual(statesOf(source, report), { a: "batched", b: "batched", c: "called" });
    });

    test("a condition that ran is not dimmed, but the throw that it spared is", async () => {
      const { coverage } = await run(projectOf("rules"), { engine });
      const lines = projectOf("rules").source.split("\n");
      const dimmed = coverage.notTaken.map(({ startLine, startColumn }) => lines[startLine - 1].slice(startColumn - 1));
      assert.deepEqual(
        dimmed.slice(0, 2).map((text) => text.slice(0, 7)),
        ['throw "', "throw {"],
      );
      assert.ok(dimmed.every((text) => !/^(input|account)\./.test(text)));
    });

    test("equal calls of a memoize handle are shared, wherever they stand", async () => {
      const source = `version 1.6
tool users from std.httpCall { .baseUrl = "https://users.example" }
bridge Query.a { with users memoize  alias a <- users(path: "/users/1")  output <- [a.name, users(path: "/users/1").city] }`;
      const report = await run(projectOf("tools"), { engine, source });
      assert.deepEqual([report.callCount, statesOf(source, report)], [1, { users: "called" }]);
    });

    test("a passthrough bridge runs, and its node lights", async () => {
      const source = `version 1.5
tool users from std.httpCall { .baseUrl = "https://users.example/users/2" }
bridge Query.user with users
`;
      const report = await run(projectOf("tools"), { engine, source, input: "{}" });
      assert.equal(JSON.parse(report.data).name, "Grace Hopper");
      assert.deepEqual(Object.values(statesOf(source, report)), ["called"]);
    });

    test("unticking every field calls nothing", async () => {
      const { data, callCount } = await run(projectOf("defines"), { engine, skippedFields: ["rate", "amount"] });
      assert.deepEqual([data, callCount], ["{}", 0]);
    });

    for (const mode of ["standalone", "graphql"]) {
      test(`stopping ends a call that never answers, in ${mode} mode`, async () => {
        const controller = new AbortController();
        const running = run(withOutcome(projectOf("tools"), "users", "hang"), {
          engine,
          mode,
          signal: controller.signal,
        });
        setImmediate(() => controller.abort());
        const { problems, calls } = await running;
        assert.match(problems[0].text, /aborted/);
        assert.deepEqual(
          calls.map(({ isPending }) => isPending),
          [false],
        );
      });
    }
  });
}
