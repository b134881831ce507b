import assert from "node:assert/strict";
import { bridgeTransform, createRunScope, parseBridge, std } from "@bridgelang/bridge";
import { buildSchema, graphql } from "graphql";
import { startSdk } from "../telemetry/sdk.js";
import { httpTest, json, until } from "./support.js";

const urls = (seen) => seen.map(({ url }) => url);
const BY_ID = { param: "id", key: "id" };

/** Answers out of order, and has no user 9. */
function usersById({ query, headers }, response) {
  const ids = query.getAll("id").filter((id) => id !== "9");
  json(
    response,
    ids.reverse().map((id) => ({ id: +id, name: `u${id}`, for: headers.authorization })),
  );
}

const lookUp = (batch = BY_ID, wires = "u.id <- id", read = ".u <- u") =>
  `o <- i.ids[] as id { with api as u u.http.batch = ${JSON.stringify(batch)} ${wires} ${read} }`;
const names = (rows) => rows.map(({ u }) => u?.name ?? u);

httpTest("one request, whose rows are matched by key as text", usersById, async ({ run, seen }) => {
  assert.deepEqual(names(await run(lookUp(), { ids: ["2", 1, 2, 9, null, 1n] })), ["u2", "u1", "u2", null, null, "u1"]);
  assert.deepEqual(urls(seen), ["/v1?id=2&id=1&id=9"]);
});

httpTest("no values, no request and no trace entry", usersById, async ({ outcome, seen }) => {
  for (const [many, u] of [
    [false, null],
    [true, []],
  ]) {
    const { data, traces } = await outcome(lookUp({ ...BY_ID, many }), { ids: [null] }, { trace: "basic" });
    assert.deepEqual([data, traces, seen], [[{ u }], [], []]);
  }
});

httpTest("a batch is split at max, which counts distinct values", usersById, async ({ run, seen }) => {
  assert.equal(
    names(await run(lookUp({ ...BY_ID, max: 2 }), { ids: [1, 1, 2, 3, 1, 4, 5] })).join(),
    "u1,u1,u2,u3,u1,u4,u5",
  );
  assert.deepEqual(urls(seen).toSorted(), ["/v1?id=1&id=2", "/v1?id=3&id=4", "/v1?id=5"]);
});

httpTest(
  "the limit on calls in flight counts requests, so it does not cut a batch",
  usersById,
  async ({ run, seen }) => {
    const ids = Array.from({ length: 250 }, (_, n) => n + 10);
    assert.deepEqual(
      names(await run(lookUp(), { ids })),
      ids.map((id) => `u${id}`),
    );
    assert.deepEqual(
      seen.map(({ query }) => query.size).toSorted((a, b) => a - b),
      [50, 100, 100],
    );
  },
);

httpTest(
  "many gives each call all its rows",
  (_, response) => json(response, { rows: [{ by: { id: 1 }, n: 1 }, null, { n: 2 }, { by: { id: 1 }, n: 3 }] }),
  async ({ run }) => {
    const got = await run(lookUp({ param: "id", key: "by.id", items: "rows", many: true }), { ids: [1, 2] });
    assert.deepEqual(
      got.map(({ u }) => u.map(({ n }) => n)),
      [[1, 3], []],
    );
    await assert.rejects(run(lookUp(), { ids: [1] }), /is not a list: http\.batch\.items/);
    await assert.rejects(run(lookUp({ ...BY_ID, items: "data" }), { ids: [1] }), /has no list at "data"/);
  },
);

httpTest(
  "the values go where the field is, as any list would",
  (_, response) => json(response, []),
  async ({ run, seen }) => {
    const sent = async (wires, param = "id") => {
      await run(lookUp({ ...BY_ID, param }, wires), { ids: [1, "a,b"] });
      return `${seen.at(-1).url} ${seen.at(-1).body}`;
    };
    assert.equal(await sent("u.id <- id u.http.arrays = comma"), "/v1?id=1,a%2Cb ");
    assert.equal(await sent("u.id <- id u.method = POST"), `/v1 {"id":[1,"a,b"]}`);
    assert.equal(await sent("u.http.query.id <- id u.method = POST"), "/v1?id=1&id=a%2Cb ");
    assert.equal(await sent("u.http.body.id <- id u.method = POST"), `/v1 {"id":[1,"a,b"]}`);
    assert.equal(await sent("u.where.id <- id u.method = POST", "where.id"), `/v1 {"where":{"id":[1,"a,b"]}}`);
  },
);

httpTest("calls that differ in anything else are not merged", usersById, async ({ run, seen }) => {
  const ids = [
    { id: 1, by: "a" },
    { id: 2, by: "b" },
    { id: 3, by: "a" },
  ];
  for (const target of ["headers.Authorization", "http.auth.bearer", "lang", "path"]) {
    seen.length = 0;
    await run(lookUp(BY_ID, `u.id <- id.id u.${target} <- id.by`), { ids });
    assert.deepEqual(seen.map(({ query }) => query.getAll("id").join()).toSorted(), ["1,3", "2"]);
  }
});

httpTest("runs share a batch only when they share a scope", usersById, async ({ run, seen }) => {
  const together = (options) => Promise.all([1, 2].map((id) => run(lookUp(), { ids: [id] }, options)));
  await together();
  assert.equal(seen.length, 2);
  assert.deepEqual((await together({ scope: createRunScope() })).map(names), [["u1"], ["u2"]]);
  assert.deepEqual(urls(seen.slice(2)), ["/v1?id=1&id=2"]);
});

httpTest("a nested GraphQL field", usersById, async ({ execute, tools, origin, seen }) => {
  const document = parseBridge(`version 1.6
    tool users from std.httpCall { .baseUrl = "${origin}" .http.batch = ${JSON.stringify(BY_ID)} }
    bridge Query.posts { output = [{ "by": 1 }, { "by": 2 }, { "by": 1 }] }
    bridge Post.author { with parent output <- users(id: parent.by) }`);
  const base = buildSchema(`type Query { posts: [Post] } type Post { author: User } type User { name: String }`);
  const schema = bridgeTransform(base, document, { tools, executeBridge: execute });
  const { data } = await graphql({ schema, source: `{ posts { author { name } } }`, contextValue: {} });
  assert.deepEqual([data.posts.map(({ author }) => author.name), urls(seen)], [["u1", "u2", "u1"], ["/?id=1&id=2"]]);
});

httpTest(
  "a failed request fails its own calls, and a value that is no key only its own",
  (request, response) =>
    request.query.getAll("id").includes("3") ? json(response, {}, {}, 500) : usersById(request, response),
  async ({ run }) => {
    const wires = lookUp({ ...BY_ID, max: 2 }, "u.id <- id", `.u <- u catch "failed"`);
    const got = await run(wires, { ids: [1, NaN, [2], 2, { id: 1 }, 3, 4] });
    assert.deepEqual(names(got), ["u1", "failed", "failed", "u2", "failed", "failed", "failed"]);
    await assert.rejects(run(lookUp(), { ids: [[1]] }), /must be text or a finite number/);
    await assert.rejects(run(lookUp({ param: "id" }), { ids: [null] }), /http\.batch\.key is missing/);
  },
);

httpTest("a request has one trace entry and one span", usersById, async ({ t, outcome, seen }) => {
  const sdk = startSdk(t);
  const { traces } = await outcome(lookUp(), { ids: [1, 2, 1] }, { trace: "full" });
  assert.deepEqual(
    traces.map(({ batch, input }) => [batch, input.id]),
    [[{ calls: 3, values: 2 }, [1, 2]]],
  );
  const [span, ...others] = sdk.spans();
  assert.deepEqual([span.attributes["bridge.batch.calls"], span.attributes["bridge.batch.values"], others], [3, 2, []]);
  assert.ok(seen[0].headers.traceparent.includes(span.spanContext().spanId));
});

httpTest(
  "an abort or a timeout ends the request",
  () => {},
  async ({ run, seen }) => {
    const controller = new AbortController();
    const aborted = assert.rejects(run(lookUp(), { ids: [1, 2] }, { signal: controller.signal }), {
      name: "BridgeAbortError",
    });
    await until(() => seen.length === 1);
    controller.abort();
    await aborted;
    await until(() => seen[0].closed);
    await assert.rejects(run(lookUp(), { ids: [1, 2] }, { toolTimeoutMs: 30 }), { name: "BridgeTimeoutError" });
  },
);

httpTest(
  "a host's wrapper keeps the batch if it copies the metadata",
  usersById,
  async ({ run, tools, origin, seen }) => {
    const { httpCall } = tools.std;
    const wrapper = (input, context) => httpCall({ ...input, headers: { authorization: "host" } }, context);
    const through = async (wrapped) =>
      names(await run(lookUp(), { ids: [1, 2] }, { tools: { std: { ...std, httpCall: wrapped } } }));
    assert.deepEqual([await through(wrapper), seen.length], [["u1", "u2"], 2]);
    assert.deepEqual(
      [await through(Object.assign(wrapper, { bridge: httpCall.bridge })), seen.length],
      [["u1", "u2"], 3],
    );
    const { status, body } = await httpCall({ baseUrl: origin, id: 4, http: { batch: BY_ID, full: true } });
    assert.deepEqual([status, body], [200, { id: 4, name: "u4" }]);
  },
);

httpTest(
  "with pages, limit counts the rows of each call",
  ({ query }, response) =>
    json(
      response,
      [[1, 1], [1, 2], [2, 2], []][query.get("page") - 1].map((id) => ({ id })),
    ),
  async ({ run, seen }) => {
    const wires = lookUp(
      { ...BY_ID, many: true },
      `u.id <- id u.http.pages = { "by": "page", "param": "page", "limit": 2 }`,
    );
    assert.deepEqual(
      (await run(wires, { ids: [1, 2] })).map(({ u }) => u.length),
      [2, 2],
    );
    assert.deepEqual(
      urls(seen),
      [1, 2, 3].map((page) => `/v1?id=1&id=2&page=${page}`),
    );
  },
);

httpTest(
  "an empty reply has no rows only if http.empty says so",
  (_, response) => response.writeHead(204).end(),
  async ({ run }) => {
    const batch = { ...BY_ID, items: "rows" };
    await assert.rejects(run(lookUp(batch), { ids: [1] }), /has no list/);
    assert.deepEqual(await run(lookUp(batch, "u.id <- id u.http.empty = []"), { ids: [1] }), [{ u: null }]);
  },
);
