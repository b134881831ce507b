import assert from "node:assert/strict";
import { httpTest, json } from "./support.js";

const ok = (_, response) => json(response, {});
const echoUrl = ({ url }, response) => json(response, url.replaceAll("%5B", "[").replaceAll("%5D", "]"));
const echoBody = ({ headers, body }, response) => json(response, [headers["content-type"], body]);

httpTest("GET fields are the query", echoUrl, async ({ run }) => {
  const wires = `api.path = "/s" api.q <- i.q api.n = 0 api.f = false api.e = "" api.gone <- i.gone api.no = null`;
  assert.equal(await run(`${wires} o <- api`, { q: "a&b=c" }), "/v1/s?q=a%26b%3Dc&n=0&f=false&e=");
});

httpTest("HEAD fields are the query", ok, async ({ call, seen }) => {
  assert.deepEqual(await call({ method: "head", q: 1 }), {});
  assert.deepEqual([seen[0].method, seen[0].url], ["HEAD", "/v1?q=1"]);
});

httpTest("lists repeat, objects use brackets", echoUrl, async ({ run }) => {
  const wires = `api.tag <- i.tags api.none <- i.none api.filter.x = 1 o <- api`;
  assert.equal(await run(wires, { tags: ["a", "b,c"], none: [] }), "/v1?tag=a&tag=b%2Cc&filter[x]=1");
});

httpTest("every array style", echoUrl, async ({ call }) => {
  const inStyle = (arrays) => call({ tag: ["a", null, "b,c"], none: [], f: { n: [1, 2] }, http: { arrays } });
  assert.equal(await inStyle("repeat"), "/v1?tag=a&tag=b%2Cc&f[n]=1&f[n]=2");
  assert.equal(await inStyle("comma"), "/v1?tag=a,b%2Cc&f[n]=1,2");
  assert.equal(await inStyle("brackets"), "/v1?tag[]=a&tag[]=b%2Cc&f[n][]=1&f[n][]=2");
});

httpTest("dates, bigints and objects in a list are written out", echoUrl, async ({ call }) => {
  const url = await call({ at: new Date(0), id: 2n ** 63n, rows: [{ a: 1 }, { a: 2 }] });
  assert.equal(url, "/v1?at=1970-01-01T00%3A00%3A00.000Z&id=9223372036854775808&rows[0][a]=1&rows[1][a]=2");
});

httpTest("baseUrl and path are joined with one slash, their queries first", echoUrl, async ({ call, origin }) => {
  const joins = [
    ["", "a", "/a?q=1"],
    ["/v1/", "/a/", "/v1/a/?q=1"],
    ["/v1", "", "/v1?q=1"],
    ["/v1/", null, "/v1/?q=1"],
    ["/v1", 7, "/v1/7?q=1"],
    ["/v1", "?p=2", "/v1?p=2&q=1"],
    ["/v1?b=%20", "/a?p=2#part", "/v1/a?b=%20&p=2&q=1"],
    ["", "//a/b", "/a/b?q=1"],
    ["", "@a", "/@a?q=1"],
    ["", `${origin}/a`, `/${origin}/a?q=1`],
  ];
  for (const [base, path, url] of joins) assert.equal(await call({ baseUrl: `${origin}${base}`, path, q: 1 }), url);
  assert.equal(await call({ baseUrl: null, path: `${origin}/whole?p=2` }), "/whole?p=2");
});

httpTest("POST fields are a JSON body, query and body among them", echoBody, async ({ run }) => {
  const [type, body] = await run(`api.method = POST api.query = "q" api.body.k = 1 api.gone = null o <- api`);
  assert.deepEqual([type, JSON.parse(body)], ["application/json", { query: "q", body: { k: 1 } }]);
});

httpTest("a call without fields has no body", echoBody, async ({ call }) => {
  assert.deepEqual(await call({ method: "DELETE" }), [null, ""]);
});

httpTest("a form body, by a header in any case", echoBody, async ({ run }) => {
  const type = "application/x-www-form-urlencoded";
  assert.deepEqual(await run(`api.method = "post" api.headers.content-type = "${type}" api.a = 1 o <- api`), [
    type,
    "a=1",
  ]);
});

httpTest("a multipart form body", echoBody, async ({ call }) => {
  const [type, body] = await call({ method: "POST", headers: { "Content-Type": "multipart/form-data" }, a: [1, "é"] });
  const form = await new Response(body, { headers: { "content-type": type } }).formData();
  assert.deepEqual(form.getAll("a"), ["1", "é"]);
});

httpTest("an exact body with null, and a query too", ok, async ({ run, seen }) => {
  const wires = `api.method = PATCH api.http.query.dry = true api.http.body.nick <- i.nick api.http.body.age <- i.age`;
  await run(`${wires} o <- api`, { nick: null });
  assert.deepEqual([seen[0].url, seen[0].body], ["/v1?dry=true", `{"nick":null}`]);
});

httpTest("an exact body may be any JSON, or text", echoBody, async ({ call }) => {
  const send = (body, type) => call({ method: "PUT", headers: { "content-type": type }, http: { body } });
  for (const body of [null, 0, false, [1]])
    assert.deepEqual(await send(body), ["application/json", JSON.stringify(body)]);
  assert.deepEqual(await send({ id: 1n }), ["application/json", `{"id":"1"}`]);
  assert.deepEqual(await send("<a>é</a>", "text/xml"), ["text/xml", "<a>é</a>"]);
  assert.deepEqual(await send("plain"), ["text/plain;charset=UTF-8", "plain"]);
});

httpTest("of two headers the later wins, and null ones are left out", ok, async ({ run, seen }) => {
  await run(`api.headers.X-A = "1" api.headers.x-a = "2" api.headers.x-b = null api.headers.x-c = 0 o <- api`);
  assert.deepEqual(
    ["x-a", "x-b", "x-c"].map((name) => seen[0].headers[name]),
    ["2", undefined, "0"],
  );
});

httpTest("credentials in baseUrl become Basic authorization", ok, async ({ call, origin, seen }) => {
  await call({ baseUrl: origin.replace("//", "//me:p%40ß@") });
  assert.equal(seen[0].headers.authorization, `Basic ${Buffer.from("me:p@ß").toString("base64")}`);
});

httpTest("a placeholder stays one segment", echoUrl, async ({ run }) => {
  const url = await run(`api.path <- "/items/{i.id}/notes" o <- api`, { id: "a/b?c#d 1%" });
  assert.equal(url, "/v1/items/a%2Fb%3Fc%23d%201%25/notes");
});

httpTest("a placeholder may be empty inside a segment or in the query", echoUrl, async ({ run }) => {
  const url = await run(`api.path <- "/a{i.none}?from=/{i.none}&q={i.q}" o <- api`, { q: "x&y" });
  assert.equal(url, "/v1/a?from=/&q=x%26y");
});

httpTest("a dot segment or an empty placeholder is not sent", ok, async ({ run, seen }) => {
  for (const template of ["/items/{i.id}/notes", "{i.id}"]) {
    for (const id of ["..", ".", null, "", "\ud800"]) {
      await assert.rejects(run(`api.path <- "${template}" o <- api`, { id }), /segment|Unicode/);
    }
  }
  assert.equal(seen.length, 0);
});

httpTest("bad inputs fail by name before anything is sent", ok, async ({ call, origin, seen }) => {
  const circular = {};
  circular.self = circular;
  /** @type {[object, RegExp][]} */
  const refusals = [
    ...["/a/../b", "%2E%2e/b", "a\\.%2e\\b", "/.\t./b", "/a/.. ", "/a/..?x"].map((path) => [
      { path },
      /path has a "\."/,
    ]),
    [{ baseUrl: `${origin}/v1/..` }, /baseUrl has a "\."/],
    [{ baseUrl: "data:,text" }, /baseUrl must be an http/],
    [{ baseUrl: null, path: "/a" }, /without a baseUrl/],
    [{ path: {} }, /path must be text/],
    [{ headers: { a: "1\r\nb: 2" } }, /header a has a line break/],
    [{ headers: { a: "1\n" } }, /header a has a line break/],
    [{ headers: { "a\nb": "1" } }, /header name/],
    [{ headers: "a: 1" }, /headers must be an object/],
    [{ method: "GET /" }, /method/],
    [{ cache: "often" }, /cache/],
    [{ http: { arrays: "pipes" } }, /http\.arrays/],
    [{ http: { retry: -1 } }, /http\.retry/],
    [{ http: { body: {} } }, /GET request cannot have http\.body/],
    [{ q: circular }, /circular/],
    [{ method: "POST", q: circular }, /JSON/],
  ];
  for (const [inputs, message] of refusals) await assert.rejects(call(inputs), message);
  assert.equal(seen.length, 0);
});

httpTest("a whole input cannot reconfigure the tool", ok, async ({ run, seen }) => {
  const input = { baseUrl: "not a url", path: "/x", method: "PUT", headers: { a: 1 }, cache: "x", http: 1, q: 1 };
  await run(`api.path = "/s" api <- i o <- api`, input);
  assert.deepEqual([seen[0].method, seen[0].url, seen[0].headers.a], ["GET", "/v1/s?q=1", undefined]);
});
