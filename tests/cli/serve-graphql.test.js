import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { TOOLS } from "./fixtures.js";
import { ENGINES, program, project } from "./support.js";

const FILES = {
  "schema.graphql": `
    scalar JSON
    type Query { order(id: ID!): Order, context: JSON, refuse: Int, locked: Int, held(until: String): JSON }
    type Mutation { pay(until: String): Boolean }
    type Order { id: ID, stars: Int }`,
  "api.bridge": program(`
    bridge Query.order { with orders with reviews orders.id <- input.id output.id <- orders.id output.stars <- reviews }
    bridge Query.context { output <- context }
    bridge Query.refuse { output <- throw "Not today" }
    bridge Query.locked with locked
    bridge Query.held with hold
    bridge Mutation.pay { with hold hold.until <- input.until force hold catch null output = true }`),
  "tools.mjs": `${TOOLS}
    import { GraphQLError } from "graphql";
    export function locked() { throw new GraphQLError("Sign in first"); }`,
};
const API = "api.bridge --schema schema.graphql --tools tools.mjs";

for (const engine of ENGINES) {
  describe(`bridge serve --schema on the ${engine}`, () => {
    test("fields fail one by one, and only messages for clients reach them", async (t) => {
      const env = { NODE_ENV: "development" };
      const { post, logged } = await project(t, FILES).serve(`${API} --engine ${engine}`, { env });
      const { body } = await post("/graphql", { query: "{ order(id: 7) { id stars } refuse locked }" });
      assert.deepEqual(body.data, { order: { id: "7", stars: null }, refuse: null, locked: null });
      const messages = Object.fromEntries(body.errors.map(({ path, message }) => [path.join("."), message]));
      assert.deepEqual(messages, { "order.stars": "Unexpected error.", refuse: "Not today", locked: "Sign in first" });
      assert.doesNotMatch(JSON.stringify(body), /hunter2/);
      await logged(/hunter2\n {2}--> api.bridge:3/);
    });

    test("a client that goes away aborts the call in flight", async (t) => {
      const { post, logged } = await project(t, FILES).serve(`${API} --engine ${engine} --timeout 0`);
      const controller = new AbortController();
      const reply = assert.rejects(
        post("/graphql", { query: '{ held(until: "never") }' }, { signal: controller.signal }),
      );
      await logged(/holding never/);
      controller.abort();
      await Promise.all([reply, logged(/aborted never/)]);
    });
  });
}

test("the server's rules hold for GraphQL too", async (t) => {
  const { url, call, post } = await project(t, FILES).serve(`${API} --context-header authorization --max-body 100`);
  const headers = { authorization: "t", cookie: "c" };
  assert.deepEqual((await call("/graphql?query={context}", { headers })).body.data, {
    context: { authorization: "t" },
  });
  assert.equal((await call("/graphql?query=mutation{pay}")).status, 405);
  assert.equal((await post("/graphql", { query: "{ context }".padEnd(200) })).status, 413);
  assert.equal(
    (await post("/graphql", { query: "{ context }" }, { headers: { origin: "http://a.test" } })).status,
    403,
  );
  assert.equal(
    (await call("/graphql", { method: "POST", body: "{", headers: { "content-type": "application/json" } })).status,
    400,
  );
  assert.deepEqual([(await call("/health")).status, (await call("/Query.context")).status], [200, 404]);
  assert.doesNotMatch(await (await fetch(`${url}/graphql`, { headers: { accept: "text/html" } })).text(), /<script/);
});

test("--graphiql shows a page", async (t) => {
  const { url } = await project(t, FILES).serve(`${API} --graphiql`);
  assert.match(await (await fetch(`${url}/graphql`, { headers: { accept: "text/html" } })).text(), /GraphiQL/);
});

test("--watch follows the schema, and keeps the last pair that agreed", async (t) => {
  const { serve, write } = project(t, FILES);
  const { post, logged } = await serve(`${API} --watch`);
  write("api.bridge", `${FILES["api.bridge"]} bridge Query.added { output = 1 }`);
  await logged(/no field "Query.added"[^]*Still serving/);
  assert.deepEqual((await post("/graphql", { query: "{ context }" })).body, { data: { context: {} } });
  write("schema.graphql", `${FILES["schema.graphql"]} extend type Query { added: Int }`);
  await logged(/Reloaded/);
  assert.deepEqual((await post("/graphql", { query: "{ added }" })).body, { data: { added: 1 } });
});

test("SIGTERM waits for a mutation's fire-and-forget call", async (t) => {
  const { serve, write } = project(t, FILES);
  const { post, child, logged, exited } = await serve(`${API} --timeout 0`);
  assert.deepEqual((await post("/graphql", { query: 'mutation { pay(until: "sent") }' })).body.data, { pay: true });
  child.kill("SIGTERM");
  await logged(/Stopping/);
  write("sent", "");
  const { code, stderr } = await exited;
  assert.match(stderr, /released sent/);
  assert.equal(code, 0);
});
