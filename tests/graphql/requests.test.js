// What the fields of one request share, and what requests do not.
import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import { setImmediate as nextTask } from "node:timers/promises";
import { heldTool, testEverywhere, testQueries } from "./support.js";

const bank = {
  sdl: `type Query { slow: Int, denied: Int, rate(n: Int = 1): Int }
    type Mutation { pay(n: Int, turns: Int = 0): Receipt, slow: Int, denied: Int, fails: Int, byHand: Int, notify: Int }
    type Receipt { n: Int, audit: Int }`,
  bridges: {
    "Query.slow": "with held o <- held.n",
    "Query.denied": `with later o <- later.pass ?? panic "Denied"`,
    "Query.rate": "with many many.n <- i.n o <- many.n",
    "Mutation.pay": "with book book <- i force book o.n <- i.n",
    "Mutation.slow": "with held o <- held.n",
    "Mutation.denied": `o <- panic "Denied"`,
    "Mutation.fails": "with down force down o = 1",
    "Mutation.notify": "with held force held catch null o = 1",
    "Receipt.audit": `o <- panic "Denied"`,
  },
};

function serveBank(serve, options) {
  const events = [];
  const held = heldTool();
  async function book({ n, turns }) {
    events.push(`start ${n}`);
    for (let turn = 0; turn < turns; turn++) await nextTask();
    events.push(`end ${n}`);
  }
  const resolvers = { "Mutation.byHand": () => events.push("by hand") };
  return { events, held, ...serve({ ...bank, resolvers, options, tools: { book, held: held.tool } }) };
}

testQueries({
  "root fields share a batch": {
    ...bank,
    query: "{ x: rate(n: 1) y: rate(n: 2) }",
    data: { x: 1, y: 2 },
    calls: { many: 1 },
  },
  "traces hold the calls of every bridged field, failed ones too": {
    sdl: "type Query { one: Item, lost: Int } type Item { n: Int, more: Int }",
    bridges: {
      "Query.one": "with a a.v = 1 o.n <- a.v",
      "Query.lost": "with down o <- down.v",
      "Item.more": "with later later.v = 2 o <- later.v",
    },
    options: { trace: "full" },
    query: "{ one { n more } lost }",
    data: { one: { n: 1, more: 2 }, lost: null },
    errors: ["lost: service down"],
    check: ({ traces }) =>
      assert.deepEqual(
        traces.map(({ tool, output, error }) => [tool, output ?? error]),
        [
          ["a", { v: 1 }],
          ["down", "service down"],
          ["later", { v: 2 }],
        ],
      ),
  },
  "there are no traces unless asked for": {
    ...bank,
    query: "{ rate }",
    data: { rate: 1 },
    check: ({ traces }) => assert.deepEqual(traces, []),
  },
});

testEverywhere("requests with one context object share no batch and no panic", async ({ serve }) => {
  const { ask, log, held } = serveBank(serve);
  const context = {};
  const slow = ask("{ slow }", { context });
  await Promise.all([ask("{ rate }", { context }), ask("{ rate }", { context }), ask("{ denied }", { context })]);
  assert.equal(log.filter(({ name }) => name === "many").length, 2);
  held.answer({ n: 4 });
  assert.deepEqual((await slow).data, { slow: 4 });
  assert.deepEqual((await ask("{ rate }", { context })).data, { rate: 1 });
});

testEverywhere("nor do requests with one variables object, or with no context", async ({ serve }) => {
  const { ask, log } = serveBank(serve, { trace: "basic" });
  const request = { variables: Object.freeze({ n: 2 }), context: null };
  const replies = await Promise.all([1, 2].map(() => ask("query ($n: Int) { rate(n: $n) }", request)));
  for (const { data } of replies) assert.deepEqual(data, { rate: 2 });
  assert.equal(log.length, 2);
});

testEverywhere("a tool's concurrency is a cap for the whole request", async ({ serve }) => {
  let inFlight = 0;
  let most = 0;
  async function capped() {
    most = Math.max(most, ++inFlight);
    await nextTask();
    return inFlight--;
  }
  capped.bridge = { concurrency: 2 };
  const { ask } = serve({
    sdl: "type Query { n: Int }",
    bridges: { "Query.n": "with capped o <- capped" },
    tools: { capped },
  });
  const { calls } = await ask("{ a: n b: n c: n d: n e: n }");
  assert.deepEqual({ calls, most }, { calls: { capped: 5 }, most: 2 });
});

testEverywhere("the mappers are asked once per request", async ({ serve }) => {
  const asked = [];
  const { ask } = serveBank(serve, {
    contextMapper: ({ id }) => void asked.push(`context ${id}`),
    signalMapper: ({ id }) => void asked.push(`signal ${id}`),
  });
  for (const id of [1, 2]) await ask("{ x: rate y: rate }", { context: { id } });
  assert.deepEqual(asked, ["signal 1", "context 1", "signal 2", "context 2"]);
});

testEverywhere(
  "a mapper that throws or gives the wrong thing fails the bridged fields, and says why",
  async ({ serve }) => {
    let count = 0;
    const refuse = () => assert.fail(`no session ${++count}`);
    for (const [options, message] of [
      [{ contextMapper: refuse }, /no session 1$/],
      [{ contextMapper: async () => ({}) }, /contextMapper returned a promise/],
      [{ signalMapper: () => new AbortController() }, /signalMapper must return an AbortSignal/],
    ]) {
      const { data, errors, calls } = await serveBank(serve, options).ask("{ x: rate y: rate }");
      assert.deepEqual({ data, calls }, { data: { x: null, y: null }, calls: {} });
      for (const error of errors) assert.match(error, message);
    }
  },
);

testEverywhere("a panic aborts the calls of the other bridged fields", async ({ serve }) => {
  const { ask, held } = serveBank(serve);
  const { data, errors } = await ask("{ slow denied }");
  assert.deepEqual(data, { slow: null, denied: null });
  assert.deepEqual(errors, ["denied: Denied", "slow: Denied"]);
  assert.ok((await held.started).aborted);
});

testEverywhere("a mutation's forced call ends before the next mutation starts", async ({ serve }) => {
  const { ask, events } = serveBank(serve);
  const { data } = await ask("mutation { x: pay(n: 1, turns: 5) { n } byHand y: pay(n: 2) { __typename } }");
  assert.deepEqual(data, { x: { n: 1 }, byHand: 3, y: { __typename: "Receipt" } });
  assert.deepEqual(events, ["start 1", "end 1", "by hand", "start 2", "end 2"]);
});

testEverywhere("a failed force fails its mutation, and the next one runs", async ({ serve }) => {
  const { data, errors } = await serveBank(serve).ask("mutation { fails pay(n: 2) { n } }");
  assert.deepEqual({ data, errors }, { data: { fails: null, pay: { n: 2 } }, errors: ["fails: service down"] });
});

testEverywhere("no mutation starts after a panic, bridged or not", async ({ serve }) => {
  const { ask, events } = serveBank(serve);
  const { data } = await ask("mutation { x: pay(n: 1) { n } denied y: pay(n: 2) { n } byHand }");
  assert.deepEqual(data, { x: { n: 1 }, denied: null, y: null, byHand: null });
  await ask("mutation { x: pay(n: 3) { audit } y: pay(n: 4) { n } byHand }");
  assert.deepEqual(events, ["start 1", "end 1", "start 3", "end 3"]);
});

const SIGNALS = {
  "signalMapper's signal": { options: { signalMapper: ({ stop }) => stop }, contextOf: (stop) => ({ stop }) },
  "the context's signal": { contextOf: (signal) => ({ signal }) },
  "the signal of the context's request": { contextOf: (signal) => ({ request: { signal } }) },
};

for (const [where, { options, contextOf }] of Object.entries(SIGNALS)) {
  testEverywhere(`${where} aborts the call in flight, and later mutations do not start`, async ({ serve }) => {
    const { ask, held, events } = serveBank(serve, options);
    const controller = new AbortController();
    const reply = ask("mutation { slow byHand pay(n: 1) { n } }", { context: contextOf(controller.signal) });
    await held.started;
    controller.abort();
    await held.aborted;
    assert.deepEqual((await reply).data, { slow: null, byHand: null, pay: null });
    assert.deepEqual(events, []);
  });
}

testEverywhere("a request leaves no listener on its signal", async ({ serve }) => {
  const { signal } = new AbortController();
  await serveBank(serve).ask("{ rate denied slow }", { context: { signal } });
  await serveBank(serve).ask("{ x: rate y: rate }", { context: { signal } });
  assert.deepEqual(getEventListeners(signal, "abort"), []);
});

testEverywhere("fire-and-forget work outlives its request, and goes to the context's waitUntil", async ({ serve }) => {
  const { ask, held } = serveBank(serve);
  const work = [];
  const { data } = await ask("mutation { notify }", { context: { waitUntil: (promise) => work.push(promise) } });
  assert.deepEqual(data, { notify: 1 });
  assert.equal(await Promise.race([...work, nextTask("pending")]), "pending");
  assert.equal((await held.started).aborted, false);
  held.answer({});
  assert.equal(work.length, 1);
  await work[0];
});

testEverywhere("among the runs of a nested bridge, only the late call times out", async ({ serve }) => {
  const held = heldTool();
  const { ask } = serve({
    sdl: "type Query { rows: [Row] } type Row { n: Int }",
    bridges: { "Query.rows": "o <- context.rows", "Row.n": "with parent as p with one one.id <- p.id o <- one" },
    tools: { one: ({ id }, context) => (id === 1 ? held.tool({}, context) : Promise.resolve(id)) },
    options: { toolTimeoutMs: 5 },
  });
  const { data, errors } = await ask("{ rows { n } }", { context: { rows: [{ id: 0 }, { id: 1 }, { id: 2 }] } });
  assert.deepEqual(data.rows, [{ n: 0 }, { n: null }, { n: 2 }]);
  assert.deepEqual(errors, ['rows.1.n: Tool "one" timed out after 5ms']);
  await held.aborted;
});
