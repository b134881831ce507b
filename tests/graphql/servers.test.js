import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { setImmediate as nextTask } from "node:timers/promises";
import { unwrapResolverError } from "@apollo/server/errors";
import { bridgeTransform, getBridgeTraces, useBridgeTracing } from "@bridgelang/graphql";
import { GraphQLError } from "graphql";
import { post, servers, startApollo, startYoga } from "./loopback.js";
import { asBatch, documentOf, ENGINES, errorsOf, heldTool, schemaOf } from "./support.js";

const SDL = `type Query { orders: [Order], slow: Int, account: Account, denied: Int }
  type Mutation { slow: Int, charge: Int, byHand: Int, notify: Int }
  type Order { id: Int, carrier: String, stock: Int }
  type Account { name: String, refused: Int, broken: Int, unauthenticated: Int, badPath: Int }`;

const document = documentOf({
  "Query.orders": "with orders with stock o <- orders[] as it { .id <- it.id .stock <- stock:it.id }",
  "Order.carrier": "with parent as p with carriers carriers.order <- p.id o <- carriers",
  "Query.slow": "with held o <- held.n",
  "Query.denied": `o <- panic "Not for you"`,
  "Query.account": `with database with session
    o.name = "Ada"   o.refused <- throw "Over your limit"   o.broken <- database.n
    o.unauthenticated <- session.n   o.badPath <- i.internal.secretName`,
  "Mutation.slow": "with held o <- held.n",
  "Mutation.charge": "with charge force charge o = 1",
  "Mutation.notify": "with held force held catch null o = 1",
});

const FAILING = "{ account { name refused broken unauthenticated badPath } }";

function shop(engine, options) {
  const calls = [];
  const held = heldTool();
  const noted = (name, tool) => async (input) => (calls.push(name), tool(input));
  const tools = {
    held: held.tool,
    orders: noted("orders", () => [{ id: 1 }, { id: 2 }]),
    stock: noted("stock", () => 5),
    carriers: asBatch(noted("carriers", (inputs) => inputs.map(({ order }) => `van ${order}`))),
    charge: noted("charge", () => ({})),
    database: () => Promise.reject(new Error("connect ECONNREFUSED db-1:5432")),
    session: () => Promise.reject(new GraphQLError("Log in first", { extensions: { code: "UNAUTHENTICATED" } })),
  };
  const base = schemaOf(SDL, { "Mutation.byHand": () => calls.push("by hand") });
  return { calls, held, schema: bridgeTransform(base, document, { engine, tools, toolTimeoutMs: 0, ...options }) };
}

const shownOf = ({ errors }) =>
  Object.fromEntries(errors.map(({ path, message, extensions }) => [path.at(-1), `${extensions.code} ${message}`]));

const MASKED = {
  refused: "BRIDGE_THROW Over your limit",
  unauthenticated: "UNAUTHENTICATED Log in first",
  broken: "INTERNAL_SERVER_ERROR Unexpected error.",
  badPath: "INTERNAL_SERVER_ERROR Unexpected error.",
};

for (const engine of ENGINES) {
  for (const [name, start] of Object.entries(servers)) {
    describe(`${name}, ${engine}`, { timeout: 120_000 }, () => {
      test("the selection is the demand, and a nested bridge makes one batch", async (t) => {
        const { schema, calls } = shop(engine);
        const reply = await post(await start(t, { schema }), "{ orders { carrier } }");
        assert.deepEqual(reply, { data: { orders: [{ carrier: "van 1" }, { carrier: "van 2" }] } });
        assert.deepEqual(calls, ["orders", "carriers"]);
      });

      test("a dropped connection aborts the tool in flight, and no other request's", async (t) => {
        const { schema, held } = shop(engine);
        const url = await start(t, { schema });
        const client = new AbortController();
        const reply = post(url, "{ slow }", { signal: client.signal });
        assert.equal((await held.started).aborted, false);
        const other = post(url, "{ slow }");
        client.abort();
        await assert.rejects(reply, { name: "AbortError" });
        await held.aborted;
        held.answer({ n: 8 });
        assert.deepEqual(await other, { data: { slow: 8 } });
      });

      test("after a dropped connection, later mutations do not start", async (t) => {
        const { schema, held, calls } = shop(engine);
        const url = await start(t, { schema });
        const client = new AbortController();
        const reply = post(url, "mutation { slow charge byHand }", { signal: client.signal });
        await held.started;
        client.abort();
        await assert.rejects(reply);
        await held.aborted;
        held.answer({ n: 1 });
        await post(url, "{ orders { id } }");
        assert.deepEqual(calls, ["orders"]);
      });

      test("a connection that closes after its reply aborts no fire-and-forget call", async (t) => {
        const { schema, held } = shop(engine);
        const closings = [];
        const context = async ({ res }) => {
          closings.push(new Promise((resolve) => res.socket.once("close", resolve)));
          return { res };
        };
        assert.deepEqual(await post(await start(t, { schema, context }), "mutation { notify }"), {
          data: { notify: 1 },
        });
        await Promise.all(closings);
        await nextTask();
        assert.equal((await held.started).aborted, false);
        held.answer({});
      });

      test("a panic's message and code reach the client", async (t) => {
        const { schema, held } = shop(engine);
        const reply = await post(await start(t, { schema }), "{ slow denied }");
        assert.deepEqual(reply.data, { slow: null, denied: null });
        assert.equal(shownOf(reply).denied, "BRIDGE_PANIC Not for you");
        await held.aborted;
      });
    });
  }

  test(`Yoga's masking shows a throw and hides a tool's own error (${engine})`, async (t) => {
    const reply = await post(await startYoga(t, { schema: shop(engine).schema }), FAILING);
    assert.equal(reply.data.account.name, "Ada");
    assert.deepEqual(shownOf(reply), MASKED);
    assert.doesNotMatch(JSON.stringify(reply), /db-1|secretName|<-/);
  });

  test(`Apollo Server masks the same errors with a formatError (${engine})`, async (t) => {
    const formatError = (formatted, error) =>
      unwrapResolverError(error) instanceof GraphQLError ? formatted : { ...formatted, message: "Unexpected error." };
    const url = await startApollo(t, { schema: shop(engine).schema, formatError });
    assert.deepEqual(shownOf(await post(url, FAILING)), MASKED);
    assert.match(errorsOf(await post(url, "{ nope }"))[0], /Cannot query field "nope"/);
  });

  test(`a server that masks nothing still sends no source text (${engine})`, async (t) => {
    const url = await startApollo(t, { schema: shop(engine).schema, includeStacktraceInErrorResponses: true });
    const text = JSON.stringify(await post(url, FAILING));
    assert.match(text, /db-1/);
    assert.doesNotMatch(text, /<-|with database/);
  });

  test(`useBridgeTracing gives each request its own traces (${engine})`, async (t) => {
    const { schema } = shop(engine, { trace: "basic" });
    const url = await startYoga(t, { schema, plugins: [useBridgeTracing()] });
    const queries = ["{ orders { carrier } }", "{ orders { id } }", "{ __typename }"];
    const replies = await Promise.all(queries.map((query) => post(url, query)));
    assert.deepEqual(
      replies.map(({ extensions }) => extensions?.traces.map(({ tool }) => tool)),
      [["orders", "carriers"], ["orders"], undefined],
    );
  });

  test(`an Apollo plugin reads traces with getBridgeTraces (${engine})`, async (t) => {
    const seen = [];
    const willSendResponse = async ({ contextValue }) => void seen.push(getBridgeTraces(contextValue));
    const plugins = [{ requestDidStart: async () => ({ willSendResponse }) }];
    const url = await startApollo(t, { schema: shop(engine, { trace: "basic" }).schema, plugins });
    await post(url, "{ orders { carrier } }");
    await post(url, "{ orders { id } }");
    assert.deepEqual(
      seen.map((traces) => traces.map(({ tool }) => tool)),
      [["orders", "carriers"], ["orders"]],
    );
  });
}
