import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as nextTask } from "node:timers/promises";
import { bridgeTransform } from "@bridgelang/graphql";
import { parseBridge } from "@bridgelang/parser";
import { post, servers } from "./loopback.js";
import { collected } from "./memory.js";
import { documentOf, ENGINES, schemaOf, testEverywhere } from "./support.js";

const sdl = "type Query { release(n: Int): Release, motd: String } type Release { n: Int, outer: Int, inner: Int }";
const releaseOf = (number) =>
  documentOf({
    "Query.release": `with later later.n <- i.n o.n <- later.n o.outer = ${number}`,
    "Release.inner": `with later later.v = ${number} o <- later.v`,
  });

testEverywhere(
  "a router is asked once per request, and a field that its document lacks keeps its resolver",
  async ({ serve }) => {
    const documents = { stable: releaseOf(1), canary: documentOf({ "Query.motd": `o = "bridged"` }) };
    const asked = [];
    const { ask } = serve({
      sdl,
      resolvers: { "Query.motd": () => "by hand", "Query.release": () => ({ outer: 0, inner: 0 }) },
      router: ({ tenant }) => (asked.push(tenant), documents[tenant]),
    });
    const query = "{ motd release { outer inner } }";
    const replies = await Promise.all(["stable", "canary"].map((tenant) => ask(query, { context: { tenant } })));
    assert.deepEqual(
      replies.map(({ data }) => data),
      [
        { motd: "by hand", release: { outer: 1, inner: 1 } },
        { motd: "bridged", release: { outer: 0, inner: 0 } },
      ],
    );
    assert.deepEqual(asked, ["stable", "canary"]);
  },
);

testEverywhere("a router is asked again for a context that is reused", async ({ serve }) => {
  let number = 0;
  const { ask } = serve({ sdl, router: () => releaseOf(++number) });
  const context = {};
  for (const n of [1, 2]) {
    assert.deepEqual((await ask("{ release { outer inner } }", { context })).data.release, { outer: n, inner: n });
  }
});

testEverywhere(
  "under a router, unbridged fields stay synchronous and call their parent's methods",
  async ({ serve, graphql }) => {
    const document = releaseOf(1);
    const { schema } = serve({ sdl, router: () => document });
    const rootValue = {
      word: "hello",
      motd(_, { name }) {
        return `${this.word} ${name}`;
      },
    };
    const { data } = graphql.graphqlSync({ schema, source: "{ motd }", rootValue, contextValue: { name: "Ada" } });
    assert.equal(data.motd, "hello Ada");
  },
);

testEverywhere("a router that fails costs its own request, and says why", async ({ serve }) => {
  const { ask } = serve({ sdl, router: ({ route }) => route() });
  for (const [route, message] of [
    [() => assert.fail("No such tenant"), /No such tenant/],
    [() => undefined, /Expected a BridgeDocument/],
    [() => "version 1.5", /Expected a BridgeDocument/],
    [async () => releaseOf(1), /The router returned a promise/],
  ]) {
    const { data, errors } = await ask("{ release { outer } }", { context: { route } });
    assert.deepEqual(data, { release: null });
    assert.match(errors[0], message);
  }
  const { data } = await ask("{ release { outer } }", { context: { route: () => releaseOf(2) } });
  assert.deepEqual(data, { release: { outer: 2 } });
});

testEverywhere("a syntax error in a router is logged, and its source stays on the server", async ({ serve }) => {
  const logged = [];
  const { ask } = serve({
    sdl,
    router: () => parseBridge(`version 1.5 bridge Query.motd { output -> "hunter2" }`),
    options: { logger: { error: ({ err }) => logged.push(err.name) } },
  });
  const { result } = await ask("{ motd again: motd }");
  assert.match(result.errors[0].message, /does not parse/);
  assert.doesNotMatch(JSON.stringify(result), /hunter2/);
  assert.deepEqual(logged, ["BridgeSyntaxError"]);
});

for (const engine of ENGINES) {
  for (const [name, start] of Object.entries(servers)) {
    test(`swapping documents under load on ${name} drops no request and keeps no old one (${engine})`, async (t) => {
      const retired = [];
      let current = releaseOf(0);
      let inFlight = 0;
      let swapsInFlight = 0;
      let callCount = 0;

      function swap() {
        retired.push(new WeakRef(current));
        current = releaseOf(retired.length);
        if (inFlight > 0) swapsInFlight++;
      }
      async function later(input) {
        inFlight++;
        await nextTask();
        if (++callCount % 10 === 0) swap();
        inFlight--;
        return input;
      }
      const schema = bridgeTransform(schemaOf(sdl), () => current, { engine, tools: { later } });
      const url = await start(t, { schema });
      const query = "query ($n: Int) { release(n: $n) { n outer inner } }";

      async function client(first) {
        for (let n = first; n < first + 15; n++) {
          const oldest = retired.length;
          const reply = await post(url, query, { variables: { n } });
          const { outer } = reply.data.release;
          assert.deepEqual(reply, { data: { release: { n, outer, inner: outer } } });
          assert.ok(outer >= oldest);
        }
      }
      await Promise.all(Array.from({ length: 10 }, (_, n) => client(n * 100)));
      assert.equal(swapsInFlight, 30);

      // The latest request's objects may be held until another has run.
      await post(url, query);
      assert.equal(await collected(retired), retired.length);
    });
  }
}

testEverywhere("a query that the server keeps does not keep the documents that served it", async ({ serve }) => {
  let current;
  const { ask } = serve({ sdl, router: () => current });
  const served = [];
  for (let number = 0; number < 5; number++) {
    served.push(new WeakRef((current = releaseOf(number))));
    assert.equal((await ask("{ release { inner } }")).data.release.inner, number);
  }
  assert.equal(await collected(served.slice(0, -1)), 4);
  assert.equal((await ask("{ release { inner } }")).data.release.inner, 4);
});
