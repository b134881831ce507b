import assert from "node:assert/strict";
import { test } from "node:test";
import { buildSchema, getIntrospectionQuery, GraphQLError } from "graphql";
import { auditServer } from "graphql-http";
import { documentOf, ENGINES, serve } from "./support.js";

const SDL = `scalar JSON  scalar Upload  input Order { id: ID, total: Float, more: JSON }
  type Query { a: Int, count: Int, locked: Int, echo(id: ID, total: Float, json: JSON, orders: [Order]): JSON }
  type Mutation { store(files: [Upload], id: ID): JSON }`;
const BLOCKS = `bridge Query.a { output = 1 }
  bridge Query.count { output = "a secret" }
  bridge Query.locked with locked
  bridge Query.echo { output <- input }
  bridge Mutation.store with store`;
const tools = {
  locked() {
    const http = { status: 401, headers: { "WWW-Authenticate": "Bearer" } };
    throw new GraphQLError("Sign in", { extensions: { code: "LOCKED", http } });
  },
  store: async ({ files, id }) => [
    id,
    ...(await Promise.all(files.map(async (file) => [file.name, file.type, await file.text()]))),
  ],
};
const start = (t, options) => serve(t, BLOCKS, { schema: SDL, tools, ...options });
const LONG = "1234567890123456789";

test("graphql-http's audit passes whole", async (t) => {
  const results = await auditServer({ url: `${(await start(t)).url}/graphql` });
  assert.deepEqual(
    results.filter(({ status }) => status !== "ok").map(({ name, reason }) => `${name}: ${reason}`),
    [],
  );
  assert.ok(results.length >= 61);
});

test("a query may come in any usual form, and its answer as an event", async (t) => {
  const { call, post } = await start(t);
  for (const reply of [
    await call("/graphql?query={a}"),
    await post("/graphql", "{a}", { "content-type": "application/graphql" }),
    await post("/graphql", "query={a}", { "content-type": "application/x-www-form-urlencoded" }),
    await post("/graphql", { query: "query A { count } query B { a }", operationName: "B" }),
  ]) {
    assert.deepEqual(reply.body, { data: { a: 1 } });
  }
  const events = await post("/graphql", { query: "{a}" }, { accept: "text/event-stream" });
  assert.match(events.text, /event: next\ndata: \{"data":\{"a":1\}\}\n\nevent: complete/);
  for (const [status, body, headers] of [
    [406, { query: "{a}" }, { accept: "text/html" }],
    [415, { query: "{a}" }, { "content-type": "text/plain" }],
    [400, [{ query: "{a}" }]],
    [400, { query: "query A { a } query B { a }" }],
    [400, { query: "query ($id: ID!) { echo(id: $id) }" }],
  ]) {
    assert.equal((await post("/graphql", body, headers)).status, status);
  }
});

test("an error has its place, a tool's own may set the status, and a value that does not fit is not shown", async (t) => {
  const { ask, post, logged } = await start(t);
  assert.deepEqual((await ask("{\n  a\n  nothing }")).errors[0].locations, [{ line: 3, column: 3 }]);
  for (let round = 0; round < 3; round++) {
    const { status, headers, body } = await post("/graphql", { query: "{ count locked }" });
    assert.deepEqual([status, headers.get("www-authenticate")], [401, "Bearer"]);
    assert.deepEqual(
      body.errors.toSorted((a, b) => a.path[0].localeCompare(b.path[0])),
      [
        {
          message: "Unexpected error.",
          locations: [{ line: 1, column: 3 }],
          path: ["count"],
          extensions: { code: "INTERNAL_SERVER_ERROR" },
        },
        { message: "Sign in", locations: [{ line: 1, column: 9 }], path: ["locked"], extensions: { code: "LOCKED" } },
      ],
    );
  }
  assert.equal(logged.filter(({ message }) => message.includes("a secret")).length, 3);
});

for (const engine of ENGINES) {
  test(`a long integer keeps its digits wherever its type can hold them (${engine})`, async (t) => {
    const { call, post } = await start(t, { engine });
    const orders = `[{"id":${LONG},"total":${LONG},"more":{"n":[-${LONG},1]}}]`;
    const expected = {
      id: LONG,
      total: Number(LONG),
      json: [LONG],
      orders: [{ id: LONG, total: Number(LONG), more: { n: [`-${LONG}`, 1] } }],
    };
    const literal = `{ echo(id: ${LONG}, total: ${LONG}, json: [${LONG}], orders: ${orders.replaceAll('"', "")}) }`;
    const query = "query ($i: ID, $t: Float, $j: JSON, $o: [Order]) { echo(id: $i, total: $t, json: $j, orders: $o) }";
    const variables = `{"i":${LONG},"t":${LONG},"j":[${LONG}],"o":${orders}}`;
    for (let round = 0; round < 2; round++) {
      for (const reply of [
        await post("/graphql", { query: literal }),
        await post("/graphql", `{"query":"${query}","variables":${variables}}`),
        await call(`/graphql?${new URLSearchParams({ query, variables }).toString()}`),
      ]) {
        assert.deepEqual(reply.body, { data: { echo: expected } });
      }
    }
  });
}

function upload(map, content = "zoë") {
  const body = new FormData();
  const query = "mutation ($f: [Upload], $id: ID) { store(files: $f, id: $id) }";
  body.set("operations", `{"query":"${query}","variables":{"f":[null,null],"id":${LONG}}}`);
  body.set("map", JSON.stringify(map));
  body.set("0", new Blob([content], { type: "text/plain" }), "a.txt");
  return { method: "POST", body };
}

test("files are taken only when uploads are on, within the body's limit, and only in place of a null", async (t) => {
  const { call } = await start(t, { uploads: true, limits: { maxBody: 2000 } });
  const both = { 0: ["variables.f.0", "variables.f.1"] };
  const file = ["a.txt", "text/plain", "zoë"];
  for (let round = 0; round < 2; round++) {
    assert.deepEqual((await call("/graphql", upload(both))).body, { data: { store: [LONG, file, file] } });
  }
  assert.equal((await call("/graphql", upload(both, "x".repeat(2000)))).status, 413);
  const paths = ["query", "variables.id", "variables.f.2", "variables.f.length", "variables.__proto__.x"];
  for (const map of [...paths.map((path) => ({ 0: [path] })), { 1: ["variables.f.0"] }, { 0: "variables.f.0" }]) {
    const { status, body } = await call("/graphql", upload(map));
    assert.deepEqual([status, /The part "map"/.test(body.errors[0].message)], [400, true]);
  }
  const broken = { method: "POST", headers: { "content-type": "multipart/form-data; boundary=b" }, body: "--a" };
  assert.equal((await call("/graphql", broken)).status, 400);
  assert.match((await (await start(t)).call("/graphql", upload(both))).text, /--uploads/);
});

test("without introspection, neither the schema nor a hint of its names is shown", async (t) => {
  const [open, closed] = [await start(t), await start(t, { introspection: false })];
  for (let round = 0; round < 2; round++) assert.ok((await open.ask(getIntrospectionQuery())).data.__schema);
  assert.match((await open.ask("{ lockd }")).errors[0].message, /Did you mean "locked"/);
  for (const query of ["{ __schema { types { name } } }", '{ t: __type(name: "Query") { name } }']) {
    assert.deepEqual(Object.keys(await closed.ask(query)), ["errors"]);
  }
  assert.doesNotMatch(JSON.stringify(await closed.ask("{ lockd }")), /locked/);
  assert.deepEqual(await closed.ask("{ __typename a }"), { data: { __typename: "Query", a: 1 } });
});

test("a reload forgets the queries that it had compiled, and one that fails changes nothing", async (t) => {
  const { server, ask } = await start(t);
  const schema = buildSchema(SDL);
  for (let round = 0; round < 3; round++) await ask("{ a }");
  await server.reload({ document: documentOf("bridge Query.a { output = 2 }"), schema });
  await assert.rejects(
    server.reload({ document: documentOf(""), schema: buildSchema("type A { a: Int }") }),
    /Query root/,
  );
  assert.deepEqual(await ask("{ a }"), { data: { a: 2 } });
});

test("names that graphql-jit would take for one another stay apart", async (t) => {
  const schema = "type Query { a: A, ab: Ab } type A { bc: Int, x: Int } type Ab { c: Int }";
  const blocks = `bridge Query.a { output.x = 0 } bridge Query.ab { output.x = 0 }
    bridge A.bc { output = 1 } bridge Ab.c { output = 2 }`;
  const { ask } = await serve(t, blocks, { schema });
  for (let round = 0; round < 3; round++) {
    assert.deepEqual(await ask("{ a { bc } ab { c } }"), { data: { a: { bc: 1 }, ab: { c: 2 } } });
  }
});
