import assert from "node:assert/strict";
import { sleep, testCases, withMeta, wrap } from "../support/cases.js";

const LOOP = `o.rows <- i.l[] as e {\nwith batch\nbatch.v <- e\n.v <- batch.v\n}`;
const rowsOf = (...values) => values.map((v) => ({ v }));

/** A batch tool that gives its inputs back, and the `v` of each input in each real call. */
function recorder(batch = true) {
  const calls = [];
  const tool = withMeta({ batch }, async (inputs) => {
    calls.push(inputs.map(({ v }) => v));
    return inputs;
  });
  return { calls, tool };
}

testCases({
  "a loop that is a tool's only caller sends its batch without waiting": async ({ api, execute }) => {
    const { calls, tool } = recorder();
    const document = api.parseBridge(wrap(LOOP));
    const result = execute({ document, operation: "Query.q", input: { l: [1, 2] }, tools: { batch: tool } });
    assert.deepEqual(calls, [[1, 2]]);
    assert.deepEqual((await result).data, { rows: rowsOf(1, 2) });
  },
  "a loop's batch waits for a call of the same tool some promise steps later": {
    body: `with a\nwith batch as late\na.v = 3\nlate.v <- a.v\n${LOOP}\no.late <- late.v`,
    input: { l: [1, 2] },
    data: { rows: rowsOf(1, 2), late: 3 },
    calls: { a: 1, batch: 1 },
  },
  "a loop's batch waits for the same function under another name": async ({ api, execute }) => {
    const { calls, tool } = recorder();
    const document = api.parseBridge(wrap(`with twin\ntwin.v = 3\n${LOOP}\no.twin <- twin.v`));
    await execute({ document, operation: "Query.q", input: { l: [1, 2] }, tools: { batch: tool, twin: tool } });
    assert.deepEqual(calls, [[1, 2, 3]]);
  },
  "the inner loops of one outer loop share a batch": {
    body: `o <- i.l[] as l {\n.rows <- l[] as e {\nwith batch\nbatch.v <- e\n.v <- batch.v\n}\n}`,
    input: { l: [[1], [2, 3]] },
    data: [{ rows: rowsOf(1) }, { rows: rowsOf(2, 3) }],
    calls: { batch: 1 },
  },
  "loops and single calls of runs in one scope fill the same calls, in order": async ({ api, execute }) => {
    const { calls, tool } = recorder({ maxBatchSize: 4 });
    const [loop, single] = [LOOP, `with batch\nbatch.v <- i.v\no <- batch.v`].map((body) =>
      api.parseBridge(wrap(body)),
    );
    const shared = { operation: "Query.q", tools: { batch: tool }, scope: api.createRunScope() };
    const results = await Promise.all([
      execute({ ...shared, document: loop, input: { l: [1, 2] } }),
      execute({ ...shared, document: single, input: { v: 3 } }),
      execute({ ...shared, document: loop, input: { l: [4, 5] } }),
      execute({ ...shared, document: single, input: { v: 6 } }),
    ]);
    assert.deepEqual(calls, [
      [1, 2, 3, 4],
      [5, 6],
    ]);
    assert.deepEqual(
      results.map(({ data }) => data),
      [{ rows: rowsOf(1, 2) }, 3, { rows: rowsOf(4, 5) }, 6],
    );
  },
  "flushIntervalMs holds even the only caller's batch": async ({ api, execute }) => {
    const { calls, tool } = recorder({ flushIntervalMs: 5 });
    const document = api.parseBridge(wrap(LOOP));
    const result = execute({ document, operation: "Query.q", input: { l: [1] }, tools: { batch: tool } });
    assert.deepEqual(calls, []);
    assert.deepEqual((await result).data, { rows: rowsOf(1) });
  },
  "a batch tool may empty the array that it is given": {
    body: LOOP,
    input: { l: [1, 2, 3] },
    tools: { batch: withMeta({ batch: true }, (inputs) => inputs.splice(0)) },
    data: { rows: rowsOf(1, 2, 3) },
  },
  "a batch that is sent after the run's other calls have settled still times out": {
    body: `with a\nwith slow\na.v = 1\nslow.v <- a.v\no <- slow`,
    tools: { slow: withMeta({ batch: true }, (inputs) => sleep(200, inputs)) },
    options: { toolTimeoutMs: 10 },
    error: /^BridgeTimeoutError: Tool "slow" timed out after 10ms/,
  },
});
