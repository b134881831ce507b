import assert from "node:assert/strict";
import { std } from "@bridgelang/stdlib";
import { httpTest, json, until } from "./support.js";

const loop = `o <- i.ids[] as id { with api as item item.path <- "/{id}" .item <- item }`;
const echo =
  (headers) =>
  ({ url }, response) =>
    json(response, { url }, headers);

httpTest("a run's equal calls make one request, however many wait their turn", echo(), async ({ run, seen }) => {
  const ids = Array.from({ length: 300 }, (_, n) => n % 10);
  assert.deepEqual(
    (await run(loop, { ids })).map(({ item }) => item.url),
    ids.map((id) => `/v1/${id}`),
  );
  assert.equal(seen.length, 10);
});

httpTest(
  "calls that turn out not to share still keep to 64 in flight",
  () => {},
  async ({ run, seen }) => {
    const done = run(loop, { ids: Array(100).fill(1) });
    for (const count of [1, 65, 100]) {
      await until(() => seen.length >= count);
      assert.equal(seen.length, count);
      for (const [n, { response }] of seen.entries())
        if (!response.headersSent) json(response, n, { "cache-control": "private" });
    }
    assert.equal(new Set((await done).map(({ item }) => item)).size, 100);
  },
);

httpTest(
  "runs never share a value, with one another or with a later run",
  echo({ "cache-control": "max-age=60" }),
  async ({ run, seen }) => {
    const item = async () => (await run(loop, { ids: [1, 1] }))[0].item;
    const items = [...(await Promise.all([item(), item()])), ...(await Promise.all([item(), item()])), await item()];
    assert.deepEqual([new Set(items).size, seen.length], [5, 1]);
  },
);

httpTest("a host's tool gets a value of its own, which it may change", echo(), async ({ run, tools }) => {
  let calls = 0;
  const httpCall = async (input, context) => Object.assign(await tools.std.httpCall(input, context), { nth: ++calls });
  const got = await run(loop, { ids: [1, 1] }, { tools: { std: { ...std, httpCall } } });
  assert.deepEqual(
    got.map(({ item }) => item.nth),
    [1, 2],
  );
});

httpTest(
  "an abort ends every request that a host's tool has made with its context",
  () => {},
  async ({ call, tools, seen }) => {
    const controller = new AbortController();
    const httpCall = (input, context) => {
      const contexts = [context, context, new Proxy(context, {}), { signal: context.signal }];
      return Promise.allSettled(contexts.map((given, n) => tools.std.httpCall({ ...input, n }, given)));
    };
    const aborted = assert.rejects(call({}, { tools: { std: { ...std, httpCall } }, signal: controller.signal }));
    await until(() => seen.length === 4);
    controller.abort();
    await aborted;
    await until(() => seen.every(({ closed }) => closed));
  },
);
