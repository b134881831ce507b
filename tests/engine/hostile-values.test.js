// Values that a host can hand over but JSON cannot: those of another realm, and those that throw when they are read.
import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { testCases, withMeta } from "../support/cases.js";

function refuse() {
  throw new Error("unreadable");
}

const trapping = (trap) => new Proxy({ v: 1 }, { [trap]: refuse });

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

/** Reading `v` from each of these as a tool's result fails. */
const UNREADABLE_RESULTS = {
  "a getter that throws": () => Object.defineProperty({}, "v", { enumerable: true, get: refuse }),
  // oxlint-disable-next-line unicorn/no-thenable -- the engine reads `then` from every result
  "a getter for `then` that throws": () => Object.defineProperty({ v: 1 }, "then", { get: refuse }),
  "a Proxy that refuses reads": () => trapping("get"),
  "a revoked Proxy": revoked,
};

const UNREADABLE_INPUTS = {
  "a getter that throws": UNREADABLE_RESULTS["a getter that throws"],
  "a Proxy that refuses reads": () => trapping("get"),
  "a Proxy that hides its keys": () => trapping("ownKeys"),
  "a Proxy that hides its prototype": () => trapping("getPrototypeOf"),
  "a revoked Proxy": revoked,
};

const TOOL_KINDS = {
  sync: (make) => withMeta({ sync: true }, () => make()),
  immediate: (make) => () => make(),
  async: (make) => async () => make(),
};

const cases = {};
for (const trace of ["off", "full"]) {
  const options = { trace };
  for (const [what, make] of Object.entries(UNREADABLE_RESULTS)) {
    for (const [kind, toolOf] of Object.entries(TOOL_KINDS)) {
      cases[`catch stops ${what}, as the result of a ${kind} tool, with trace ${trace}`] = {
        body: `with t\no.v <- t.v catch "caught"\no.l <- i.l[] as e {\nwith t as each\n.v <- each.v catch "caught"\n}`,
        input: { l: [1] },
        tools: { t: toolOf(make) },
        options,
        data: { v: "caught", l: [{ v: "caught" }] },
      };
    }
    cases[`catch stops ${what}, as what a tool throws, with trace ${trace}`] = {
      body: `with t\no <- t catch "caught"`,
      tools: { t: () => Promise.reject(make()) },
      options: { trace, logger: { error() {} } },
      data: "caught",
    };
  }

  for (const [what, make] of Object.entries(UNREADABLE_INPUTS)) {
    cases[`${what} in a batch's reply fails its own call alone, with trace ${trace}`] = {
      body: `o <- i.l[] as e {\nwith t\nt.e <- e\n.v <- t.v catch "caught"\n}`,
      input: { l: [1, 2] },
      tools: { t: withMeta({ batch: true }, async () => [make(), { v: 2 }]) },
      options,
      data: [{ v: what.includes("keys") ? 1 : "caught" }, { v: 2 }],
    };
    cases[`catch stops ${what}, inside a memoized input, with trace ${trace}`] = {
      body: `with a memoize\nwith sync memoize\na.x <- i.x\nsync.x <- i.x\no.a <- a catch 1\no.s <- sync catch 2`,
      input: { x: { inner: make() } },
      options,
      data: { a: 1, s: 2 },
      calls: {},
    };
    cases[`${what} in an input reaches a tool that does not read it, with trace ${trace}`] = {
      body: `with t\nt.x <- i.x\no <- t`,
      input: { x: { inner: make() } },
      tools: { t: async () => 1 },
      options,
      data: 1,
    };
  }

  const unreadableReplies = {
    "an item's getter throws": () => Object.defineProperty([1], 0, { get: refuse }),
    "its length cannot be read": () => new Proxy([1], { get: (_, key) => (key === "then" ? undefined : refuse()) }),
  };
  for (const [what, make] of Object.entries(unreadableReplies)) {
    cases[`catch stops a batch's reply when ${what}, with trace ${trace}`] = {
      body: `with t\no.v <- t catch "caught"\no.l <- i.l[] as e {\nwith u\n.v <- u catch "caught"\n}`,
      input: { l: [1] },
      tools: { t: withMeta({ batch: true }, async () => make()), u: withMeta({ batch: true }, () => make()) },
      options,
      data: { v: "caught", l: [{ v: "caught" }] },
    };
  }
}
testCases(cases);

const foreign = runInNewContext(`({
  l: [{ n: [1], at: new Date(5) }, { at: new Date(5), n: [1] }, { n: [1], at: new Date(6) }],
  error: new RangeError("far away"),
})`);

testCases({
  "a result that only hides its prototype can be read": {
    body: `with now\nwith later\no.now <- now.v\no.later <- later.v`,
    tools: { now: TOOL_KINDS.sync(() => trapping("getPrototypeOf")), later: async () => trapping("getPrototypeOf") },
    options: { trace: "full" },
    data: { now: 1, later: 1 },
  },
  "a trace marks what it cannot read, and keeps the rest": {
    body: `with t\nt.x <- i.x\no <- t`,
    input: { x: { ok: 1, getter: UNREADABLE_INPUTS["a getter that throws"](), proxy: revoked() } },
    tools: { t: async () => 1 },
    options: { trace: "full" },
    check: ({ traces }) =>
      assert.deepEqual(traces[0].input, { x: { ok: 1, getter: { v: "[unreadable]" }, proxy: "[unreadable]" } }),
  },
  "memoize compares another realm's data by content, with this realm's too": {
    body: `o <- i.l[] as x {\nwith a memoize\na.q <- x\n.v <- a.q.n[0]\n}`,
    input: { l: [...foreign.l, { n: [1], at: new Date(5) }] },
    data: [{ v: 1 }, { v: 1 }, { v: 1 }, { v: 1 }],
    calls: { a: 2 },
  },
  "a trace copies another realm's dates, lists and errors": {
    body: `with a\na.row <- i.l[0]\na.error <- i.error\no <- a.row.n[0]`,
    input: foreign,
    options: { trace: "full" },
    check: ({ traces }) =>
      assert.deepEqual(traces[0].input, {
        row: { n: [1], at: new Date(5) },
        error: { name: "RangeError", message: "far away" },
      }),
  },
  "another realm's Error in a batch's reply fails its call": {
    body: `with t\no <- t`,
    tools: { t: withMeta({ batch: true }, async () => [foreign.error]) },
    error: /BridgeRuntimeError: far away/,
  },
  "std takes another realm's dates and lists": {
    body: `with std.date.format\nwith std.arr.max\nmax.by = at\no <- format:max:i.l`,
    input: foreign,
    data: "1970-01-01T00:00:00.006Z",
  },
});
