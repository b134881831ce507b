import assert from "node:assert/strict";
import { once } from "node:events";
import { request } from "node:http";
import { describe, test } from "node:test";
import { FILES, ORDER } from "./fixtures.js";
import { ENGINES, project } from "./support.js";

const SHOP = "shop.bridge --tools tools.mjs";
const problemOf = ({ status, body }) => [status, body.errors[0].extensions.code, body.errors[0].message];

/** For the headers that fetch keeps to itself, and bodies of unstated length. */
async function statusOf(url, options, chunks = []) {
  const sent = request(url, options);
  for (const chunk of chunks) sent.write(chunk);
  const [response] = await once(sent.end(), "response");
  return response.resume().statusCode;
}

for (const engine of ENGINES) {
  describe(`bridge serve on the ${engine}`, () => {
    test("an operation answers with its data, narrowed by ?fields=", async (t) => {
      const { url, call, post } = await project(t, FILES).serve(`${SHOP} --engine ${engine}`);
      assert.match(url, /^http:\/\/127\.0\.0\.1:/);
      assert.deepEqual((await post("/Query.order", { id: 7 })).body, ORDER);
      assert.deepEqual((await call("/Query.order?id=007&fields=id,stars")).body, { id: "007", stars: 0 });
      assert.deepEqual((await post("/Query.order?fields=lines.cents", {})).body, { lines: ORDER.lines });
    });

    test("a client sees the message of a throw or panic, and the log gets the rest", async (t) => {
      const { call, logged } = await project(t, FILES).serve(`${SHOP} --engine ${engine}`);
      assert.deepEqual(problemOf(await call("/Query.refuse?id=7")), [422, "BRIDGE_THROW", "No order 7"]);
      assert.deepEqual(problemOf(await call("/Query.alarm")), [500, "BRIDGE_PANIC", "Out of order"]);
      const failed = await call("/Query.stars");
      assert.equal(failed.status, 502);
      assert.doesNotMatch(JSON.stringify(failed.body), /hunter2|reviews/);
      await logged(/hunter2\n {2}--> shop.bridge:22/);
    });

    test("a client that goes away aborts the call in flight", async (t) => {
      const { call, logged } = await project(t, FILES).serve(`${SHOP} --engine ${engine} --timeout 0`);
      const controller = new AbortController();
      const reply = assert.rejects(call("/Query.held?until=never", { signal: controller.signal }));
      await logged(/holding never/);
      controller.abort();
      await Promise.all([reply, logged(/aborted never/)]);
    });
  });
}

test("a slow tool gives 504, and a missing one a masked 500", async (t) => {
  const { serve } = project(t, FILES);
  const [timed, bare] = await Promise.all([serve(`${SHOP} --timeout 20`), serve("shop.bridge")]);
  assert.equal((await timed.call("/Query.held?until=never")).status, 504);
  assert.deepEqual(problemOf(await bare.call("/Query.held")), [500, "INTERNAL_SERVER_ERROR", "Unexpected error."]);
  assert.match(bare.log(), /warning\[unknown-tool\]/);
});

test("routes, methods and inputs", async (t) => {
  const { call, post, log } = await project(t, FILES).serve(SHOP);
  assert.deepEqual((await call("/health")).body, { status: "ok" });
  assert.equal((await call("/")).body.operations.at(-1), "Mutation.pay");
  assert.match(problemOf(await call("/Query.ordr")).join(), /^404,NOT_FOUND,.*Did you mean "Query.order"/);
  for (const method of ["GET", "HEAD", "PUT"]) {
    const { status, headers } = await call("/Mutation.pay?cents=1", { method });
    assert.deepEqual([status, headers.get("allow")], [405, "POST"]);
  }
  assert.doesNotMatch(log(), /holding/);
  assert.deepEqual((await post("/Mutation.pay", { cents: 1 })).body, { paid: 1 });

  const { body } = await call('/Query.echo?tag=a&tag=b&__proto__=x&input={"n":1,"id":1234567890123456789}');
  assert.deepEqual(body.input, { n: 1, id: "1234567890123456789", tag: ["a", "b"], ["__proto__"]: "x" });
  for (const [target, text, message] of [
    ["/Query.echo", '{"a":1,}', /line 1, column 8. A comma/],
    ["/Query.echo", "[]", /must be a JSON object/],
    ["/Query.echo", Buffer.from('{"a":"é"}', "latin1"), /encoding/],
    ["/Query.echo?a=2", '{"a":1}', /"a" is given twice/],
    ["/%E0%A4", "", /percent escape/],
  ]) {
    const [status, , said] = problemOf(await call(target, { method: "POST", body: text }));
    assert.equal(status, 400);
    assert.match(said, message);
  }
});

test("a body is bounded, whether or not its length is stated", async (t) => {
  const { serve } = project(t, FILES);
  const [usual, tight] = await Promise.all([serve(SHOP), serve(`${SHOP} --max-body 10`)]);
  assert.equal((await usual.post("/Query.echo", { text: "x".repeat(3_000_000) })).status, 413);
  assert.equal(await statusOf(`${tight.url}/Query.echo`, { method: "POST" }, ['{"a":', '"1234"}']), 413);
  assert.equal(await statusOf(`${tight.url}/Query.echo`, { method: "POST" }, ['{"a":', '"12"}']), 200);
});

test("the context holds only what flags name", async (t) => {
  const { serve, bridge } = project(t, FILES);
  const flags = '--context {"a":1} --context-env key=API_KEY --context-header user.token=Authorization';
  const { call } = await serve(`${SHOP} ${flags}`, { env: { API_KEY: "k", OTHER_KEY: "no" } });
  const contextOf = async (headers) => (await call("/Query.echo?context=x", { headers })).body.context;
  assert.deepEqual(await contextOf({ authorization: "t", cookie: "c" }), { a: 1, key: "k", user: { token: "t" } });
  assert.deepEqual(await contextOf({}), { a: 1, key: "k", user: {} });
  const clash = await bridge(`serve ${SHOP} --port 0 --context {"role":"guest"} --context-header role=x-role`);
  assert.match(clash.stderr, /already sets context.role/);
});

test("a page of another origin, or under another host name, needs a flag", async (t) => {
  const allowed = "http://localhost:5173";
  const { url, call, post, log } = await project(t, FILES).serve(`${SHOP} --cors ${allowed}/ --allow-host api.test`);
  assert.equal((await post("/Mutation.pay", {}, { headers: { origin: "http://other.test" } })).status, 403);
  assert.equal(await statusOf(`${url}/Query.held`, { headers: { "sec-fetch-site": "cross-site" } }), 403);
  assert.equal(await statusOf(`${url}/Query.held`, { headers: { host: "other.test" } }), 403);
  assert.doesNotMatch(log(), /holding/);

  for (const headers of [{ origin: url }, { host: "api.test" }, { host: "localhost:1" }]) {
    assert.equal(await statusOf(`${url}/Query.echo`, { headers }), 200);
  }
  const asked = { origin: allowed, "access-control-request-headers": "authorization" };
  const preflight = await call("/Mutation.pay", { method: "OPTIONS", headers: asked });
  assert.deepEqual([preflight.status, preflight.headers.get("access-control-allow-headers")], [204, "authorization"]);
  const refused = await post("/Query.refuse", {}, { headers: { origin: allowed } });
  assert.deepEqual([refused.status, refused.headers.get("access-control-allow-origin")], [422, allowed]);
});
