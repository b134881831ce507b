// Each case is a fault that the fuzzer found, cut down to its core.
import assert from "node:assert/strict";
import { testCases, withMeta, wrap } from "../support/cases.js";

const options = { partialSuccess: true };

/** Checks the fallbacks in the trace id, by target, whichever of the tools `one` and `two` answers first. */
function fallbacksInAnyOrder(body, ...expectations) {
  return async ({ api, execute }) => {
    const document = api.parseBridge(wrap(`with one  with two  with audit  force audit catch null\n${body}`));
    const manifest = api.buildTraversalManifest(document, "Query.q");
    const now = async () => ({});
    const later = () => new Promise((resolve) => setImmediate(resolve, {}));
    for (const [input, expected] of expectations) {
      for (const tools of [
        { one: now, two: later },
        { one: later, two: now },
      ]) {
        const { executionTraceId } = await execute({
          document,
          operation: "Query.q",
          input,
          tools: { ...tools, audit: now },
        });
        const fallbacks = api
          .decodeExecutionTrace(manifest, executionTraceId)
          .filter(({ kind }) => kind === "fallback");
        assert.deepEqual(
          fallbacks.map(({ target }) => target),
          expected,
        );
      }
    }
  };
}

function sharedBatchFails(lookup, messageFor) {
  return async ({ api, execute }) => {
    const blocks = "tool users from lookup  tool teams from lookup";
    const { errors } = await execute({
      ...options,
      document: api.parseBridge(wrap("with users  with teams  o.user <- users  o.team <- teams", blocks)),
      operation: "Query.q",
      tools: { lookup: withMeta({ batch: true }, lookup) },
      toolTimeoutMs: 5,
    });
    assert.deepEqual(
      errors.map(({ error }) => error.message),
      ["users", "teams"].map(messageFor),
    );
  };
}

testCases({
  "the good rows of an overdefined mapping stand when no wire gives a value": {
    body: `
      o.rows <- i.cached
      o.rows <- i.list[] as it { .id <- it.id ?? throw "no id" }`,
    input: { list: [{ id: 1 }, {}] },
    options,
    data: { rows: [{ id: 1 }, { id: null }] },
    errors: ["rows.1.id: no id"],
  },
  "a later spread does not cover the null of a failure deep in a field": {
    body: `
      o.user.name <- throw "no name"
      ... <- i`,
    input: { user: 1, other: 2 },
    options,
    data: { user: { name: null }, other: 2 },
    errors: ["user.name: no name"],
  },
  "a field that is wired on both sides of an unneeded spread reports its failure once": {
    body: `
      o.user.name <- throw "no name"
      ... <- i
      o.user.id = 1`,
    fields: ["user"],
    options,
    errors: ["user.name: no name"],
  },
  "a piped value that fails counts at its place in the source": {
    body: `
      with a
      o.x <- a:(throw "first")
      a.y <- throw "second"`,
    error: /first/,
  },
  "the escape of an input leaves alone a key that only starts with its name": {
    body: `
      with escaping as t
      t.a <- "{i.text}"
      t["a.b"] <- "{i.text}"
      o <- t`,
    input: { text: "x y" },
    tools: { escaping: withMeta({ escape: { a: encodeURIComponent } }, (input) => input) },
    data: { a: "x%20y", "a.b": "x y" },
  },
  "a guard fails its element even when its failing part is not requested": {
    body: `
      o.rows <- i.list[] as row {
        with a
        .called <- a
        .cells <- row[] as cell { .id <- cell ?? continue 2  .name <- throw "no name" }
      }`,
    input: { list: [[1]] },
    fields: ["rows.called"],
    error: /no name/,
    calls: {},
  },
  "a key that is wired before and after a spread keeps its first place": {
    body: "... <- i  o.a.x = 1  ... <- i  o.b = 2  o.a.y = 3",
    check: ({ data }) => assert.deepEqual(Object.keys(data), ["a", "b"]),
  },
  "nested mappings can feed a node, a pipe and fire-and-forget work at once": {
    body: `
      with a  with b
      a.rows <- i.list[] as row {
        with c
        .cells <- i.list[] as cell {
          alias one <- 1
          force one catch null
          .v <- c:c
        }
      }
      alias shared <- a
      b.v <- a:1
      force a catch null  force b catch null  force shared catch null
      o.v <- shared.rows[0].cells[0].v`,
    input: { list: [1] },
    data: { v: { in: {} } },
  },
  "fire-and-forget work in an inner loop shares the outer element's call": async ({ api, execute }) => {
    const body = `
      o <- i.list[] as row {
        with price
        .price <- price
        .cells <- i.list[] as cell {
          with audit
          audit.price <- price
          force audit catch null
        }
      }`;
    const audited = [];
    const background = [];
    let calls = 0;
    const { data } = await execute({
      document: api.parseBridge(wrap(body)),
      operation: "Query.q",
      input: { list: [1] },
      tools: { price: async () => ++calls, audit: async (input) => audited.push(input) },
      waitUntil: (work) => background.push(work),
    });
    await Promise.all(background);
    assert.deepEqual(data, [{ price: 1, cells: [{}] }]);
    assert.deepEqual({ calls, audited }, { calls: 1, audited: [{ price: 1 }] });
  },
  "a shared batch that times out fails each caller under its own name": sharedBatchFails(
    () => new Promise(() => {}),
    (name) => `Tool "${name}" timed out after 5ms`,
  ),
  "a shared batch with too few results fails each caller under its own name": sharedBatchFails(
    async () => [],
    (name) => `Batch tool "${name}" returned 0 results for 2 inputs`,
  ),
  "two reads of a define, or of its input, give one object": {
    blocks: "define d { with input as i  with output as o  o.inner.a <- 1  o.sameInput <- i == i }",
    body: "with d  with d as other  d.x = 1  o.all <- d == d  o.part <- d.inner == d.inner  o.input <- d.sameInput  o.two <- d == other",
    data: { all: true, part: true, input: true, two: false },
  },
  "what fire-and-forget work does before it waits is in the trace id": fallbacksInAnyOrder(
    `audit.user <- i.user ?? "nobody"  o.x <- two.x`,
    [{}, ["audit.user"]],
  ),
  "what fire-and-forget work does after it waits is not in the trace id": fallbacksInAnyOrder(
    `audit.user <- one.user ?? "nobody"  o.x <- two.x`,
    [{}, []],
  ),
  "what it shares with the output is in the trace id only when the output reads it": fallbacksInAnyOrder(
    `alias user <- one.user ?? "nobody"  audit.user <- user  o.x <- two.x || i.shown and user`,
    [{ shown: true }, ["user", "o.x"]],
    [{ shown: false }, ["o.x"]],
  ),
});
