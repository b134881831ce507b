import assert from "node:assert/strict";
import { test } from "node:test";
import { ENGINES, heldTool, serve } from "./support.js";

const SDL = `type Query { a(n: [Int]): Int, user: User, say(text: String): String } type User { id: ID, friends: [User] }`;
const BLOCKS = `bridge Query.a { output = 1 }
  bridge Query.say { output <- input.text }
  bridge Query.user { output.id = 1 }
  bridge User.friends { with friends output <- friends }`;
const tools = { friends: async () => Array.from({ length: 10 }, (_, id) => ({ id })) };
const start = (t, options) => serve(t, BLOCKS, { schema: SDL, tools, ...options });

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join(" ");
const nested = (depth) => `{ user { ${"friends { ".repeat(depth)} id ${"} ".repeat(depth)} } }`;
const doubling = (fields) =>
  `{ user { ...F0 } } ${times(30, (n) => `fragment F${n} on User { ${fields(`...F${n + 1}`)} }`)} fragment F30 on User { id }`;

const HOSTILE = [
  ["--max-tokens", `{ a(n: [${"1 ".repeat(200_000)}]) }`],
  ["--max-tokens", `{ ${times(40_000, (n) => `a${n}: a`)} }`],
  ["--max-aliases", `{ ${times(1001, (n) => `a${n}: a`)} }`],
  ["--max-aliases", doubling((spread) => `a: friends { ${spread} } b: friends { ${spread} }`)],
  ["--max-aliases", `{ ${times(11, (n) => `s${n}: __schema { types { name } }`)} }`],
  ["--max-depth", nested(50)],
  ["--max-depth", `{ a(n: ${"[".repeat(9000)}${"]".repeat(9000)}) }`],
  ["--max-merges", `{ ${"a ".repeat(15_000)} }`],
  ["--max-merges", `{ ${times(100, () => `a(n: [${"1 ".repeat(150)}])`)} }`],
  ["--max-merges", `{ ${times(1500, (n) => `...F${n}`)} } ${times(1500, (n) => `fragment F${n} on Query { a }`)}`],
  ["--max-merges", `{ ${"... { a ".repeat(300)} ${"}".repeat(300)} }`],
  ["--max-fields", `${times(500, (n) => `query Q${n} { ...F }`)} fragment F on Query { ${times(50, (n) => `x${n}`)} }`],
];

test("each hostile query is refused by default, with the flag of its limit", async (t) => {
  const { ask } = await start(t);
  for (const [flag, query] of HOSTILE) {
    const { data, errors } = await ask(query);
    assert.deepEqual(
      [data, errors.length, errors[0].extensions.code],
      [undefined, 1, "BRIDGE_LIMIT"],
      query.slice(0, 60),
    );
    assert.ok(errors[0].message.includes(flag), `${errors[0].message} for ${query.slice(0, 60)}`);
  }
  assert.match((await ask("{ ...A } fragment A on Query { ...A }")).errors[0].message, /within itself/);
});

test("what real clients send is within the defaults", async (t) => {
  const { ask } = await start(t);
  const colocated = `{ user { ${times(150, (n) => `...F${n}`)} } } ${times(150, (n) => `fragment F${n} on User { __typename id }`)}`;
  const repeated = doubling((spread) => `${spread} ${spread}`);
  for (const query of [`{ ${times(500, (n) => `a${n}: a(n: ${n})`)} }`, colocated, repeated, nested(4)]) {
    for (let round = 0; round < 2; round++) assert.equal((await ask(query)).errors, undefined);
  }
});

test("a limit holds at its very number", async (t) => {
  for (const [limits, within, over] of [
    [{ maxDepth: 3 }, nested(1), nested(2)],
    [{ maxAliases: 1 }, "{ x: a a }", "{ x: a y: a }"],
    [{ maxFields: 2 }, "{ user { id } }", "{ a user { id } }"],
    [{ maxMerges: 1 }, "{ a a }", "{ a a a }"],
    [{ maxTokens: 3 }, "{ a }", "{ a say }"],
  ]) {
    const { ask } = await start(t, { limits });
    assert.equal((await ask(within)).errors, undefined);
    assert.match((await ask(over)).errors[0].message, /--max-/);
  }
});

for (const engine of ENGINES) {
  test(`a small query with a huge answer is stopped, compiled or not (${engine})`, async (t) => {
    const { ask } = await start(t, { engine, limits: { maxWork: 5000 } });
    for (let round = 0; round < 3; round++) {
      const { errors } = await ask(nested(8));
      assert.equal(errors.length, 1);
      assert.match(errors[0].message, /--max-work/);
      assert.equal((await ask(nested(2))).errors, undefined);
    }
  });
}

for (const engine of ENGINES) {
  test(`a JSON route stops when a client's list causes too many calls (${engine})`, async (t) => {
    let calls = 0;
    const blocks = "bridge Query.each { output <- input.ids[] as id { with find find.id <- id .id <- find } }";
    const { post } = await serve(t, blocks, { engine, tools: { find: async () => ++calls }, limits: { maxWork: 200 } });
    const { status, body } = await post("/Query.each", { ids: Array(1000).fill(0) });
    assert.deepEqual([status, /--max-work/.test(body.errors[0].message), calls], [422, true, 10]);
    assert.equal((await post("/Query.each", { ids: Array(10).fill(0) })).status, 200);
  });
}

test("aliases cannot repeat a list's failures without end, compiled or not", async (t) => {
  const blocks = "bridge Query.user { with users output.friends <- users }";
  const users = () => Array.from({ length: 100 }, () => ({ id: 1.5 }));
  const { ask } = await serve(t, blocks, { schema: SDL, tools: { users }, limits: { maxErrors: 100 } });
  for (let round = 0; round < 3; round++) {
    const { errors } = await ask(`{ user { friends { ${times(50, (n) => `a${n}: id`)} } } }`);
    assert.deepEqual([errors.length, /--max-errors/.test(errors.at(-1).message)], [101, true]);
    assert.equal((await ask("{ user { friends { id } } }")).errors.at(-1).message, "Unexpected error.");
  }
});

test("of many large requests at once some are stopped, while small ones go on", async (t) => {
  const { tool: hold, release } = heldTool();
  const blocks = `bridge Query.user { with users output.friends <- users } bridge User.id with hold bridge Query.a { output = 1 }`;
  const users = () => Array.from({ length: 20 }, () => ({}));
  const { post, ask } = await serve(t, blocks, { schema: SDL, tools: { users, hold }, limits: { maxTotalWork: 4000 } });
  const large = () => post("/graphql", { query: "{ user { friends { id } } }" });
  const replies = Array.from({ length: 8 }, large);
  const first = await Promise.race(replies);
  const small = await ask("{ a }");
  release(1);
  assert.deepEqual([first.status, /--max-total-work/.test(first.text), small], [503, true, { data: { a: 1 } }]);
  assert.ok((await Promise.all(replies)).filter(({ body }) => !body.errors).length >= 4);
  for (let round = 0; round < 8; round++) assert.equal((await large()).body.errors, undefined);
});

test("aliases cannot repeat a long text until the heap is full", async (t) => {
  const { ask } = await start(t);
  const { data, errors } = await ask(`query ($t: String) { ${times(900, (n) => `a${n}: say(text: $t)`)} }`, {
    t: "x".repeat(900_000),
  });
  assert.deepEqual([data, /--max-answer/.test(errors[0].message)], [null, true]);
});

test("the cache keeps no more than its size, however many queries come", async (t) => {
  const { ask } = await start(t, { limits: { maxQueryCache: 2e6 } });
  const heapAfter = async (from, to) => {
    for (let n = from; n < to; n++) {
      const padding = `# ${"x".repeat(200_000)}`;
      for (const field of ["a", "a", "unknown"]) await ask(`{ q${n}: ${field} } ${padding}`);
    }
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const before = await heapAfter(0, 10);
  const growth = (await heapAfter(10, 70)) - before;
  assert.ok(growth < 6e6, `The heap grew by ${growth} bytes for 24 MB of queries`);
});

test("past the requests in flight, a request gets 503 and health still answers", async (t) => {
  const { tool, called, release } = heldTool(2);
  const { call } = await serve(t, "bridge Query.held with tool", { tools: { tool }, limits: { maxRequests: 2 } });
  const held = [call("/Query.held"), call("/Query.held")];
  await called;
  const [refused, health] = [await call("/Query.held"), await call("/health")];
  release(1);
  assert.deepEqual([refused.status, refused.headers.get("retry-after"), health.status], [503, "1", 200]);
  assert.match(refused.text, /--max-requests/);
  assert.deepEqual(
    (await Promise.all(held)).map(({ body }) => body),
    [1, 1],
  );
  assert.equal((await call("/Query.held")).body, 1);
});

test("an idle connection outlasts a load balancer's minute", async (t) => {
  const { headers } = await (await start(t)).call("/health");
  assert.equal(headers.get("keep-alive"), "timeout=75");
});
