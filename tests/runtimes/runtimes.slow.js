// `npm run test:runtimes`: the packed packages, serving real requests on workerd, Bun and Deno.
import assert from "node:assert/strict";
import { createHmac, randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { cpSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { OAuth2Issuer } from "oauth2-mock-server";
import { createProject, pack, run } from "../packaging/projects.js";
import { RUNTIMES } from "./launch.js";

// Only so that a runtime which hangs fails the test.
const PATIENCE = { timeout: 120_000 };

const tarballs = await pack();
const coreTarballs = tarballs.filter((path) => /bridgelang-(core|stdlib)-[^/]*$/.test(path));
const [full, coreOnly] = await Promise.all([createProject("full", tarballs), createProject("core", coreTarballs)]);
for (const project of [full, coreOnly]) {
  cpSync(join(import.meta.dirname, "app"), project, { recursive: true });
  const compile = (...args) => run(project, join(full, "node_modules/.bin/bridge"), "compile", "shop.bridge", ...args);
  await compile("--out", "shop.json");
  await compile("--format", "esm", "--tools", "handler.js", "--out", "generated");
}

const asked = new EventEmitter();
const issuers = new Map();
const upstream = createServer((request, response) => {
  asked.emit(request.url);
  response.setHeader("content-type", "application/json");
  const id = request.url.split("/").at(-1);
  response.end(JSON.stringify(issuers.has(id) ? { keys: issuers.get(id).keys.toJSON() } : { id, skus: [1, 2, 3] }));
});
await once(upstream.listen(0, "127.0.0.1").unref(), "listening");
const context = { upstream: `http://127.0.0.1:${upstream.address().port}` };

const orderOf = (id) => ({ data: { id, lines: [100, 200, 300].map((cents) => ({ cents, batchSize: 3 })) } });

/** A token signed with a new key, which replaces the issuer's last. */
async function tokenFrom(id, algorithm) {
  const issuer = Object.assign(new OAuth2Issuer(), { url: context.upstream });
  await issuer.keys.generate(algorithm);
  issuers.set(id, issuer);
  return issuer.buildToken({ scopesOrTransform: (_, claims) => Object.assign(claims, { sub: "ada", aud: "shop" }) });
}

const reportOf = (user) => ({
  data: {
    user,
    codes: ["17"],
    masked: 150,
    hostile: "refused",
    due: { month: 3, day: 1 },
    signature: createHmac("sha256", "shared").update('{"rows":["a-17","none"]}').digest("base64"),
    encoded: ["æ?>", "a%2Fb", 36],
  },
});

function serving(runtime, project, app) {
  let server;
  before(async () => (server = await runtime.launch(project, app)), PATIENCE);
  after(() => server?.stop());
  return async (body) => {
    const response = await fetch(server.url, { method: "POST", body: JSON.stringify(body) });
    assert.equal(response.status, 200);
    return response.json();
  };
}

const order = (ask, way, id) => ask({ way, operation: "Query.order", input: { id }, context });

function smokeTest(ask, way) {
  const stock = (input) => ask({ way, operation: "Query.stock", input, toolTimeoutMs: 20 });
  const timedOut = { error: `BridgeTimeoutError: Tool "hang" timed out after 20ms` };

  describe(way, () => {
    test("calls over HTTP, batches a loop, and finishes fire-and-forget work", PATIENCE, async () => {
      const id = randomUUID();
      const audited = once(asked, `/audit/${id}`);
      assert.deepEqual(await order(ask, way, id), orderOf(id));
      await audited;
    });

    test("runs the std tools, with their libraries, from simultaneous first uses on", PATIENCE, async () => {
      const issuer = randomUUID();
      const xml = "<rows><row>a-17</row><row>none</row></rows>";
      const report = (token, ip = "10.1.2.3") =>
        ask({ way, operation: "Query.report", input: { ip, token, issuer, xml }, context });
      const first = await tokenFrom(issuer, "RS256");
      assert.deepEqual(
        await Promise.all([first, first, "x"].map((token) => report(token))),
        ["ada", "ada", 401].map(reportOf),
      );
      assert.deepEqual(await report(await tokenFrom(issuer, "ES256")), reportOf("ada"));
      assert.deepEqual(await report(first), reportOf(401));
      assert.deepEqual(await report(first, "11.0.0.1"), { error: "BridgeRuntimeError: Not from 11.0.0.1" });
    });

    test("times out in consecutive requests", PATIENCE, async () => {
      for (const fallback of [1, 2, 3]) {
        assert.deepEqual(await stock({ fallback }), { data: { count: fallback } });
        assert.deepEqual(await stock({}), timedOut);
      }
    });

    test("keeps simultaneous requests apart, though they share the HTTP cache", PATIENCE, async () => {
      const id = randomUUID();
      const requests = Array.from({ length: 8 }, () => [order(ask, way, id), stock({})]);
      for (const replies of await Promise.all(requests.map((pair) => Promise.all(pair)))) {
        assert.deepEqual(replies, [orderOf(id), timedOut]);
      }
    });
  });
}

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  describe(`core alone on ${name}`, () => {
    const ask = serving(runtime, coreOnly, "core-only.js");
    test(`eval is ${runtime.allowsEval ? "allowed" : "forbidden"}`, PATIENCE, async () => {
      assert.deepEqual(await ask({}), { allowsEval: runtime.allowsEval });
    });
    smokeTest(ask, "a stored document");
    smokeTest(ask, "a compiled module");
  });

  describe(`the umbrella on ${name}`, () => {
    const ask = serving(runtime, full, "umbrella.js");
    smokeTest(ask, "auto, prepared at load");
    smokeTest(ask, "auto, parsed in the request");

    test("bridgeTransform serves a query", PATIENCE, async () => {
      assert.deepEqual(await order(ask, "graphql", "7"), orderOf("7"));
    });

    test(`engine "compiler" ${runtime.allowsEval ? "runs" : "says why it cannot run"}`, PATIENCE, async () => {
      const reply = await order(ask, "compiler", "8");
      if (runtime.allowsEval) assert.deepEqual(reply, orderOf("8"));
      else assert.match(reply.error, /forbids making code from text/);
    });
  });
}
