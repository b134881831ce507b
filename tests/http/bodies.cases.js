import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { bridgeTransform, parseBridge, std } from "@bridgelang/bridge";
import { createSchema, createYoga } from "graphql-yoga";
import { httpTest, json, jsonStore } from "./support.js";

const PNG = Buffer.from("89504e470d0a1a0a00fffe80", "hex");
const LONG = "1234567890123456789";
const ok = (_, response) => json(response, {});
const formOf = ({ bytes, headers }) => new Response(bytes, { headers }).formData();
const contentOf = async (file) => [file.name, file.type, Buffer.from(await file.arrayBuffer())];

/** Answers with the type, encoding and bytes that `replyWith` asks for. */
const asAsked = ({ query }, response) =>
  response.writeHead(200, JSON.parse(query.get("with"))).end(Buffer.from(query.get("hex"), "hex"));
const replyWith = (type, body, http, headers) => ({
  with: JSON.stringify({ "content-type": type, ...headers }),
  hex: Buffer.from(body).toString("hex"),
  http,
});

httpTest("bytes of every kind go out as they are", ok, async ({ call, seen }) => {
  const padded = new Uint8Array([0, ...PNG, 0]);
  const kinds = [
    PNG,
    padded.subarray(1, -1),
    new DataView(padded.buffer, 1, 12),
    padded.slice(1, -1).buffer,
    new Blob([PNG]),
  ];
  for (const body of [...kinds, new File([PNG], "a.png", { type: "image/png" })])
    await call({ method: "PUT", http: { body } });
  assert.deepEqual(
    seen.map(({ bytes }) => bytes),
    Array(6).fill(PNG),
  );
  assert.deepEqual(
    seen.map(({ headers }) => headers["content-type"]),
    [...Array(5).fill("application/octet-stream"), "image/png"],
  );
});

httpTest(
  "files in a form, again after a redirect and a retry",
  (_, response, nth) => response.writeHead([503, 307, 200][nth - 1], { location: "/again" }).end(),
  async ({ call, seen }) => {
    const files = [new File([PNG], "a.png", { type: "image/png" }), PNG];
    await call({
      method: "PUT",
      headers: { "Content-Type": "multipart/form-data" },
      files,
      note: "é",
      http: { retry: 1 },
    });
    const form = await formOf(seen[2]);
    assert.deepEqual(
      [form.get("note"), await Promise.all(form.getAll("files").map(contentOf))],
      [
        "é",
        [
          ["a.png", "image/png", PNG],
          ["blob", "application/octet-stream", PNG],
        ],
      ],
    );
  },
);

httpTest("an upload from Yoga is passed on", ok, async ({ t, execute, tools, origin, seen }) => {
  const document = parseBridge(`version 1.6
    tool api from std.httpCall { .baseUrl = "${origin}" .method = POST }
    bridge Mutation.raw { output <- api(http: { body: input.file }) != null }
    bridge Mutation.form { output <- api(file: input.file, headers: { "Content-Type": "multipart/form-data" }) != null }`);
  const typeDefs = `scalar File type Query { a: Int } type Mutation { raw(file: File): Boolean form(file: File): Boolean }`;
  const schema = bridgeTransform(createSchema({ typeDefs }), document, { tools, executeBridge: execute });
  const server = createServer(createYoga({ schema }));
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  const body = new FormData();
  body.set(
    "operations",
    JSON.stringify({ query: "mutation ($f: File) { raw(file: $f) form(file: $f) }", variables: { f: null } }),
  );
  body.set("map", `{"0":["variables.f"]}`);
  body.set("0", new File([PNG], "a.png", { type: "image/png" }));
  const response = await fetch(`http://127.0.0.1:${server.address().port}/graphql`, { method: "POST", body });
  assert.deepEqual(await response.json(), { data: { raw: true, form: true } });
  assert.deepEqual(
    [seen[0].bytes, await contentOf((await formOf(seen[1])).get("file"))],
    [PNG, ["a.png", "image/png", PNG]],
  );
});

httpTest("what has no form as text or JSON is not sent", ok, async ({ call, seen }) => {
  const form = { "content-type": "application/x-www-form-urlencoded" };
  const values = [
    PNG,
    new ArrayBuffer(1),
    new Blob(["a"]),
    NaN,
    -Infinity,
    new Date(NaN),
    new Set([1]),
    new Blob([]).stream(),
  ];
  for (const value of values) {
    const nested = { deep: [value] };
    const places = [
      { value },
      { nested },
      { headers: { a: value } },
      { headers: { a: [value] } },
      { http: { query: value } },
    ];
    const bodies = [
      { value },
      { nested },
      { http: { body: nested } },
      { headers: form, value },
      { headers: form, nested },
    ];
    for (const inputs of [...places, { path: value }, ...bodies.map((body) => ({ method: "POST", ...body }))]) {
      await assert.rejects(call(inputs), /httpCall: .*(has bytes|cannot be sent|must be)/);
    }
  }
  const multipart = { "content-type": "multipart/form-data" };
  for (const inputs of [{ method: "GET" }, { headers: form }, { headers: multipart }, { http: { body: "\ud800" } }]) {
    await assert.rejects(call({ method: "POST", half: "\ud800", ...inputs }), /not valid Unicode/);
  }
  assert.deepEqual(seen, []);
});

httpTest(
  "bodies with different bytes never share a reply",
  ({ body }, response) => json(response, body),
  async ({ call }) => {
    const send = (body) => call({ method: "POST", cache: 60, http: { idempotent: true, body } });
    assert.deepEqual(
      await Promise.all([new Blob(["a"]), new Blob(["b"]), Buffer.from("c"), Buffer.from("d")].map(send)),
      ["a", "b", "c", "d"],
    );
  },
);

httpTest("a reply that is not text needs http.as", asAsked, async ({ call }) => {
  for (const type of ["image/png", "image/png; charset=utf-8", "application/octet-stream; charset=latin1", undefined]) {
    await assert.rejects(call(replyWith(type, PNG)), /is not text: set http\.as/);
  }
  await assert.rejects(call(replyWith("application/x-protobuf", [8, 1])), /http\.as/);
  assert.equal(await call(replyWith("application/octet-stream", "café\n")), "café\n");
  assert.equal(await call(replyWith("image/png", PNG, { as: "base64" })), PNG.toString("base64"));
});

httpTest(
  "bytes are whole from either kind of cache, and each reader's own",
  asAsked,
  async ({ call, createClient, seen }) => {
    for (const httpCall of [createClient(), createClient({ cacheStore: jsonStore() })]) {
      for (const bytes of [PNG, PNG, PNG, Buffer.from("\uFEFFa"), Buffer.from("\uFEFFa")]) {
        const got = await call(
          { cache: 60, ...replyWith("image/png", bytes, { as: "bytes" }) },
          { tools: { std: { ...std, httpCall } } },
        );
        assert.deepEqual(got, new Uint8Array(bytes));
        got.fill(0);
      }
    }
    assert.equal(seen.length, 4);
  },
);

httpTest("http.as reads any type", asAsked, async ({ call }) => {
  const read = (as, body, type = "application/pdf") => call(replyWith(type, body, { as }));
  assert.deepEqual(await read("json", "[1]"), [1]);
  assert.equal(await read("text", "[1]", "application/json"), "[1]");
  assert.deepEqual(await read("lines", `{"a":1}\r\n\r\n${LONG}\n`), [{ a: 1 }, LONG]);
  await assert.rejects(read("json", "OK", "text/plain"), /not valid JSON/);
  await assert.rejects(read("lines", "1\n{"), /not valid JSON in line 2/);
  await assert.rejects(read("xml", ""), /http\.as must be/);
});

httpTest("an empty reply gives http.empty, or the empty value of its kind", asAsked, async ({ call }) => {
  const read = (http) => call(replyWith("application/json", "", http));
  for (const empty of [[], null, false]) assert.deepEqual(await read({ empty }), empty);
  const kinds = { json: {}, text: "", lines: [], base64: "", bytes: new Uint8Array() };
  for (const [as, value] of Object.entries(kinds)) assert.deepEqual(await read({ as }), value);
});

httpTest("AWS's JSON is JSON, and XML follows its declaration", asAsked, async ({ call }) => {
  assert.deepEqual(await call(replyWith("application/x-amz-json-1.1", `{"id":"t"}`)), { id: "t" });
  const xml = `<?xml version="1.0" encoding='ISO-8859-1'?><a>é</a>`;
  for (const type of ["application/xml", "text/xml", "application/atom+xml"]) {
    assert.equal(await call(replyWith(type, Buffer.from(xml, "latin1"))), xml);
  }
  assert.equal(await call(replyWith("text/xml; charset=utf-8", xml)), xml);
  assert.equal(await call(replyWith("text/xml", Buffer.from(xml, "utf16le"))), xml);
});

httpTest("each content coding is decoded", asAsked, async ({ call }) => {
  const both = (text) => brotliCompressSync(gzipSync(text));
  const codings = [
    ["GZIP", gzipSync],
    ["deflate", deflateSync],
    ["deflate", deflateRawSync],
    ["br", brotliCompressSync],
    ["gzip, br", both],
    ["identity", String],
  ];
  const read = (coding, bytes) => call(replyWith("application/json", bytes, {}, { "content-encoding": coding }));
  for (const [coding, encode] of codings) assert.deepEqual(await read(coding, encode("[1]")), [1]);
  assert.deepEqual(await read("gzip", ""), {});
  await assert.rejects(read("gzip", "not compressed"), /network error/);
});

httpTest(
  "long integers as bigints, there and back",
  (_, response) => response.end(`{"id":${LONG},"less":-${LONG},"text":"${LONG}","n":1}`),
  async ({ call, seen }) => {
    const body = await call({ http: { longIntegers: "bigint" } });
    assert.deepEqual(body, { id: BigInt(LONG), less: -BigInt(LONG), text: LONG, n: 1 });
    await call({ method: "PUT", http: { longIntegers: "bigint", body } });
    assert.equal(seen[1].body, `{"id":${LONG},"less":-${LONG},"text":"${LONG}","n":1}`);
  },
);

const cookies = ["a=1; Expires=Wed, 21 Oct 2037 07:28:00 GMT", "b=2"];
httpTest(
  "cookies come one by one",
  ({ query }, response) => json(response, {}, { "set-cookie": cookies.slice(query.get("from")) }),
  async ({ call }) => {
    for (const from of [0, 1, 2])
      assert.deepEqual((await call({ from, http: { full: true } })).cookies, cookies.slice(from));
  },
);
