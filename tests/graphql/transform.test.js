// The schema that comes back, and the options that make it.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as umbrella from "@bridgelang/bridge";
import * as adapter from "@bridgelang/graphql";
import * as graphql16 from "graphql";
import * as graphql17 from "graphql17";
import { engines } from "../support/engines.js";
import { asBatch, documentOf, errorsOf, heldTool, plain, schemaOf } from "./support.js";

const { bridgeTransform } = adapter;

const SDL = `"A shop" schema { query: Query, mutation: Mutation }
  directive @cost(by: Int, of: Range) on FIELD_DEFINITION
  scalar Money @specifiedBy(url: "https://example.com/money")
  enum Size { S M } input Range { from: Int = 1, size: Size }
  interface Node { id: ID! } interface Priced implements Node { id: ID!, price: Money }
  "On sale" type Item implements Priced & Node { id: ID!, price: Money, old: Int @deprecated(reason: "gone"), shop: Query }
  type Unreached implements Node { id: ID! }
  union Found = Item
  type Query { item(range: Range = { from: 2 }): Item @cost(by: 2), found: [Found!]!, own: Int }
  type Mutation { clear: Int }`;

const items = documentOf({ "Query.item": "with stock stock.from <- i.range.from o.id <- stock.from o.price = 5" });
const tools = { stock: async (input) => input };

for (const graphql of [graphql16, graphql17]) {
  const ask = async (schema, source, more) => plain(await graphql.graphql({ schema, source, ...more }));

  describe(`graphql ${graphql.versionInfo.major}`, () => {
    test("the result is a valid schema of the same types", async () => {
      const base = schemaOf(SDL, {}, graphql);
      const schema = bridgeTransform(base, items, { tools });
      assert.ok(schema instanceof graphql.GraphQLSchema);
      assert.deepEqual(graphql.validateSchema(schema), []);
      const introspection = graphql.getIntrospectionQuery({ specifiedByUrl: true, schemaDescription: true });
      assert.deepEqual(await ask(schema, introspection), await ask(base, introspection));
      assert.equal(schema.getQueryType().getFields().item.astNode, base.getQueryType().getFields().item.astNode);
    });

    test("the given schema is not changed, and other fields keep their very resolvers", async () => {
      const own = () => 1;
      const base = schemaOf(SDL.replace(", shop: Query", ""), { "Query.own": own }, graphql);
      const schema = bridgeTransform(base, items, { tools });
      assert.equal(schema.getQueryType().getFields().own.resolve, own);
      assert.equal(schema.getType("Item").getFields().price.resolve, undefined);
      assert.deepEqual(await ask(schema, "{ own item { id } }"), { data: { own: 1, item: { id: "2" } } });
      assert.deepEqual(await ask(base, "{ item { id } }"), { data: { item: null } });
    });

    test("a schema can be transformed twice, and its requests still have one scope", async () => {
      const batches = [];
      const shared = { many: asBatch(async (inputs) => (batches.push(inputs.length), inputs)) };
      const schema = ["x", "y"].reduce(
        (base, name) =>
          bridgeTransform(base, documentOf({ [`Query.${name}`]: "with many many.v <- context.v o <- many.v" }), {
            tools: shared,
            contextMapper: () => ({ v: name }),
          }),
        schemaOf("type Query { x: String, y: String }", {}, graphql),
      );
      assert.deepEqual(await ask(schema, "{ x y again: x }"), { data: { x: "x", y: "y", again: "x" } });
      assert.deepEqual(batches, [3]);
    });

    for (const [name, engine] of Object.entries(engines)) {
      test(`the ${name}'s executeBridge can be passed in`, async () => {
        const demands = [];
        const executeBridge = (options) => (demands.push(options.requestedFields), engine(options));
        for (const options of [{ executeBridge }, { engine: executeBridge }]) {
          const schema = bridgeTransform(schemaOf(SDL, {}, graphql), items, { tools, ...options });
          assert.deepEqual(await ask(schema, "{ item { id } }"), { data: { item: { id: "2" } } });
        }
        assert.deepEqual(demands, [["id.*"], ["id.*"]]);
      });
    }

    test("queries that share nodes may give a fragment's name another meaning", async () => {
      const schema = bridgeTransform(schemaOf(SDL, {}, graphql), items, { tools });
      const [operation] = graphql.parse("{ item { ...F } }").definitions;
      for (const [field, value] of Object.entries({ price: 5, id: "2" })) {
        const fragment = graphql.parse(`fragment F on Item { ${field} }`);
        const document = { ...fragment, definitions: [operation, ...fragment.definitions] };
        assert.deepEqual(plain(await graphql.execute({ schema, document })), { data: { item: { [field]: value } } });
      }
    });
  });
}

test("graphql 17's abortSignal aborts the call in flight", { timeout: 60_000 }, async () => {
  for (const engine of Object.keys(engines)) {
    const held = heldTool();
    const options = { engine, tools: { stock: held.tool }, toolTimeoutMs: 0 };
    const schema = bridgeTransform(schemaOf(SDL, {}, graphql17), items, options);
    const controller = new AbortController();
    const reply = graphql17.graphql({ schema, source: "{ item { id } }", abortSignal: controller.signal });
    await held.started;
    controller.abort();
    await Promise.allSettled([reply]);
    await held.aborted;
  }
});

test("a GraphQLError of another copy of graphql passes unchanged too", async () => {
  const refusal = new graphql17.GraphQLError("Log in first", { extensions: { code: "UNAUTHENTICATED" } });
  const schema = bridgeTransform(schemaOf(SDL), items, { tools: { stock: () => Promise.reject(refusal) } });
  const result = await graphql16.graphql({ schema, source: "{ item { id } }" });
  assert.deepEqual(errorsOf(result), ["item.id: Log in first"]);
  assert.equal(result.errors[0].extensions.code, "UNAUTHENTICATED");
});

test("wrong arguments are refused at start, by name", () => {
  const base = schemaOf(SDL);
  for (const [args, message] of [
    [[SDL, items], /Expected a GraphQLSchema/],
    [[base, "version 1.5"], /Expected a BridgeDocument/],
    [[base], /Expected a BridgeDocument/],
    [[base, items, { engine: "jit" }], /"engine" must be/],
    [[base, items, { trace: true }], /"trace" must be/],
    [[base, items, { toolTimeoutMs: "5s" }], /"toolTimeoutMs" must be/],
    [[base, items, { maxDepth: -1 }], /"maxDepth" must be/],
    [[base, items, { partialSuccess: "false" }], /"partialSuccess" must be/],
    [[base, items, { contextMapper: { user: 1 } }], /"contextMapper" must be/],
    [[base, items, { signalMapper: AbortSignal.abort() }], /"signalMapper" must be/],
    [[base, items, { executeBridge: "compiler" }], /"executeBridge" must be/],
  ]) {
    assert.throws(() => bridgeTransform(...args), message);
  }
});

test("the umbrella package has every export of the adapter", () => {
  assert.deepEqual(Object.keys(adapter), [
    "bridgeTransform",
    "checkBridgeSchema",
    "getBridgeTraces",
    "useBridgeTracing",
  ]);
  assert.deepEqual({ ...umbrella, ...adapter }, { ...umbrella });
});
