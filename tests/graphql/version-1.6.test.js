// What version 1.6 adds, as demand and as errors.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bridgeTransform } from "@bridgelang/graphql";
import { post, startYoga } from "./loopback.js";
import { documentOf, plain, schemaOf, testEverywhere } from "./support.js";

const version = "1.6";
const extensionsOf = ({ errors }) => plain(errors.map(({ extensions }) => extensions));

const BOX = "type Query { box: Box } type Box { got: JSON } scalar JSON";
const boxBody = `with a with b with c o <- { x: a(v: 1).v, xs: b(v: [1, 2]).v, yes: c(v: true).v }`;

/** A nested bridge's body, what it gives, and the tools behind the wires of its parent that it must demand. */
const PARENT_READS = {
  "o <- [parent.x, ...parent.xs]": [[1, 1, 2], "ab"],
  'o <- { k: parent.x, ["n{parent.yes}"]: 0 }': [{ k: 1, ntrue: 0 }, "ac"],
  "o <- arr.sum(parent.xs)": [3, "b"],
  "o <- parent.xs[] as (n, at) where n > parent.x => n + at": [[3], "ab"],
  "o <- parent.x in parent.xs": [true, "ab"],
  'require parent.yes else throw "no"   o = 0': [0, "c"],
  'require true else throw { message: "no", details: parent.xs }   o = 0': [0, "b"],
  "with later later.v <- parent.x force later when parent.yes   o = 0": [0, "ac"],
  "alias first <- parent.x with later after first later.v = 5 o <- later.v": [5, "a"],
  "with down o <- down.v catch e => parent.x": [1, "a"],
  "o <- twice(n: parent.x)": [2, "a"],
  "o <- { ...parent }": [{ x: 1, xs: [1, 2], yes: true }, "abc"],
};

testEverywhere("a nested bridge demands what it reads of its parent through each construct", async ({ serve }) => {
  for (const [body, [got, tools]] of Object.entries(PARENT_READS)) {
    const bridges = {
      version,
      blocks: "define twice { output <- input.n * 2 }",
      "Query.box": boxBody,
      "Box.got": `with parent ${body}`,
    };
    const { data, errors, calls } = await serve({ sdl: BOX, bridges }).ask("{ box { got } }");
    const called = ["a", "b", "c"].filter((name) => calls[name]).join("");
    assert.deepEqual([data, errors, called], [{ box: { got } }, [], tools], body);
  }
});

testEverywhere("objects are as lazy as path blocks, and fail entry by entry", async ({ serve }) => {
  const { ask } = serve({
    sdl: "type Query { rows: [Row] } type Row { id: Int, inner: [Inner] } type Inner { cheap: Int, dear: Int, lost: Int }",
    bridges: {
      version,
      "Query.rows": `with a with down
        o <- [1, 2][] as n => { id: n, inner: [n > 1 ? { cheap: n, dear: a(v: n).v, lost: down.v } : null] }`,
    },
  });
  const cheap = await ask("{ rows { inner { cheap } } }");
  assert.deepEqual([cheap.data.rows, cheap.calls], [[{ inner: [null] }, { inner: [{ cheap: 2 }] }], {}]);
  const dear = await ask("{ rows { inner { dear lost } } }");
  assert.deepEqual(dear.data.rows[1].inner, [{ dear: 2, lost: null }]);
  assert.deepEqual(dear.errors, ["rows.1.inner.0.lost: service down"]);
});

const shop = {
  sdl: `type Query { order: Order, plain: Int, coded: Int, again: Int }
    type Order { total: Int, stock: Int, why: String, passedOn: Int, hidden: Int }`,
  bridges: {
    version,
    "Query.plain": `o <- throw { message: "Plain" }`,
    "Query.coded": `with big require false else throw { message: "No", code: "FORBIDDEN", status: 403, details: { id: big } } o = 1`,
    "Query.again": "with depot o <- depot.n catch e => throw e",
    "Query.order": `with depot o.total <- throw { message: "Unpriced", code: "NO_PRICE", status: 409 }   o.stock <- depot.n`,
    "Order.why": `with parent alias total <- parent.total catch e => "{e.kind} {e.code} {e.status}"
      alias stock <- parent.stock catch e => "{e.kind} {e.code} {e.status}"   o <- "{total}, {stock}"`,
    "Order.passedOn": "with parent o <- parent.total catch e => throw e",
    "Order.hidden": "with parent o <- parent.stock catch e => throw e",
  },
  tools: {
    big: () => 2n ** 60n,
    depot: () => Promise.reject(Object.assign(new Error("db-1 refused"), { code: "EDOWN", status: 503 })),
  },
};

testEverywhere("a throw's code, status and details are its extensions", async ({ serve }) => {
  const { ask } = serve(shop);
  assert.deepEqual(extensionsOf((await ask("{ plain }")).result), [{ code: "BRIDGE_THROW" }]);
  assert.deepEqual(extensionsOf((await ask("{ coded }")).result), [
    { code: "FORBIDDEN", status: 403, details: { id: "1152921504606846976" } },
  ]);
  for (const field of ["total", "passedOn"]) {
    assert.deepEqual(extensionsOf((await ask(`{ order { ${field} } }`)).result), [{ code: "NO_PRICE", status: 409 }]);
  }
});

testEverywhere("a nested bridge catches its parent's failure with its kind, code and status", async ({ serve }) => {
  const { data } = await serve(shop).ask("{ order { why } }");
  assert.equal(data.order.why, "throw NO_PRICE 409, tool EDOWN 503");
});

test("what `throw e` raises again stays masked", async (t) => {
  const schema = bridgeTransform(schemaOf(shop.sdl), documentOf(shop.bridges), { tools: shop.tools });
  const reply = await post(await startYoga(t, { schema }), "{ again order { hidden } }");
  assert.deepEqual(
    reply.errors.map(({ message }) => message),
    ["Unexpected error.", "Unexpected error."],
  );
  assert.doesNotMatch(JSON.stringify(reply), /db-1|EDOWN|503/);
});

testEverywhere(
  "a missing tool or an unknown input fails its own field, before any call",
  async ({ serve, graphql }) => {
    const warnings = [];
    const { ask } = serve({
      sdl: "type Query { lacking: Pair, misspelt: Pair, fine: Int } type Pair { safe: Int, other: Boolean }",
      bridges: {
        version,
        "Query.lacking": "with a with absent o <- { safe: a(v: 1).v, other: absent.v catch false }",
        "Query.misspelt": "with a o <- { safe: a(v: 1).v, other: arr.includes([1], search: 1) }",
        "Query.fine": "o = 1",
      },
      options: { logger: { warn: ({ severity, code }) => warnings.push(`${severity} ${code}`) } },
    });
    assert.deepEqual(new Set(warnings), new Set(["error unknown-input", "error unknown-tool"]));
    const { data, errors, calls, result } = await ask("{ fine lacking { safe } misspelt { safe } }");
    assert.deepEqual([data, calls], [{ fine: 1, lacking: null, misspelt: null }, {}]);
    assert.match(errors.join(), /^lacking: .*"absent".*,misspelt: .*"search"/);
    for (const { originalError } of result.errors) assert.ok(!(originalError instanceof graphql.GraphQLError));
  },
);
