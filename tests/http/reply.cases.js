import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { HttpError } from "@bridgelang/stdlib";
import { httpTest, json, until } from "./support.js";

const sending =
  (type, body, status = 200, headers = {}) =>
  (_, response) =>
    response.writeHead(status, { ...(type && { "content-type": type }), ...headers }).end(body);

httpTest("an error status is a failure that names it", sending("text/html", "<h1>down</h1>", 502), ({ run, origin }) =>
  assert.rejects(run(`api.key = "secret" o <- api`), ({ message, cause }) => {
    assert.equal(message, `GET ${origin}/v1 failed with status 502`);
    assert.deepEqual([cause.name, cause.status, cause.body], ["HttpError", 502, "<h1>down</h1>"]);
    return cause instanceof HttpError;
  }),
);

httpTest("a JSON 401 reaches catch", sending("application/json", `{"name":"x"}`, 401), async ({ run, call }) => {
  assert.deepEqual(await run(`o.name <- api.name catch "anon"`), { name: "anon" });
  await assert.rejects(call(), ({ cause }) => cause.body.name === "x");
});

httpTest(
  "an error keeps its status when its body is broken",
  sending("application/json", "{oops", 500),
  async ({ call }) => {
    await assert.rejects(call(), ({ cause }) => cause.status === 500 && cause.body === "{oops");
    await assert.rejects(call({ http: { maxBytes: 1 } }), ({ cause }) => cause.status === 500);
  },
);

httpTest(
  "an accepted status, in full",
  (_, response) => json(response, { why: 1 }, { "x-id": "7", "set-cookie": ["a=1", "b=2"] }, 404),
  async ({ run }) => {
    const wires = `api.http.accept = [404] api.http.full = true
      o.s <- api.status o.h <- api.headers.x-id o.c <- api.headers.set-cookie o.b <- api.body`;
    assert.deepEqual(await run(wires), { s: 404, h: "7", c: "a=1, b=2", b: { why: 1 } });
  },
);

httpTest("an empty body", sending("application/json", undefined, 204), async ({ call }) =>
  assert.deepEqual(await call({ method: "DELETE" }), {}),
);

const decodings = {
  "an empty 200": ["text/plain", "", {}],
  text: ["text/plain", "OK", "OK"],
  "JSON under a text type": ["text/html", `{"a":1}`, { a: 1 }],
  "JSON under no type": [undefined, "[1]", [1]],
  "text under no type": [undefined, "{not json", "{not json"],
  "another type is not parsed": ["application/xml", "12", "12"],
  "JSON null": ["Application/JSON", "null", null],
  "a byte-order mark": ["application/hal+json", `\uFEFF{"a":1}`, { a: 1 }],
  "a UTF-16 byte-order mark": ["application/json", Buffer.from(`\uFEFF"é"`, "utf16le"), "é"],
  "a big-endian byte-order mark": ["text/plain; charset=utf-16", Buffer.from("\uFEFFé", "utf16le").swap16(), "é"],
  "a declared charset": ["application/json; charset=iso-8859-1", Buffer.from(`{"n":"é"}`, "latin1"), { n: "é" }],
  "a quoted charset": [`text/plain; charset="windows-1252"`, Buffer.from([0x80]), "€"],
  "an unknown charset": ["text/plain; charset=none", "é", "é"],
  "a long id keeps its digits": [
    "application/json",
    `{"id":9007199254740993,"n":12,"s":"9007199254740993 x"}`,
    { id: "9007199254740993", n: 12, s: "9007199254740993 x" },
  ],
  "only a long integer in plain digits becomes text": [
    "application/json",
    `[-1234567890123456789,9007199254740991,1e21,0.12345678901234567891]`,
    ["-1234567890123456789", 9007199254740991, 1e21, 0.12345678901234568],
  ],
};
for (const [name, [type, body, expected]] of Object.entries(decodings)) {
  httpTest(name, sending(type, body), async ({ call }) => assert.deepEqual(await call(), expected));
}

httpTest("broken JSON is a failure", sending("application/json", `{"a":`), ({ call }) =>
  assert.rejects(call(), /not valid JSON/),
);

httpTest("over maxBytes is refused", sending("text/plain", "x".repeat(5000)), async ({ call }) => {
  await assert.rejects(call({ http: { maxBytes: 1000 } }), /maxBytes \(1000 bytes\)/);
  assert.equal((await call({ http: { maxBytes: 5000 } })).length, 5000);
});

const zipped = gzipSync("x".repeat(1_000_000));
httpTest(
  "maxBytes counts after decompression",
  sending("text/plain", zipped, 200, { "content-encoding": "gzip" }),
  async ({ call }) => {
    await assert.rejects(call({ http: { maxBytes: zipped.length * 2 } }), /maxBytes/);
    assert.equal((await call()).length, 1_000_000);
  },
);

httpTest(
  "an endless reply is hung up on at maxBytes",
  (_, response) => response.write("x".repeat(2000)),
  async ({ call, seen }) => {
    await assert.rejects(call({ http: { maxBytes: 1000 } }), /maxBytes/);
    await until(() => seen[0].closed);
  },
);

httpTest(
  "a reply cut off midway is a failure, and is not cached",
  (_, response, nth) => (nth > 1 ? json(response, 1234) : response.write("12", () => response.destroy())),
  async ({ call }) => {
    await assert.rejects(call({ cache: 60 }), /network error/);
    assert.equal(await call({ cache: 60 }), 1234);
  },
);

httpTest(
  "a reset connection is a failure that names the call",
  (_, response) => response.socket.resetAndDestroy(),
  ({ call, origin }) => assert.rejects(call(), { message: `GET ${origin}/v1 failed: network error (ECONNRESET)` }),
);

httpTest(
  "a timeout or an abort closes the connection",
  (_, response) => response.writeHead(200).write("{"),
  async ({ call, seen }) => {
    const controller = new AbortController();
    const aborted = assert.rejects(call({}, { signal: controller.signal }), { name: "BridgeAbortError" });
    await until(() => seen.length === 1);
    controller.abort();
    await aborted;
    await assert.rejects(call({}, { toolTimeoutMs: 150 }), /timed out/);
    await until(() => seen.every(({ closed }) => closed));
  },
);
