import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { requestFor } from "../dist/graphql/request.js";
import { inferShape } from "../dist/graphql/shape.js";
import { assertFailed, failuresOf, fileWith, report } from "./support.js";

describe("assertGraphql", () => {
  const body = `output.n = 1  output.rows <- input.rows[] as row { .id <- row.id ?? throw "no id" }`;
  const input = { rows: [{ id: "a" }, {}] };
  const check = (assertGraphql) => failuresOf(body, { input, assertError: /no id/, assertGraphql });

  test("an expression stands for a field error, and the rest of the data is served", async () => {
    assert.deepEqual(await check({ n: 1, rows: [{ id: "a" }, { id: /^no id$/ }], absent: null }), {});
  });

  test("a function gets plain data and the errors", async () => {
    const failures = await check((data, [error]) => {
      assert.deepEqual(data, { n: 1, rows: [{ id: "a" }, { id: null }] });
      assert.deepEqual([error.path, error.extensions.code], [["q", "rows", 1, "id"], "BRIDGE_THROW"]);
    });
    assert.deepEqual(failures, {});
  });

  function failsWith(expected, message) {
    test(`fails with ${message}`, async () => assertFailed(await check(expected), ["graphql"], message));
  }
  failsWith({ n: 2 }, /graphql\.n is 1, expected 2/);
  failsWith({ rows: [{ id: /a/ }, {}] }, /graphql\.rows\[0\]\.id is 'a', expected an error/);
  failsWith({ rows: [{}, { id: /other/ }] }, /graphql\.rows\[1\]\.id failed with 'no id', expected \/other\//);
  failsWith({ rows: [{}, { id: null }] }, /graphql\.rows\[1\]\.id failed with 'no id', expected null/);
  failsWith(/no id/, /graphql is \{/);
  failsWith(() => false, /assertGraphql returned false/);

  test("a panic fails the whole field", async () => {
    const scenario = { assertError: /Panic/, assertGraphql: /stop/ };
    assert.deepEqual(await failuresOf(`output.a = 1  output.b <- panic "stop"`, scenario), {});
  });
});

describe("the replay", () => {
  test("infers its schema from what it saw", () => {
    const shape = inferShape({ ok: true, rows: [{ a: 1 }, { b: "x" }], mixed: [1, "x"], hidden: 1 }, [
      "ok",
      "rows.*",
      "mixed",
    ]);
    const { sdl, query } = requestFor("Query.q", { id: "7", filter: { a: 1 } }, shape);
    assert.match(sdl, /type Observed1 \{ a: Float, b: String \}/);
    assert.match(sdl, /type Observed2 \{ ok: Boolean, rows: \[Observed1\], mixed: \[ObservedJSON\] \}/);
    assert.match(sdl, /type Query \{ q\(id: String, filter: ObservedJSON\): Observed2 \}/);
    assert.ok(query.endsWith("{ q(id: $id, filter: $filter) { ok rows { a b } mixed } }"), query);
  });

  test("serves values that GraphQL has no type for", async () => {
    const loop = { n: 1 };
    loop.self = loop;
    const odd = [NaN, 2n ** 70n, new Date(1), new Map(), {}, [], [[1], [null]], { "a-b": 1 }, { f() {} }, loop];
    for (const value of [...odd, [{ toString: 1 }, {}], [1, { a: 1 }], null, undefined]) {
      const assertData = (data) => assert.equal(data, value);
      assert.deepEqual(await failuresOf("output <- input.value", { input: { value }, assertData }), {});
    }
  });

  test("selects only the requested fields, though no element shows them", async () => {
    const body = `output.rows <- input.rows[] as row { .a <- row.a }  output.b <- panic "not selected"`;
    assert.deepEqual(await failuresOf(body, { input: { rows: [] }, fields: ["rows.a"], assertData: { rows: [] } }), {});
  });

  test("fails when GraphQL cannot serve what the run gave", async () => {
    const scenario = { tools: { broken: () => new Error("as a value") }, assertTraces: 1 };
    const failures = await failuresOf("with broken  output <- broken", scenario);
    assertFailed(failures, ["graphql"], /The run succeeded, but GraphQL reports \[ 'as a value' \]/);
  });

  test("accepts that a failed object hides an earlier failure inside it", async () => {
    const body = `output.a.b <- throw "inner"  output.a <- throw "outer"`;
    assert.deepEqual(await failuresOf(body, { assertError: /inner/, assertGraphql: { a: /outer/ } }), {});
  });

  test("reaches the failure of a spread that gave no field", async () => {
    const body = `output <- input.rows[] as row { ... <- row.more.fields  .id = 1 }`;
    const scenario = { input: { rows: [{ more: {} }, {}] }, assertError: /reading 'fields'/ };
    assert.deepEqual(await failuresOf(body, scenario), {});
  });

  test("runs mutations, and fields of other types with their parent", async () => {
    const bridge = `version 1.5
      bridge Mutation.pay { output.paid <- input.cents }
      bridge User.greeting { with parent  output <- "{input.word}, {parent.name}" }`;
    const greeting = { input: { word: "Hi" }, parent: { name: "Ada" }, assertTraces: 0 };
    const scenarios = {
      "Mutation.pay": { one: { input: { cents: 5 }, assertGraphql: { paid: 5 }, assertTraces: 0 } },
      "User.greeting": { one: { ...greeting, assertData: "Hi, Ada", assertGraphql: "Hi, Ada" } },
    };
    assert.deepEqual(await report({ bridge, scenarios }), { failed: {}, skipped: {} });
  });

  test("is skipped for a requested field that objects only inherit", async () => {
    const scenarios = { "Query.q": { one: { input: {}, fields: ["a", "toString"], assertTraces: 0 } } };
    assert.deepEqual(await report({ bridge: fileWith("output.a = 1"), scenarios }), {
      skipped: { "Query.q > one > graphql": `GraphQL would find the requested field "toString" in any object` },
      failed: {},
    });
  });

  test("is skipped, with the reason, for a request that GraphQL cannot say, unless it has an assertion", async () => {
    const one = { input: { "user-id": 1 }, assertTraces: 0 };
    const scenarios = { "Query.q": { one, two: { ...one, assertGraphql: {} } } };
    const reason = `the input "user-id" is not a GraphQL name`;
    assert.deepEqual(await report({ bridge: fileWith("output <- input"), scenarios }), {
      skipped: { "Query.q > one > graphql": reason },
      failed: { "Query.q > two > graphql": reason },
    });
  });
});
