// `npm run test:runtimes`: the packed packages, serving real requests on workerd, Bun and Deno.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { cpSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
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
const upstream = createServer((request, response) => {
  asked.emit(request.url);
  response.setHeader("content-type", "application/json");
  response.end(JSON.stringify({ id: request.url.split("/").at(-1), skus: [1, 2, 3] }));
});
await once(upstream.listen(0, "127.0.0.1").unref(), "listening");
const context = { upstream: `http://127.0.0.1:${upstream.address().port}` };

const orderOf = (id) => ({ data: { id, lines: [100, 200, 300].map((cents) => ({ cents, batchSize: 3 })) } });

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
