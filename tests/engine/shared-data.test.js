// `memoize` and full traces over data that every call's input holds. Work is counted in reads, not in time.
import assert from "node:assert/strict";
import { testCases, withMeta, wrap } from "../support/cases.js";

const range = (length, make) => Array.from({ length }, (_, n) => make(n));

/** Maps `rows`, and gives the tool `t` each row and `shared`. */
async function runOver({ api, execute }, { rows, shared, memoize = "memoize", tool = () => 1, trace }) {
  const body = `o <- i.rows[] as row {\nwith t ${memoize}\nt.row <- row\nt.shared <- i.shared\n.v <- t\n}`;
  const seen = [];
  const t = withMeta({ sync: true }, (input) => (seen.push(input.row), tool(input)));
  const document = api.parseBridge(wrap(body));
  return { seen, ...(await execute({ document, operation: "Query.q", input: { rows, shared }, tools: { t }, trace })) };
}

function countedList(length) {
  const counter = { reads: 0 };
  const read = () => ((counter.reads += 1), 1);
  return { counter, list: range(length, () => Object.defineProperty({}, "v", { enumerable: true, get: read })) };
}

testCases({
  "memoize reads a shared list a fixed number of times": async (engine) => {
    const { counter, list } = countedList(300);
    const { seen } = await runOver(engine, { rows: range(300, (n) => n % 100), shared: { list } });
    assert.equal(seen.length, 100);
    assert.ok(counter.reads <= 900, `${counter.reads} reads`);
  },
  "a full trace reads a shared list a fixed number of times, and every entry shows it": async (engine) => {
    const { counter, list } = countedList(300);
    const { traces } = await runOver(engine, { rows: range(300, (n) => n), shared: list, memoize: "", trace: "full" });
    assert.ok(counter.reads <= 900, `${counter.reads} reads`);
    assert.deepEqual(traces[299].input, { row: 299, shared: range(300, () => ({ v: 1 })) });
  },
  "a full trace reads a list that it cuts short a fixed number of times": async (engine) => {
    const { counter, list } = countedList(20_000);
    const rows = range(50, (n) => range(n, () => 0));
    const { traces } = await runOver(engine, { rows, shared: list, memoize: "", trace: "full" });
    assert.ok(counter.reads <= 20_000, `${counter.reads} reads`);
    assert.equal(traces[49].input.shared.at(-1), "[truncated]");
  },
  "memoize tells long texts apart by any one character": async (engine) => {
    const text = (at) => `${"a".repeat(at)}b${"a".repeat(40_000 - at)}`;
    const places = [0, 16_382, 16_383, 16_384, 32_766, 40_000, ...range(10, (n) => 20_000 + n)];
    const { seen } = await runOver(engine, { rows: [...places, ...places].map(text), shared: text(7) });
    assert.deepEqual(
      seen.map((row) => row.indexOf("b")),
      places,
    );
  },
  "memoize and traces notice a tool that changes a shared list on every call": async (engine) => {
    const tool = ({ shared }) => ++shared[0];
    const input = { rows: range(8, () => 0), shared: range(500, () => 0), tool, trace: "full" };
    const { data, traces } = await runOver(engine, input);
    assert.deepEqual(
      data,
      range(8, (n) => ({ v: n + 1 })),
    );
    assert.deepEqual(
      traces.map((entry) => entry.input.shared[0]),
      range(8, (n) => n),
    );
  },
  "memoize notices a shared list that grows late in the run": async (engine) => {
    const tool = ({ row, shared }) => (row === "grow" ? shared.push(0) : shared.length);
    const { data } = await runOver(engine, { rows: [0, 0, 0, 0, 0, "grow", 0], shared: range(500, () => 0), tool });
    assert.deepEqual(data.at(-1), { v: 501 });
  },
});
