import assert from "node:assert/strict";
import { asBatch, heldTool, plain, testEverywhere, testQueries } from "./support.js";

const invoice = {
  sdl: `scalar JSON
    type Query { invoice: Invoice, strict: Invoice!, other: Int }
    type Invoice { id: Int, total: Int, due: Int!, meta: JSON, lines: [Line], firm: [Line!], tax: Int }
    type Line { sku: String, price: Int, sure: Int! }`,
  bridges: {
    blocks: `define bill { with output as o with down
      alias lines <- context.lines
      o.id = 7   o.total <- down.total   o.due <- down.due   o.meta { .kind = "bill"  .deep.er <- down.v }
      o.lines <- lines[] as line {
        .sku <- line.sku   .price <- line.price ?? throw "{line.sku} has no price"   .sure <- line.price ?? throw "unsure" }
      o.firm <- lines[] as line { .sure <- line.price ?? throw "unsure" } }
      bridge Query.invoice with bill
      bridge Query.strict with bill`,
    "Query.other": "o = 1",
    "Invoice.tax": "with parent as p o <- p.total / 10",
  },
  context: { lines: [{ sku: "pen", price: 3 }, { sku: "ink" }] },
};

testQueries({
  "a failure costs only its own field": {
    ...invoice,
    query: "{ other invoice { id total } }",
    data: { other: 1, invoice: { id: 7, total: null } },
    errors: ["invoice.total: service down"],
  },
  "a path goes through aliases and list indexes": {
    ...invoice,
    query: "{ bill: invoice { rows: lines { sku cost: price again: price } } }",
    data: {
      bill: {
        rows: [
          { sku: "pen", cost: 3, again: 3 },
          { sku: "ink", cost: null, again: null },
        ],
      },
    },
    errors: ["bill.rows.1.again: ink has no price", "bill.rows.1.cost: ink has no price"],
    check({ result }) {
      for (const error of result.errors) assert.deepEqual({ ...error.extensions }, { code: "BRIDGE_THROW" });
      assert.doesNotMatch(JSON.stringify(result), /<-|throw|test\.bridge/);
    },
  },
  "null bubbles from a non-null field to its object": {
    ...invoice,
    query: "{ other invoice { id due } }",
    data: { other: 1, invoice: null },
    errors: ["invoice.due: service down"],
  },
  "null bubbles to an element, or to the list when elements are non-null": {
    ...invoice,
    query: "{ invoice { lines { sure } firm { sure } } }",
    data: { invoice: { lines: [{ sure: 3 }, null], firm: null } },
    errors: ["invoice.firm.1.sure: unsure", "invoice.lines.1.sure: unsure"],
  },
  "null bubbles to the top": {
    ...invoice,
    query: "{ strict { due } }",
    data: null,
    errors: ["strict.due: service down"],
  },
  "a failure inside a JSON scalar fails that field": {
    ...invoice,
    query: "{ invoice { id meta } }",
    data: { invoice: { id: 7, meta: null } },
    errors: ["invoice.meta: service down"],
  },
  "so does one inside a bridged field that is a JSON scalar, or in one of a list of them": {
    sdl: "scalar JSON type Query { one: JSON, all: [JSON] }",
    bridges: {
      "Query.one": "with down o.fine = 1 o.lost <- down.v",
      "Query.all": `o <- context.lines[] as line { .price <- line.price ?? throw "none" }`,
    },
    context: invoice.context,
    query: "{ one all }",
    data: { one: null, all: [{ price: 3 }, null] },
    errors: ["all.1: none", "one: service down"],
  },
  "a nested bridge fails where it reads a failed part of its parent": {
    ...invoice,
    query: "{ invoice { id tax } }",
    data: { invoice: { id: 7, tax: null } },
    errors: ["invoice.tax: service down"],
  },
  "a nested bridge can catch that failure, and otherwise passes its code on": {
    sdl: "type Query { cart: Cart } type Cart { safe: Int, bold: Int }",
    bridges: {
      "Query.cart": `o.sum <- throw "no sum"`,
      "Cart.safe": "with parent as p o <- p.sum catch 0",
      "Cart.bold": "with parent as p o <- p.sum",
    },
    query: "{ cart { safe bold } }",
    data: { cart: { safe: 0, bold: null } },
    errors: ["cart.bold: no sum"],
    check: ({ result }) => assert.equal(result.errors[0].extensions.code, "BRIDGE_THROW"),
  },
  "a hand-written resolver does not run when the wire to its own field failed": {
    ...invoice,
    resolvers: { "Invoice.total": ({ total }) => total + 1 },
    query: "{ invoice { total } }",
    data: { invoice: { total: null } },
    errors: ["invoice.total: service down"],
  },
  "a failed __typename fails its object": {
    sdl: "type Query { pet: Pet } union Pet = Dog type Dog { age: Int }",
    bridges: { "Query.pet": "with down o.__typename <- down.kind o.age = 1" },
    query: "{ pet { ... on Dog { age } } }",
    data: { pet: null },
    errors: ["pet: service down"],
  },
  "an Error in a batch's reply fails one object's field": {
    sdl: "type Query { users: [User] } type User { plan: String }",
    bridges: { "User.plan": "with parent as p with plans plans.id <- p.id o <- plans" },
    resolvers: { "Query.users": () => [{ id: 1 }, { id: 2 }] },
    tools: { plans: asBatch(async (inputs) => inputs.map(({ id }) => (id === 1 ? new Error("unknown") : "pro"))) },
    query: "{ users { plan } }",
    data: { users: [{ plan: null }, { plan: "pro" }] },
    errors: ["users.0.plan: unknown"],
  },
  "without partialSuccess the bridged field fails whole": {
    ...invoice,
    options: { partialSuccess: false },
    query: "{ other invoice { id lines { price } } }",
    data: { other: 1, invoice: null },
    errors: ["invoice: ink has no price"],
    check: ({ result }) => assert.equal(result.errors[0].extensions.code, "BRIDGE_THROW"),
  },
  "a panic gives none of its field's data": {
    sdl: "type Query { vault: Vault } type Vault { gold: Int, allowed: Boolean }",
    bridges: { "Query.vault": `o.gold = 9 o.allowed <- context.admin ?? panic "Not for you"` },
    query: "{ vault { gold allowed } }",
    data: { vault: null },
    errors: ["vault: Not for you"],
    check: ({ result }) => assert.deepEqual({ ...result.errors[0].extensions }, { code: "BRIDGE_PANIC" }),
  },
  "an operation that cannot run fails its own field, without its source": {
    sdl: "type Query { loop: Int, unknown: Int, fine: Int }",
    bridges: {
      "Query.loop": "with a with b a.v <- b.v b.v <- a.v o <- a.v",
      "Query.unknown": "with absent o <- absent.v",
      "Query.fine": "with later later.v = 1 o <- later.v",
    },
    query: "{ fine loop unknown }",
    data: { fine: 1, loop: null, unknown: null },
    errors: ["loop: Circular dependency detected: a -> b -> a", 'unknown: No tool found for "absent"'],
    check: ({ result }) => assert.doesNotMatch(JSON.stringify(result), /BRIDGE_|<-/),
  },
  "maxDepth is passed on": {
    ...invoice,
    options: { maxDepth: 0 },
    query: "{ invoice { lines { sku } } }",
    data: { invoice: null },
    errors: ["invoice: Array mappings are nested 1 deep, but maxDepth is 0"],
  },
});

const call = { sdl: "type Query { whole: Int, part: Part } type Part { n: Int }" };
call.bridges = { "Query.whole": "with api o <- api.n", "Query.part": "with api o.n <- api.n" };

testEverywhere("a GraphQLError from a tool passes unchanged", async ({ serve, graphql }) => {
  const refusal = new graphql.GraphQLError("Log in first", { extensions: { code: "UNAUTHENTICATED", retry: false } });
  const { ask } = serve({ ...call, tools: { api: () => Promise.reject(refusal) } });
  const { result, errors } = await ask("{ whole part { n } }");
  assert.deepEqual(errors, ["part.n: Log in first", "whole: Log in first"]);
  for (const error of result.errors) {
    assert.equal(error.originalError, refusal);
    assert.deepEqual(plain(error).extensions, { code: "UNAUTHENTICATED", retry: false });
  }
});

testEverywhere("any other failure stays an ordinary error, and is logged", async ({ serve, graphql }) => {
  const fault = Object.assign(new Error("socket hang up"), { extensions: { host: "db-1" } });
  const logged = [];
  const { ask } = serve({
    ...call,
    tools: { api: () => Promise.reject(fault) },
    options: { logger: { error: ({ err }) => logged.push(err) } },
  });
  const { result } = await ask("{ whole part { n } }");
  assert.equal(result.errors.length, 2);
  assert.equal(logged.length, 2);
  for (const error of result.errors) {
    assert.ok(!(error.originalError instanceof graphql.GraphQLError));
    assert.equal(error.originalError.cause, fault);
    assert.equal(plain(error).extensions, undefined);
  }
});

testEverywhere("toolTimeoutMs fails the field and aborts its call", async ({ serve }) => {
  const held = heldTool();
  const { ask } = serve({ ...call, tools: { api: held.tool }, options: { toolTimeoutMs: 5 } });
  const { errors } = await ask("{ part { n } }");
  assert.deepEqual(errors, ['part.n: Tool "api" timed out after 5ms']);
  await held.aborted;
});
