// maxWork: a request is refused before it has caused much more work than the limit.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bridgeTransform } from "@bridgelang/graphql";
import { post, startYoga } from "./loopback.js";
import { documentOf, schemaOf, testEverywhere } from "./support.js";

const range = (length, make = (n) => n) => Array.from({ length }, (_, n) => make(n));
const aliases = (count, field) => range(count, (n) => `a${n}: ${field}`).join(" ");
const nested = (field, depth) => `${`${field} { `.repeat(depth)} id ${"} ".repeat(depth)}`;

const ring = { id: 1 };
ring.known = range(10, () => ring);

const network = {
  sdl: `type Query { user: User, ring: User, rows: [User!]!, grid: [[Int]], pets: [Pet], count(ids: [Int]): Int, fan: Int }
    type Mutation { ring: User, byHand: Int }
    type User { id: ID, friends: [User!]!, known: [User] }
    union Pet = Dog | Cat   type Dog { bark: Int }   type Cat { purr: Int }`,
  bridges: {
    "Query.user": "o.id = 1",
    "User.friends": "with friends o <- friends",
    "Query.ring": "with ring o <- ring",
    "Mutation.ring": "with ring o <- ring",
    "Query.rows": "with rows o <- rows",
    "Query.grid": "with grid o <- grid",
    "Query.pets": "with pets o <- pets",
    "Query.count": "o <- i.ids.length",
    "Query.fan": "with rows with a alias all <- rows[] as row { .v <- a:row } o <- all.length",
  },
  tools: {
    friends: async () => range(10, (id) => ({ id })),
    ring: async () => ring,
    rows: async () => range(1000, (id) => ({ id })),
    grid: async () => range(200, () => range(200)),
    pets: async () => range(1000, () => ({ __typename: "Dog", bark: 1 })),
  },
  options: { maxWork: 10_000 },
};

const REFUSAL = /more work than maxWork allows \(10000\)/;

const TOO_MUCH = {
  "nested bridges": [`{ user { ${nested("friends", 8)} } }`, 500],
  "data that holds itself": [`{ ring { ${nested("known", 12)} } }`, 1],
  "aliases of a list's fields": [`{ rows { ${aliases(100, "id")} } }`, 1],
  "aliases of a list": [`{ ${aliases(10, "rows { id }")} }`, 10],
  "lists of lists": ["{ grid }", 1],
  "aliases in a union's member": [`{ pets { ... on Dog { ${aliases(10, "bark")} } } }`, 1],
  "calls inside one bridge": ["{ fan }", 500],
  "one long variable for many fields": [`query ($ids: [Int]) { ${aliases(20, "count(ids: $ids)")} }`, 0],
  "fragments that fan out": [
    `{ ring { ...F0 } } fragment F5 on User { id }
    ${range(5, (n) => `fragment F${n} on User { x: known { ...F${n + 1} } y: known { ...F${n + 1} } }`).join(" ")}`,
    1,
  ],
};

testEverywhere("each way to multiply work is refused, and the next request is served", async ({ serve }) => {
  const { ask } = serve(network);
  for (const [name, [query, mostCalls]] of Object.entries(TOO_MUCH)) {
    const { result, calls } = await ask(query, { variables: { ids: range(1000) } });
    assert.ok(result.errors?.length > 0, name);
    for (const { message, extensions } of result.errors) {
      assert.match(message, REFUSAL);
      assert.equal(extensions.code, "BRIDGE_LIMIT");
    }
    assert.ok(Object.values(calls).reduce((sum, count) => sum + count, 0) <= mostCalls, name);
  }
  assert.deepEqual((await ask(`{ user { ${nested("friends", 3)} } }`)).errors, []);
  assert.deepEqual((await ask(`{ pets { ... on Dog { bark } ... on Cat { ${aliases(10, "purr")} } } }`)).errors, []);
});

testEverywhere("the count is 20 for a run or a call, and 1 for a field or an item", async ({ serve }) => {
  const errorsAt = async (maxWork) =>
    (await serve({ ...network, options: { maxWork } }).ask("{ rows { id ... on User { id } same: id } }")).errors;
  assert.deepEqual(await errorsAt(20 + 20 + 1000 * 3), []);
  assert.equal((await errorsAt(20 + 20 + 1000 * 3 - 1)).length, 1);
});

testEverywhere("no mutation starts after a refusal", async ({ serve }) => {
  const resolvers = { "Mutation.byHand": () => assert.fail("started") };
  const { errors } = await serve({ ...network, resolvers }).ask(`mutation { ring { ${nested("known", 6)} } byHand }`);
  assert.equal(errors.length, 2);
  for (const error of errors) assert.match(error, REFUSAL);
});

test("a client of Yoga reads the refusal, under the host's name for the limit", async (t) => {
  const options = { tools: network.tools, maxWork: 5000, maxWorkName: "--max-work" };
  const schema = bridgeTransform(schemaOf(network.sdl), documentOf(network.bridges), options);
  const { errors } = await post(await startYoga(t, { schema }), `{ user { ${nested("friends", 8)} } }`);
  assert.match(errors[0].message, /more work than --max-work allows \(5000\)/);
});

test("a limit that is no positive number is refused at start", () => {
  for (const maxWork of [0, -1, NaN, "100"]) {
    assert.throws(() => bridgeTransform(schemaOf(network.sdl), documentOf({}), { maxWork }), /"maxWork" must be/);
  }
});
