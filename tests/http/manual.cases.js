// The recipes of docs/http.md, each run against a shop that has what it calls.
import assert from "node:assert/strict";
import { parseBridge, parseBridgeDiagnostics } from "@bridgelang/parser";
import { readPage } from "../docs/pages.js";
import { samplesOf } from "../docs/samples.js";
import { httpTest, json } from "./support.js";

function shop({ path, query, headers, body }, response) {
  const routes = {
    "/customers/7/orders": () => ({ items: [query.get("status"), headers.authorization] }),
    "/posts": () => [1, 2, 1].map((userId, n) => ({ title: `Post ${n}`, userId })),
    "/users": () => query.getAll("id").map((id) => ({ id, name: `User ${id}` })),
    "/products": () =>
      query.has("after") ? { data: [{ name: "Jam" }] } : { data: [{ name: "Tea" }], meta: { next: "a" } },
    "/token": () => ({ access_token: new URLSearchParams(body).get("scope") }),
    "/invoices/7": () => headers.authorization,
    "/photos": () => ({ id: /filename="(.*)"/.exec(body)[1] }),
  };
  const bodies = { "/logo.png": Buffer.from([0x89, 0]), "/events": "1\n2\n", "/alerts": "" };
  if (path in routes) json(response, routes[path]());
  else response.writeHead(path in bodies ? 200 : 503).end(bodies[path]);
}

/** The result of each recipe, and how many requests it takes. */
const EXPECTED = {
  "Query.orders": [["open", "Bearer t"], 1],
  "Query.posts": [[1, 2, 1].map((id, n) => ({ title: `Post ${n}`, author: `User ${id}` })), 2],
  "Query.productNames": [["Tea", "Jam"], 2],
  "Query.invoice": ["Bearer invoices:read", 2],
  "Mutation.addPhoto": [{ id: "a.png" }, 1],
  "Query.dashboard": [{ logo: "iQA=", events: [1, 2], alerts: [] }, 3],
  "Query.stars": [{ stars: null }, 3],
};

httpTest("the recipes work, and get no warning", shop, async ({ execute, tools, origin, seen }) => {
  const input = { id: 7, status: "open", file: new File(["a"], "a.png") };
  const context = { url: origin, token: "t", clientSecret: "s" };
  const got = {};
  for (const { source } of samplesOf(readPage("docs/http.md"))) {
    assert.deepEqual(parseBridgeDiagnostics(source).diagnostics, []);
    const operation = /^bridge (\S+)/m.exec(source)[1];
    const { data } = await execute({ document: parseBridge(source), operation, input, context, tools });
    got[operation] = [data, seen.splice(0).length];
  }
  assert.deepEqual(got, EXPECTED);
});
