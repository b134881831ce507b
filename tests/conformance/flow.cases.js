// Arrays, failures, halts and what a run reports.
import assert from "node:assert/strict";
import { sleep, wrap } from "../support/cases.js";

const never = () => new Promise(() => {});

export default {
  // Arrays
  "array: nested, with outer names and shadowing": {
    body: `with a\na.v = 9\no <- i.l[] as e {\n.id <- e.id\n.s <- e.s[] as a {\n.outer <- e.id\n.v <- a.v\n}\n.t <- a.v\n}`,
    input: {
      l: [
        { id: 1, s: [{ v: 2 }] },
        { id: 3, s: [] },
      ],
    },
    data: [
      { id: 1, s: [{ outer: 1, v: 2 }], t: 9 },
      { id: 3, s: [], t: 9 },
    ],
    calls: { a: 1 },
  },
  "array: what is not an array maps to null": {
    body: `o.a <- i.gone[] as e {\n.v <- e\n}\no.b <- i.s[] as e {\n.v <- e\n}\no.c <- i.l[] as e {\n.v <- e\n}`,
    input: { s: "text", l: [] },
    data: { a: null, b: null, c: [] },
  },
  "array: a null element reads as undefined": {
    body: `o <- i.l[] as e {\n.v <- e.x.y\n}`,
    input: { l: [null] },
    data: [{ v: undefined }],
  },
  "array: an element field named like the source": {
    body: `o.r <- i.data[] as e {\n.data <- e.data\n}`,
    input: { data: [{ data: 1 }] },
    data: { r: [{ data: 1 }] },
  },
  "array: an outer node is not called for no elements": {
    body: `with a\no <- i.l[] as e {\n.v <- a.v\n}`,
    input: { l: [] },
    data: [],
    calls: {},
  },
  "array: as a fallback, with a catch": {
    body: `with fail\no.a <- i.gone[] as e {\n.v <- e\n} ?? i.l[] as e {\n.w <- e\n}\no.b <- fail.l[] as e {\n.v <- e\n} catch []`,
    input: { l: [1] },
    data: { a: [{ w: 1 }], b: [] },
  },
  "array: continue and break": {
    body: `o.c <- i.l[] as e {\n.v <- e.v ?? continue\n}\no.b <- i.l[] as e {\n.v <- e.v ?? break\n}`,
    input: { l: [{ v: 1 }, {}, { v: 3 }] },
    data: { c: [{ v: 1 }, { v: 3 }], b: [{ v: 1 }] },
  },
  "array: continue 2 and break 2": {
    body: `o.c <- i.l[] as e {\n.s <- e[] as n {\n.v <- n ?? continue 2\n}\n}\no.b <- i.l[] as e {\n.s <- e[] as n {\n.v <- n ?? break 2\n}\n}`,
    input: { l: [[1], [2, null], [3]] },
    data: { c: [{ s: [{ v: 1 }] }, { s: [{ v: 3 }] }], b: [{ s: [{ v: 1 }] }] },
  },
  "array: break holds in a long list": {
    body: `o <- i.l[] as e {\n.v <- e ?? break\n}`,
    input: { l: [1, null, ...Array(5000).fill(2)] },
    data: [{ v: 1 }],
  },
  "array: a guard spares the element's calls": {
    body: `o <- i.l[] as e {\nwith a\na.id <- e.id\n.name <- a.id\n.id <- e.id ?? continue\n}`,
    input: { l: [{}, { id: 1 }] },
    data: [{ name: 1, id: 1 }],
    calls: { a: 1 },
  },
  "array: the selection does not change the rows": {
    body: `o <- i.l[] as e {\n.name <- e.name\n.id <- e.id ?? continue\n}`,
    input: { l: [{ name: "x" }, { id: 1, name: "y" }] },
    fields: ["name"],
    data: [{ name: "y" }],
  },
  "array: continue from a tool's input, past a catch": {
    body: `o <- i.l[] as e {\nwith a\na.id <- e.id ?? continue\n.id <- a.id catch "caught"\n}`,
    input: { l: [{}, { id: 1 }] },
    data: [{ id: 1 }],
    calls: { a: 1 },
  },
  "array: catch continue drops failed elements": {
    body: `o <- i.l[] as e {\nwith a\na <- e\n.first <- a.id\n.id <- a.id catch continue\n}`,
    input: { l: [{ _error: "x" }, { id: 1 }] },
    data: [{ first: 1, id: 1 }],
  },
  "array: failures after a break are dropped": {
    body: `o <- i.l[] as e {\nwith a\na <- e\n.id <- a.id ?? break\n}`,
    input: { l: [{ id: 1 }, { _delay: 5 }, { _error: "late" }] },
    data: [{ id: 1 }],
    calls: { a: 3 },
  },

  // Failures and halts
  "failure: the first in source order, whatever the timing": {
    body: `with a\nwith b\na._delay = 15\na._error = "first"\nb._error = "second"\no.x <- a.v\no.y <- b.v`,
    error: /first/,
    at: "a.v",
    calls: { a: 1, b: 1 },
  },
  "failure: the first element's": {
    body: `o <- i.l[] as e {\nwith a\na <- e\n.v <- a.v\n}`,
    input: { l: [{ _delay: 15, _error: "zero" }, { _error: "one" }] },
    error: /zero/,
  },
  "failure: points at the read of the failed call, with cause and traces": {
    body: `with fail\nwith a\na.v <- fail.code\no.x <- a.v`,
    options: { trace: "basic" },
    error: /BridgeRuntimeError: boom/,
    at: "fail.code",
    calls: { fail: 1 },
    check: ({ error }) =>
      assert.deepEqual([error.cause.message, error.traces.map((t) => [t.tool, t.error])], ["boom", [["fail", "boom"]]]),
  },
  "failure: partial success lists paths": {
    body: `with fail\no.ok = 1\no.bad <- fail.v\no.l <- i.l[] as e {\n.v <- e.x.y\n}`,
    input: { l: [{ x: { y: 1 } }, {}] },
    options: { partialSuccess: true },
    data: { ok: 1, bad: null, l: [{ v: 1 }, { v: null }] },
    check: ({ errors }) =>
      assert.deepEqual(
        errors.map((e) => e.path),
        [["bad"], ["l", 1, "v"]],
      ),
  },
  "timeout: a failure that aborts the call": {
    body: `with t\no.x <- t.v`,
    tools: { t: never },
    options: { toolTimeoutMs: 20 },
    error: /BridgeTimeoutError: Tool "t" timed out after 20ms/,
    check: ({ log }) => assert.ok(log[0].context.signal.aborted),
  },
  "timeout: can be caught": {
    body: `with t\no.x <- t.v catch "late"`,
    tools: { t: never },
    options: { toolTimeoutMs: 20 },
    data: { x: "late" },
  },
  "panic: nothing catches it": {
    body: `alias p <- i.gone ?? panic "stop"\no.x <- p?.v catch 1`,
    options: { partialSuccess: true },
    error: /BridgePanicError: stop/,
    at: `panic "stop"`,
  },
  "panic: aborts calls in flight and starts no more": {
    body: `with hang\nwith a\nwith b\nwith c\nb._delay = 20\nc.v <- b.v\no.h <- hang.v\no.c <- c.v\no.p <- a.v ?? panic "stop"`,
    tools: { hang: never },
    options: { toolTimeoutMs: 2000 },
    error: /BridgePanicError: stop/,
    check: async ({ log }) => {
      assert.ok(log.find((call) => call.name === "hang").context.signal.aborted);
      await sleep(40);
      assert.ok(!log.some((call) => call.name === "c"));
    },
  },
  "abort: before the run, nothing is called": {
    body: `with a\no.x <- a?.v catch 1`,
    options: () => ({ signal: AbortSignal.abort() }),
    error: /BridgeAbortError/,
    calls: {},
  },
  "abort: at once, though the tool ignores it": {
    body: `with t\no.x <- t.v catch 1`,
    tools: { t: never },
    options: () => ({ signal: AbortSignal.timeout(20), toolTimeoutMs: 2000 }),
    error: /BridgeAbortError/,
  },

  // Observing
  "trace: names the block and the function": {
    blocks: `tool t from a { .v = 1 }`,
    body: `with t\nwith std.str.trim as trim\no.x <- t.v\no.y <- trim:i.s`,
    options: { trace: "full" },
    check: ({ traces }) =>
      assert.deepEqual(
        traces.map(({ tool, fn, input, output }) => ({ tool, fn, input, output })),
        [{ tool: "t", fn: "a", input: { v: 1 }, output: { v: 1 } }],
      ),
  },
  "trace id: decodes to the branches taken": async ({ api, execute }) => {
    const document = api.parseBridge(wrap(`o.x <- i.t ? 1 : 2\no.y <- i.gone ?? 3`));
    const manifest = api.buildTraversalManifest(document, "Query.q");
    const { executionTraceId } = await execute({ document, operation: "Query.q", input: { t: false } });
    const kinds = api.decodeExecutionTrace(manifest, executionTraceId).map((entry) => entry.kind);
    assert.ok(kinds.includes("else") && kinds.includes("fallback") && !kinds.includes("then"));
  },
  "error frame: file, position and carets": async ({ api, execute }) => {
    const document = api.parseBridge(wrap(`o.x <- i.a.b`), { filename: "f.bridge" });
    const text = api.formatBridgeError(await execute({ document, operation: "Query.q" }).catch((error) => error));
    assert.match(text, /--> f\.bridge:6:8\n[^]*6 \| o\.x <- i\.a\.b\n +\| {8}\^{5}(\n|$)/);
  },
  "audit: logs through the logger": async ({ api, execute }) => {
    const lines = [];
    const document = api.parseBridge(wrap(`with std.audit as log\nlog.level = "warn"\nlog.who <- i.who\nforce log`));
    await execute({
      document,
      operation: "Query.q",
      input: { who: "x" },
      logger: { warn: (...args) => lines.push(args) },
    });
    assert.deepEqual(lines, [[{ who: "x" }, "[bridge:audit]"]]);
  },
  "std: arrays": {
    body: `with std.arr.filter as f\nwith std.arr.find as g\nwith std.arr.first as h\nwith std.arr.toArray as t\nf.k = 1\ng.k = 2\no.f <- f:i.l\no.g <- g:i.l\no.h <- h:i.n\no.t <- t:i.n`,
    input: { l: [null, { k: 1 }, { k: 2 }], n: 5 },
    data: { f: [{ k: 1 }], g: { k: 2 }, h: undefined, t: [5] },
  },
};
