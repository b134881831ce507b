import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { bridgeTransform } from "@bridgelang/graphql";
import { execute, parse } from "graphql";
import { documentOf, ENGINES, errorsOf, plain, schemaOf } from "./support.js";

const SDL = "type Query { rows: [Row] } type Row { got: Got } type Got { path: String, count: Int }";
const ROWS = [1, 1, 2, 1, 2].map((id, n) => ({ id, in: { shelf: n === 3 ? "b" : "a" } }));
const CALL = `with std.httpCall as api  api.baseUrl <- context.url  api.path <- "/{parent.id}{parent.in.shelf}"  o.path <- api.path`;

/** Gives a function that runs the query, with its rows, its errors and the number of requests that it has caused. */
async function start(t, engine, body, tools) {
  const service = { status: 200, headers: {}, requests: 0 };
  const server = createServer(({ url }, response) => {
    service.requests++;
    response.writeHead(service.status, { "content-type": "application/json", ...service.headers });
    response.end(JSON.stringify({ path: url }));
  }).listen(0, "127.0.0.1");
  t.after(() => server.close().closeAllConnections());
  await once(server, "listening");
  const base = schemaOf(SDL, { "Query.rows": () => ROWS });
  const schema = bridgeTransform(base, documentOf({ version: "1.6", "Row.got": body }), { engine, tools });
  const document = parse("{ rows { got { path count } } }");
  return async (reply) => {
    Object.assign(service, reply, { requests: 0 });
    const result = await execute({
      schema,
      document,
      contextValue: { url: `http://127.0.0.1:${server.address().port}` },
    });
    return {
      rows: plain(result.data.rows).map(({ got }) => got),
      errors: errorsOf(result),
      requests: service.requests,
    };
  };
}

for (const engine of ENGINES) {
  test(`equal parents get one answer, or one failure each, until a reply is for one caller alone (${engine})`, async (t) => {
    const ask = await start(t, engine, CALL);
    const rows = ["/1a", "/1a", "/2a", "/1b", "/2a"].map((path) => ({ path, count: null }));
    for (let round = 0; round < 3; round++) assert.deepEqual(await ask(), { rows, errors: [], requests: 3 });
    const failed = await ask({ status: 500 });
    assert.deepEqual([failed.errors.length, failed.requests], [5, 3]);
    assert.deepEqual(await ask({ status: 200, headers: { "set-cookie": "s=1" } }), { rows, errors: [], requests: 5 });
  });

  test(`a write, or a host's tool, is called for every parent (${engine})`, async (t) => {
    const write = await start(t, engine, `${CALL}  api.method = POST`);
    for (let round = 0; round < 3; round++) assert.equal((await write()).requests, 5);
    for (const bridge of [{ sync: true }, {}]) {
      let count = 0;
      const next = Object.assign(() => ++count, { bridge });
      const ask = await start(t, engine, `with next  ${CALL}  o.count <- next`, { next });
      for (let round = 0; round < 3; round++) assert.equal(new Set((await ask()).rows.map((row) => row.count)).size, 5);
    }
  });
}
