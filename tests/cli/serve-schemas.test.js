import assert from "node:assert/strict";
import { cpSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { post, startApollo } from "../graphql/loopback.js";
import { program, project, root } from "./support.js";

// After loopback.js has turned Apollo's telemetry off.
const { ApolloGateway, IntrospectAndCompose } = await import("@apollo/gateway");

const link = (imports) => `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: [${imports}])`;

const FILES = {
  "catalog.graphql": `${link('{ name: "@key", as: "@entity" }')}
    type Query { products: [Product!]! }
    type Product @entity(fields: "id") { id: ID!, grams: Int, name: String @federation__shareable }`,
  "catalog.bridge": program(`
    const rows = [{ "id": 1, "grams": 100, "name": "Tea" }, { "id": 2, "grams": 200, "name": "Jam" }]
    bridge Query.products { output <- const.rows }`),
  "pricing/link.graphql": link('"@key", "@external", "@requires"'),
  "pricing/types/product.gql": `type Product @key(fields: "id") {
    id: ID!, grams: Int @external, postage: Int @requires(fields: "grams"), price: Int }`,
  "pricing/p.bridge": program(`bridge Product.__resolveReference {
    output.id <- input.id
    output.price <- input.id == "2" ? throw "Not for sale" : 500
    output.postage <- input.grams / 10
  }`),
  "first.graphql": `extend type Product @key(fields: "id") { id: ID! @external, stars: Int }`,
  "first.bridge": program("bridge Product.stars { with parent output <- parent.id * 2 }"),
};

test("Apollo's gateway composes subgraphs of Federation 1 and 2, from one file or a folder", async (t) => {
  const { serve } = project(t, FILES);
  const commands = {
    catalog: "catalog.bridge -s catalog.graphql",
    pricing: "pricing -s pricing --no-introspection",
    first: "first.bridge -s first.graphql",
  };
  const subgraphs = await Promise.all(
    Object.entries(commands).map(async ([name, args]) => ({ name, url: `${(await serve(args)).url}/graphql` })),
  );
  assert.equal(process.env.APOLLO_TELEMETRY_DISABLED, "true");
  const url = await startApollo(t, {
    gateway: new ApolloGateway({ supergraphSdl: new IntrospectAndCompose({ subgraphs }) }),
  });
  for (let round = 0; round < 3; round++) {
    const { data, errors } = await post(url, "{ products { name price postage stars } }");
    assert.deepEqual(data.products, [
      { name: "Tea", price: 500, postage: 10, stars: 2 },
      { name: "Jam", price: null, postage: 20, stars: 4 },
    ]);
    assert.deepEqual(
      errors.map(({ message, path }) => [message, path]),
      [["Not for sale", ["products", 1, "price"]]],
    );
  }

  const query = `{ _entities(representations: [{ __typename: "Query" }, 7, { __typename: "Product", id: "4" }]) { ... on Product { price } } }`;
  const { data, errors } = await post(subgraphs[1].url, query);
  assert.deepEqual([data._entities, errors.length], [[null, null, { price: 500 }], 2]);
});

test("several schemas are merged, for check as for serve, and a mistake is shown in its own file", async (t) => {
  const { serve, bridge, write } = project(t, {
    "a.graphql": "type Query { a: Int }",
    "more/b.graphqls": "type Query { b: Int }",
    "p.bridge": program("bridge Query.a { output = 1 } bridge Query.b { output = 2 }"),
  });
  const args = "p.bridge --schema a.graphql --schema more";
  assert.equal((await bridge(`check ${args} --strict`)).code, 0);
  const server = await serve(`${args} --watch`);
  write("more/c.graphql", "type Query {\n c Int }");
  await server.logged(/--> more.c.graphql:2:4[^]*Still serving/);
  write("more/c.graphql", "type Query { a: String }");
  await server.logged(/Field "a" [^]*Still serving/);
  assert.deepEqual((await server.post("/graphql", { query: "{ a b }" })).body, { data: { a: 1, b: 2 } });
});

test("it serves with graphql 17 installed", async (t) => {
  const { path, serve } = project(
    t,
    {
      "package.json": '{ "type": "module" }',
      "s.graphql": `${link('"@key"')} scalar JSON input In { n: Int = 3 }
        type Query { echo(in: In, id: ID): JSON, no: Int } type Product @key(fields: "id") { id: ID! }`,
      "p.bridge": program('bridge Query.echo { output <- input } bridge Query.no { output <- throw "No" }'),
    },
    { isInstalled: false },
  );
  cpSync(join(root, "packages/bridge/dist/command"), path("command"), { recursive: true });
  mkdirSync(path("node_modules"));
  symlinkSync(realpathSync(join(root, "tests/node_modules/graphql17")), path("node_modules/graphql"), "junction");
  const server = await serve("p.bridge -s s.graphql", { bin: path("command/main.js") });
  const query = `query ($in: In, $no: Boolean!) { echo(in: $in, id: 12345678901234567890) no @include(if: $no)
    _entities(representations: [{ __typename: "Product", id: 1 }]) { ... on Product { id } } }`;
  const data = { echo: { in: { n: 3 }, id: "12345678901234567890" }, _entities: [{ id: "1" }] };
  for (const no of [false, false, true, true]) {
    const { body } = await server.post("/graphql", { query, variables: { in: {}, no } });
    assert.deepEqual([body.data, body.errors?.[0].message], no ? [{ ...data, no: null }, "No"] : [data, undefined]);
  }
  const { body } = await server.post("/graphql", { query: `{ ${"no ".repeat(30_000)} }` });
  assert.match(body.errors[0].message, /--max-tokens/);
});
