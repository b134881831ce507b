import assert from "node:assert/strict";
import { httpTest, json, serve } from "./support.js";

const headers = { Authorization: "Bearer t", "X-Api-Key": "k", "X-Tenant": "acme", Cookie: "s=1" };
const wiredIn = (request) => Object.keys(headers).filter((name) => name.toLowerCase() in request.headers);

/** Redirects to the `to` parameter with the `status` parameter, or else says what it was sent. */
function redirecting({ method, url, body, headers }, response) {
  const query = new URLSearchParams(url.split("?")[1]);
  if (query.has("to")) response.writeHead(Number(query.get("status") ?? 302), { location: query.get("to") }).end();
  else json(response, [method, url, body, headers["content-type"]]);
}

httpTest("a redirect within the origin keeps the headers", redirecting, async ({ call, seen }) => {
  assert.deepEqual(await call({ path: "/a/b", headers, to: "../c" }), ["GET", "/v1/c", "", null]);
  assert.deepEqual(wiredIn(seen[1]), Object.keys(headers));
});

httpTest(
  "a redirect to another origin carries no wired header, even back",
  redirecting,
  async ({ t, call, origin, seen }) => {
    const other = await serve(t, redirecting);
    for (const status of [301, 302, 303, 307, 308]) {
      assert.equal((await call({ headers, status, to: `${other.origin}/?to=${origin}/back` }))[1], "/back");
      assert.deepEqual([wiredIn(other.seen.at(-1)), wiredIn(seen.at(-1))], [[], []]);
    }
  },
);

httpTest("only 307 and 308 repeat a POST", redirecting, async ({ call }) => {
  for (const wired of [headers, {}]) {
    for (const status of [301, 302, 303, 307, 308]) {
      const result = await call({ method: "POST", headers: wired, a: 1, http: { query: { status, to: "/c" } } });
      assert.deepEqual(result, status < 307 ? ["GET", "/c", "", null] : ["POST", "/c", `{"a":1}`, "application/json"]);
    }
  }
});

httpTest("an accepted redirect is a result", redirecting, async ({ call }) => {
  await call({ to: "/c", cache: 60 });
  const result = await call({ to: "/c", cache: 60, http: { accept: [302], full: true } });
  assert.deepEqual([result.status, result.headers.location], [302, "/c"]);
});

httpTest("a redirect to another scheme fails", redirecting, async ({ call }) => {
  await assert.rejects(call({ headers, to: "data:,text" }), /not an http or https URL/);
  await assert.rejects(call({ to: "data:,text" }), /failed/);
});

httpTest(
  "a redirect loop fails",
  (_, response) => response.writeHead(302, { location: "/again" }).end(),
  async ({ call }) => {
    await assert.rejects(call({ headers }), /redirects more than 20 times/);
    await assert.rejects(call(), /redirects more than 20 times/);
  },
);
