// Fastify's `request.signal` aborts as soon as a body has been read, so it cannot stand for a disconnect.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { bridgeTransform } from "@bridgelang/graphql";
import fastify from "fastify";
import { graphql } from "graphql";
import mercurius from "mercurius";
import { post } from "./loopback.js";
import { documentOf, heldTool, schemaOf } from "./support.js";

const SDL = "type Query { rate: Int, slow: Int } type Mutation { notify: Int }";
const document = documentOf({
  "Query.rate": "with rates o <- rates",
  "Query.slow": "with held o <- held",
  "Mutation.notify": "with held force held catch null o = 1",
});

const byHand = (contextOf) => (app, schema) =>
  app.post("/graphql", (request, reply) =>
    graphql({ schema, source: request.body.query, contextValue: contextOf(request, reply) }),
  );

const SET_UPS = {
  "Fastify with { request }": byHand((request) => ({ request })),
  "Fastify with { request, reply }": byHand((request, reply) => ({ request, reply })),
  Mercurius: (app, schema) => app.register(mercurius, { schema }),
  "Mercurius with { request } and jit": (app, schema) =>
    app.register(mercurius, { schema, jit: 1, context: (request) => ({ request }) }),
};

for (const [name, setUp] of Object.entries(SET_UPS)) {
  describe(name, { timeout: 60_000 }, () => {
    async function start(t) {
      const held = heldTool();
      const app = fastify({ forceCloseConnections: true });
      setUp(app, bridgeTransform(schemaOf(SDL), document, { tools: { held: held.tool, rates: () => sleep(10, 7) } }));
      t.after(() => app.close());
      return { app, held, url: `${await app.listen({ host: "127.0.0.1", port: 0 })}/graphql` };
    }

    test("answers a POST whose tool takes a while", async (t) => {
      const { url } = await start(t);
      for (let n = 0; n < 3; n++) assert.deepEqual(await post(url, "{ rate }"), { data: { rate: 7 } });
    });

    test("a dropped connection aborts the tool in flight", async (t) => {
      const { url, held } = await start(t);
      const client = new AbortController();
      const reply = post(url, "{ slow }", { signal: client.signal });
      await held.started;
      await post(url, "{ rate }");
      assert.equal((await held.started).aborted, false);
      client.abort();
      await assert.rejects(reply, { name: "AbortError" });
      await held.aborted;
    });

    test("a connection that closes after its reply aborts nothing", async (t) => {
      const { app, url, held } = await start(t);
      const closed = new Promise((resolve) => app.server.once("connection", (socket) => socket.once("close", resolve)));
      assert.deepEqual(await post(url, "mutation { notify }"), { data: { notify: 1 } });
      await closed;
      await sleep(0);
      assert.equal((await held.started).aborted, false);
      held.answer(1);
    });
  });
}
