import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { bridgeTransform, checkBridgeSchema } from "@bridgelang/graphql";
import { mergeBridgeDocuments } from "@bridgelang/core";
import { parseBridge } from "@bridgelang/parser";
import * as graphql16 from "graphql";
import * as graphql17 from "graphql17";
import { documentOf, schemaOf } from "./support.js";

const SDL = `scalar JSON
  directive @external on FIELD_DEFINITION
  input Filter { status: String, ranges: [Range!] } input Range { from: Int }
  interface Node { id: ID! }
  union Result = User | Order
  type Query { user(userId: ID, filter: Filter, extra: JSON): User, search: Result, count: Int }
  type Subscription { tick: Int }
  type User implements Node { id: ID!, name: String, meta: JSON, orders: [Order!], score: Int }
  type Order { id: ID!, total: Int!, weight: Int! @external }`;

const user = (body, others) => ({ "Query.user": `o.id = 1 ${body}`, ...others });

/** Bridges, with each diagnostic as `severity code, the text at its range: message`. */
const CASES = {
  "a document that fits": [
    user(`o.name <- i.filter.ranges[0].from ?? i.extra.any.thing   o.meta.any.thing = 1   o.__typename = "User"
      o.orders <- context.rows[] as row { .id <- row.id .total <- row.sum }`),
  ],
  "a misspelt field": [
    { "Query.usr": "o.id = 1" },
    `error unknown-field, Query.usr: The schema has no field "Query.usr". Did you mean "user"?`,
  ],
  "a misspelt type": [
    { "Usr.name": "o = 1" },
    `error unknown-type, Usr.name: The schema has no type "Usr". Did you mean "User"?`,
  ],
  "a field of an interface": [
    { "Node.id": "o = 1" },
    `error unknown-type, Node.id: "Node" is an interface. Bridge the field on each type that implements it.`,
  ],
  "a subscription field": [
    { "Subscription.tick": "o = 1" },
    /^error subscription-bridge, Subscription.tick: Cannot bridge/,
  ],
  "a misspelt argument": [
    user("o.name <- i.userID"),
    `error unknown-argument, i.userID: Query.user has no argument "userID". Did you mean "userId"?`,
  ],
  "a misspelt argument in a template, a loop and a tool's input": [
    user(`with a a.v <- i.one o.name <- "{i.two}" o.meta <- a[] as it { .x <- input.three }`),
    /unknown-argument, i.one/,
    /unknown-argument, i.two/,
    /unknown-argument, input.three/,
  ],
  "a misspelt field of an input object": [
    user("o.name <- i.filter.ranges[0].form"),
    /^error unknown-argument, i.filter.ranges\[0\].form: The input type Range has no field "form"/,
  ],
  "a misspelt output field": [
    user(`o.nme = "x"`),
    /^error unknown-output-field, o.nme.*: The type User has no field "nme". Did you mean "name"\?$/,
  ],
  "a misspelt field of an element, which leaves a non-null one unwired": [
    user("o.orders <- context.rows[] as row { .id <- row.id .totl <- row.sum }"),
    /^warning unwired-field, o.orders.*: Nothing in Query.user wires the non-null field Order.total\.$/,
    /^error unknown-output-field, .totl.*Did you mean "total"\?$/,
  ],
  "a misspelt field in a define": [
    { blocks: "define load { with output as o o.id = 1 o.nme = 2 } bridge Query.user with load" },
    /^error unknown-output-field, o.nme/,
  ],
  "a field below a scalar": [{ "Query.count": "o.value = 1" }, /The type Int has no field "value"/],
  "a non-null field that nothing wires": [
    { "Query.user": `o.name = "x"` },
    "warning unwired-field, Query.user: Nothing in Query.user wires the non-null field User.id.",
  ],
  "a non-null field that a spread may bring": [{ "Query.user": `with a o <- a o.name = "x"` }],
  "a non-null field with a bridge of its own": [{ "Query.user": `o.name = "x"`, "User.id": "o = 1" }],
  "a key that only a nested bridge reads": [user("o.points = 1", { "User.score": "with parent as p o <- p.points" })],
  "a union without __typename": [{ "Query.search": "o.id = 1" }, /^warning unwired-field.*wires __typename/],
  "an entity's representation": [
    { "User.__resolveReference": "o.id <- i.id o.name <- i.__typename ?? i.ident" },
    /^error unknown-argument, i.ident: A representation of User has no field "ident"/,
  ],
};

function describeAll(document, schema) {
  const lines = document.source.split("\n");
  return checkBridgeSchema(document, schema).map(({ severity, code, message, range: { start, end } }) => {
    return `${severity} ${code}, ${lines[start.line].slice(start.character, end.character)}: ${message}`;
  });
}

for (const graphql of [graphql16, graphql17]) {
  describe(`checkBridgeSchema on graphql ${graphql.versionInfo.major}`, () => {
    for (const [name, [bridges, ...expected]] of Object.entries(CASES)) {
      test(name, () => {
        const found = describeAll(documentOf(bridges), schemaOf(SDL, {}, graphql));
        assert.equal(found.length, expected.length, found.join("\n"));
        expected.forEach((each, n) => (each instanceof RegExp ? assert.match : assert.equal)(found[n], each));
      });
    }
  });
}

test("a hand-written resolver gives a non-null field, and may read a key that the schema lacks", () => {
  const schema = schemaOf(SDL, { "User.id": ({ key }) => key });
  const found = describeAll(documentOf({ "Query.user": "o.key = 1" }), schema);
  assert.equal(found.length, 1);
  assert.match(found[0], /^warning unknown-output-field/);
});

test("a bridge on Query is pointed to a renamed root type", () => {
  const schema = schemaOf("schema { query: Reads } type Reads { n: Int }");
  assert.match(describeAll(documentOf({ "Query.n": "o = 1" }), schema)[0], /Did you mean "Reads"\?/);
});

test("bridgeTransform logs these problems and missing tools at start, each with its file and line", () => {
  const document = mergeBridgeDocuments(
    parseBridge("version 1.5\nbridge Query.count {\n  with counter\n  output <- counter.n\n}", {
      filename: "count.bridge",
    }),
    parseBridge("version 1.5\n\nbridge Query.usr { output.id = 1 }", { filename: "user.bridge" }),
  );
  const warnings = [];
  bridgeTransform(schemaOf(SDL), document, {
    tools: { countr() {} },
    logger: { warn: (_, text) => warnings.push(text) },
  });
  assert.equal(warnings.length, 2);
  assert.match(warnings[0], /^\[bridge\] count.bridge:3:8: No tool found for "counter"/);
  assert.match(warnings[1], /^\[bridge\] user.bridge:3:8: The schema has no field "Query.usr"/);
});

test("a routed document's problems are logged once, when it first serves", async () => {
  const document = documentOf({ "Query.count": "o <- i.n ?? 1" });
  const codes = [];
  const schema = bridgeTransform(schemaOf(SDL), () => document, { logger: { warn: ({ code }) => codes.push(code) } });
  for (let n = 0; n < 2; n++) assert.equal((await graphql16.graphql({ schema, source: "{ count }" })).data.count, 1);
  assert.deepEqual(codes, ["unknown-argument"]);
});

describe("call-per-element", () => {
  const sdl = `type Query { posts: [Post!]!, me: Viewer }
    type Viewer { plan: Int }   type Post { author: Author }   type Author { firm: Int }`;
  const tools = { slow() {}, many: Object.assign(() => {}, { bridge: { batch: true } }) };
  const blocks = `tool api from std.httpCall { .baseUrl <- context.url }
    tool byId from api { .http.batch = { "param": "id", "key": "id" } }
    define lookUp { with api api.id <- input.id output <- api }`;
  const calling = (tool) => `with parent with ${tool} as t t.id <- parent.id o <- t`;
  const warningsOf = (bridges) =>
    checkBridgeSchema(documentOf({ blocks, ...bridges }), schemaOf(sdl), { tools }).map(
      ({ severity, code, message }) => `${severity} ${code}: ${message}`,
    );

  test("is reported for a nested bridge under a list, at any depth and through a define", () => {
    for (const tool of ["api", "lookUp"]) {
      assert.deepEqual(warningsOf({ "Post.author": calling(tool) }), [
        `warning call-per-element: Post.author calls "api" once for each Post in a list such as Query.posts. Set http.batch if the service takes several keys at once.`,
      ]);
    }
    assert.match(warningsOf({ "Author.firm": calling("slow") })[0], /"slow" once for each Author.* a batch tool/);
    assert.match(warningsOf({ "Post.__resolveReference": "with api o <- api" })[0], /_entities/);
  });

  test("is not reported for a batch, a tool that is cheap or unknown, or a type that stands alone", () => {
    for (const tool of ["byId", "many", "unknown", "std.str.toUpperCase"]) {
      assert.deepEqual(warningsOf({ "Post.author": calling(tool) }), [], tool);
    }
    assert.deepEqual(warningsOf({ "Viewer.plan": calling("api"), "Author.firm": "with api o <- api" }), []);
  });
});
