import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { bridgeTransform } from "@bridgelang/graphql";
import { graphql, parse } from "graphql";
import { post, servers, startApollo } from "./loopback.js";
import { asBatch, documentOf, ENGINES, errorsOf, plain } from "./support.js";

// After loopback.js has turned Apollo's telemetry off.
const { ApolloGateway, IntrospectAndCompose } = await import("@apollo/gateway");
const { buildSubgraphSchema } = await import("@apollo/subgraph");

const LINK = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@external", "@requires"])`;
const subgraphOf = (sdl, resolvers = {}) => buildSubgraphSchema([{ typeDefs: parse(`${LINK} ${sdl}`), resolvers }]);

const CATALOG = `type Query { products(count: Int!): [Product!]! } type Product @key(fields: "id") { id: ID!, grams: Int }`;
const products = (_, { count }) => Array.from({ length: count }, (_, n) => ({ id: `${n}`, grams: n * 10 }));

const PRICING = `type Query { bargain: Product }
  type Product @key(fields: "id") {
    id: ID!, grams: Int @external, postage: Int @requires(fields: "grams"), price: Int, rating: Int, tax: Int, tag: String
  }
  type Shop @key(fields: "id") { id: ID!, name: String }
  type Brand @key(fields: "id") { id: ID! }`;

const document = documentOf({
  "Query.bargain": `o.id = "3" o.price = 1`,
  "Product.__resolveReference": `with prices with ratings   prices.id <- i.id   ratings.id <- i.id
    o.id <- i.id   o.price <- prices.cents   o.rating <- ratings.stars   o.postage <- i.grams / 10`,
  "Product.tax": "with parent as p o <- p.price / 10",
});

function pricing(engine, documentOrRouter = document) {
  const calls = [];
  const batchOf = (name, answer) => asBatch(async (inputs) => (calls.push([name, inputs.length]), inputs.map(answer)));
  const tools = {
    prices: batchOf("prices", ({ id }) => (id === "gone" ? new Error("No price") : { cents: id * 100 })),
    ratings: batchOf("ratings", () => ({ stars: 4 })),
  };
  const base = subgraphOf(PRICING, {
    Product: { tag: ({ __typename, id, price }) => `${__typename} ${id} ${price}` },
    Shop: { __resolveReference: ({ id }) => ({ id, name: `Shop ${id}` }) },
  });
  return { calls, schema: bridgeTransform(base, documentOrRouter, { engine, tools }) };
}

function entities(schema, selection, representations) {
  const source = `query ($all: [_Any!]!) { _entities(representations: $all) { ${selection} } }`;
  return graphql({ schema, source, variableValues: { all: representations }, contextValue: {} });
}

const product = (id) => ({ __typename: "Product", id });

for (const engine of ENGINES) {
  for (const [name, start] of Object.entries(servers)) {
    test(`a gateway composes a Bridge subgraph on ${name} with a hand-written one (${engine})`, async (t) => {
      const { schema, calls } = pricing(engine);
      const catalog = subgraphOf(CATALOG, { Query: { products }, Product: { grams: ({ id }) => id * 10 } });
      const subgraphs = [
        { name: "catalog", url: await startApollo(t, { schema: catalog }) },
        { name: "pricing", url: await start(t, { schema }) },
      ];
      assert.equal(process.env.APOLLO_TELEMETRY_DISABLED, "true");
      const gateway = new ApolloGateway({ supergraphSdl: new IntrospectAndCompose({ subgraphs }) });
      const url = await startApollo(t, { gateway });

      const expected = products(null, { count: 100 }).map((_, n) => ({ price: n * 100, tax: n * 10, postage: n }));
      assert.deepEqual(await post(url, "{ products(count: 100) { price tax postage } }"), {
        data: { products: expected },
      });
      assert.deepEqual(calls, [["prices", 100]]);
      assert.deepEqual(await post(url, "{ bargain { price grams } }"), { data: { bargain: { price: 1, grams: 30 } } });
    });
  }

  for (const [how, source] of Object.entries({ "a fixed document": document, "a router": () => document })) {
    describe(`entities with ${how} (${engine})`, () => {
      test("other types keep their reference resolver, or Apollo's default", async () => {
        const { schema, calls } = pricing(engine, source);
        const result = await entities(schema, "... on Product { rating } ... on Shop { name } ... on Brand { id }", [
          product("1"),
          { __typename: "Shop", id: "2" },
          { __typename: "Brand", id: "3" },
          product("4"),
        ]);
        assert.deepEqual(plain(result), {
          data: { _entities: [{ rating: 4 }, { name: "Shop 2" }, { id: "3" }, { rating: 4 }] },
        });
        assert.deepEqual(calls, [["ratings", 2]]);
      });

      test("a failure costs one field of one entity", async () => {
        const { schema } = pricing(engine, source);
        const result = await entities(schema, "... on Product { rating price tax tag }", [
          product("gone"),
          product("1"),
        ]);
        assert.deepEqual(errorsOf(result), ["_entities.0.price: No price", "_entities.0.tax: No price"]);
        assert.deepEqual(plain(result.data._entities), [
          { rating: 4, price: null, tax: null, tag: "Product gone null" },
          { rating: 4, price: 100, tax: 10, tag: "Product 1 100" },
        ]);
      });
    });
  }

  test(`an entity may be a constant, null or a failure (${engine})`, async () => {
    const { schema } = pricing(
      engine,
      documentOf({
        blocks: `const known = { "1": { "price": 5 } }`,
        "Product.__resolveReference": `o <- i.id == "bad" ? throw "Bad id" : const.known[i.id]`,
      }),
    );
    const result = await entities(schema, "... on Product { price }", ["1", "2", "bad"].map(product));
    assert.deepEqual(errorsOf(result), ["_entities.2: Bad id"]);
    assert.deepEqual(plain(result.data._entities), [{ price: 5 }, null, null]);
  });

  test(`an entity interface takes its type from a __typename wire (${engine})`, async () => {
    const base = subgraphOf(`type Query { n: Int } interface Media @key(fields: "id") { id: ID! }
      type Book implements Media @key(fields: "id") { id: ID!, pages: Int }`);
    const bridges = documentOf({ "Media.__resolveReference": `o.__typename = "Book" o.id <- i.id o.pages = 9` });
    const schema = bridgeTransform(base, bridges, { engine });
    const result = await entities(schema, "... on Book { pages }", [{ __typename: "Media", id: "1" }]);
    assert.deepEqual(plain(result), { data: { _entities: [{ pages: 9 }] } });
  });
}
