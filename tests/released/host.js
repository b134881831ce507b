// The tools and the runs that the stored outcomes were recorded with. Changing either makes those outcomes wrong.

const tool = (bridge, fn) => Object.assign(fn, { bridge });
const byId = async (inputs) =>
  inputs.map(({ id }) => (id === 3 ? new Error("no such user") : { id, name: id === 4 ? null : `user ${id}` }));

const tools = {
  echo: async (input) => input,
  later: async (input) => input,
  fail: () => Promise.reject(new Error("down")),
  now: tool({ sync: true }, (input) => input),
  liar: tool({ sync: true }, async () => 1),
  thrower: tool({ sync: true }, () => {
    throw new Error("at once");
  }),
  cheap: tool({ cost: 0 }, async ({ id }) => id),
  capped: tool({ concurrency: 1 }, async (input) => input),
  users: tool({ batch: true }, (inputs) => byId(inputs)),
  authors: tool({ batch: { maxBatchSize: 2 } }, (inputs) => byId(inputs)),
  fetch: tool({ escape: { path: encodeURIComponent }, pinned: ["host"] }, async (input) => input),
  "geo@2.1": async () => "geo 2.1",
};

const nested = Array.from({ length: 18 }).reduce((n) => ({ n }), "found");
const rows = [
  { id: 1, name: "one", parts: [{ sku: "tea", count: 2 }, { sku: "cup" }] },
  { id: 2, parts: [{ sku: "kettle", recalled: true }] },
  { id: 3 },
  { id: null },
  { id: 5, parts: [] },
];
const request = { host: "b.example", q: 1 };
const caller = { id: 2, name: "b/c,a", cents: 1250, numbers: [1.25, 2], headers: { Accept: "text/csv" }, request };

/** Each operation has a stored module. `trace` makes the engines call sync tools the slow way. */
export const OPERATIONS = [
  { document: "first", operation: "Query.all", runs: [{ input: { n: 4, rows } }, { input: { n: 0 } }] },
  { document: "first", operation: "Query.echo", runs: [{ input: { k: 1 } }] },
  { document: "main", operation: "Query.passthrough", runs: [{ input: { k: [1] } }] },
  {
    document: "merged",
    operation: "Query.values",
    runs: [
      { input: { a: 7, b: 2, zero: 0, list: [1, 2], unit: "weight", "odd key": 1, extra: { kept: 0, won: 0 } } },
      { input: { a: "3", b: "3", zero: "set", absent: { key: { more: 1 } }, ...nested }, parent: { id: 9 } },
      { input: { absent: { key: null } } },
      { input: { absent: { key: null } }, partialSuccess: true },
    ],
  },
  {
    document: "merged",
    operation: "Query.calls",
    runs: [{ input: caller }, { input: { id: 3, cheapId: 8 }, trace: "basic" }, { input: { id: 1 } }],
  },
  { document: "merged", operation: "Query.calls", requestedFields: ["user", "api.path"], runs: [{ input: caller }] },
  { document: "merged", operation: "Query.loops", runs: [{ input: { rows } }, { input: { rows: [] } }, { input: {} }] },
  {
    document: "main",
    operation: "Query.onlyBatch",
    runs: [{ input: { rows: rows.slice(0, 2) } }, { input: { rows } }, { input: { rows }, partialSuccess: true }],
  },
  {
    document: "main",
    operation: "Mutation.background",
    runs: [{ input: { id: 1, rows, wantsName: true } }, { input: { rows } }, { input: { rows: [], wantsName: true } }],
  },
  {
    document: "merged",
    operation: "Mutation.checked",
    runs: [
      { input: { cents: 5, tenant: "north" } },
      { input: { cents: -5, tenant: "north" } },
      { input: { cents: 5 } },
      { input: { cents: 5, tenant: "north", breaks: true } },
      { input: { cents: 5, tenant: "north", breaks: true }, partialSuccess: true },
    ],
  },
].map((entry) => ({ ...entry, tools, name: entry.operation + (entry.requestedFields ? ".narrowed" : "") }));

const describeError = ({ name, kind, message, bridgeFile, bridgeLoc }) => ({
  name,
  kind,
  message,
  at: `${bridgeFile?.filename}:${bridgeLoc?.startLine}:${bridgeLoc?.startColumn}`,
});

/** JSON would drop or change these. */
const spellOut = (_, value) => (value === undefined || Number.isNaN(value) ? `<${value}>` : value);

/** What each of an operation's runs gives, as JSON data. */
export async function outcomesOf({ runs, requestedFields }, execute) {
  const outcomes = [];
  for (const run of runs) {
    const result = await execute({ tools, context: { token: "t0" }, requestedFields, ...run }).catch((error) => error);
    const outcome = result instanceof Error ? { error: describeError(result) } : { data: result.data };
    if (result.errors) outcome.errors = result.errors.map(({ path, error }) => ({ path, ...describeError(error) }));
    if (run.trace) outcome.traced = result.traces.map((entry) => entry.tool).toSorted();
    outcomes.push({ ...outcome, traceId: result.executionTraceId.toString(16) });
  }
  return JSON.parse(JSON.stringify(outcomes, spellOut));
}
