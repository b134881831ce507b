// Where a bridge can stand, and how it lives beside other bridges and hand-written resolvers.
import assert from "node:assert/strict";
import { testEverywhere, testQueries } from "./support.js";

const customers = {
  sdl: `type Query { customers: [Customer] }
    type Customer { id: Int, region: Int, rank: Int, account: Account }
    type Account { balance: Int, currency: Int, limits: Limits }
    type Limits { daily: Int, local: Int }`,
  bridges: {
    "Query.customers": `o <- context.rows[] as row { with a with b
      a.v <- row.id + 10   b.v <- row.id + 20   .id <- row.id   .region <- a.v   .rank <- b.v }`,
    "Customer.account": `with parent as p with many
      many.v <- p.id * 100   o.balance <- many.v   o.currency <- p.region`,
    "Account.limits": "with parent as p o.daily <- p.balance / 2 o.local <- p.currency",
  },
  context: { rows: [{ id: 1 }, { id: 2 }] },
};

const person = {
  sdl: `type Query { person: Person, version: Int }
    type Person { given: String, family: String, photo: String, name: String, home: Home }
    type Home { city: String, zip: String, label: String }`,
  bridges: {
    "Query.person": `with a with b with down   a.v = "Lovelace"   b.v = "London"
      o.given = "Ada"   o.family <- a.v   o.photo <- down.url   o.home { .city <- b.v   .zip = "W1" }`,
  },
  resolvers: {
    "Query.version": () => 3,
    "Person.name": ({ given, family, photo }) => `${given} ${family} ${photo}`,
    "Home.label": ({ city, zip }) => `${zip} ${city}`,
  },
};

const pet = {
  sdl: "type Query { pet: Pet } union Pet = Dog | Cat type Dog { name: String } type Cat { name: String }",
  bridges: { "Query.pet": `with down o.name = "Tom" o.purrs = true o.vet <- down.v` },
  query: "{ pet { __typename ... on Cat { name } } }",
  data: { pet: { __typename: "Cat", name: "Tom" } },
};

testQueries({
  "arguments are the input, with their defaults and input objects": {
    sdl: "type Query { find(where: Where!, limit: Int = 5): String } input Where { tags: [String!]! }",
    bridges: { "Query.find": `o <- "{i.where.tags[-1]} {i.limit} {i.where}"` },
    query: `{ find(where: { tags: ["x", "y"] }) }`,
    data: { find: 'y 5 {"tags":["x","y"]}' },
  },
  "root types may have any name": {
    sdl: "schema { query: Reads, mutation: Writes } type Reads { n: Int } type Writes { add(n: Int): Reads }",
    bridges: { "Writes.add": "o.base <- i.n", "Reads.n": "with parent as p o <- p.base + 1" },
    query: "mutation { add(n: 4) { n } }",
    data: { add: { n: 5 } },
  },
  "a rootValue is neither the result nor the parent": {
    sdl: "type Query { n: Int }",
    bridges: { "Query.n": "with parent as p o <- p?.n ?? 1" },
    rootValue: { n: 2 },
    query: "{ n }",
    data: { n: 1 },
  },
  "a field without a bridge still reads the rootValue": {
    sdl: "type Query { n: Int, value: Int }",
    bridges: { "Query.n": "o = 1" },
    rootValue: { value: 2 },
    query: "{ n value }",
    data: { n: 1, value: 2 },
  },
  "a nested bridge gets the parent paths that it reads, and its calls make one batch": {
    ...customers,
    query: "{ customers { account { balance } } }",
    data: { customers: [{ account: { balance: 100 } }, { account: { balance: 200 } }] },
    calls: { many: 1 },
  },
  "what a nested bridge reads of its parent depends on its own selection": {
    ...customers,
    query: "{ customers { account { currency } } }",
    data: { customers: [{ account: { currency: 11 } }, { account: { currency: 12 } }] },
    calls: { a: 2 },
  },
  "a demand passes up through two nested bridges": {
    ...customers,
    query: "{ customers { account { limits { local } } } }",
    data: { customers: [{ account: { limits: { local: 11 } } }, { account: { limits: { local: 12 } } }] },
    calls: { a: 2 },
  },
  "and what the innermost does not select is not demanded of the outermost": {
    ...customers,
    query: "{ customers { account { limits { daily } } } }",
    data: { customers: [{ account: { limits: { daily: 50 } } }, { account: { limits: { daily: 100 } } }] },
    calls: { many: 1 },
  },
  "a nested bridge may read keys that the schema lacks, through a define, an index or a computed key": {
    sdl: "type Query { box: Box } type Box { first: Int, count: Int, pick(key: String): Int }",
    bridges: {
      blocks: "define size { with input as i with output as o o <- i.in.length }",
      "Query.box": "o.items <- context.items[] as it { .n <- it } o.prices { .small = 1 .large = 9 }",
      "Box.first": "with parent as p o <- p.items[0].n",
      "Box.count": "with parent as p with size o <- size:p.items",
      "Box.pick": "with parent as p o <- p.prices[i.key]",
    },
    context: { items: [7, 8] },
    query: `{ x: box { first } y: box { count } z: box { pick(key: "large") } }`,
    data: { x: { first: 7 }, y: { count: 2 }, z: { pick: 9 } },
  },
  "a nested bridge hangs on what a hand-written resolver gives": {
    ...customers,
    bridges: { "Customer.account": customers.bridges["Customer.account"] },
    resolvers: { "Query.customers": () => [{ id: 3 }, Promise.resolve({ id: 4 })] },
    query: "{ customers { account { balance } } }",
    data: { customers: [{ account: { balance: 300 } }, { account: { balance: 400 } }] },
    calls: { many: 1 },
  },
  "a hand-written resolver gets every wire of its object, with null for an unselected one that failed": {
    ...person,
    query: "{ version person { name } }",
    data: { version: 3, person: { name: "Ada Lovelace null" } },
  },
  "the same holds without partialSuccess": {
    ...person,
    options: { partialSuccess: false },
    query: "{ person { name } }",
    data: { person: { name: "Ada Lovelace null" } },
  },
  "a failure that is selected beside a hand-written resolver is still reported": {
    ...person,
    query: "{ person { name photo } }",
    data: { person: { name: "Ada Lovelace null", photo: null } },
    errors: ["person.photo: service down"],
  },
  "and fails the whole field without partialSuccess": {
    ...person,
    options: { partialSuccess: false },
    query: "{ person { name photo } }",
    data: { person: null },
    errors: ["person: service down"],
  },
  "a hand-written resolver widens only its own object": {
    ...person,
    query: "{ person { home { label } } }",
    data: { person: { home: { label: "W1 London" } } },
    calls: { b: 1 },
  },
  "a hand-written resolver that is not selected widens nothing": {
    ...person,
    query: "{ person { given } }",
    data: { person: { given: "Ada" } },
    calls: {},
  },
  "a hand-written resolveType sees every wire": {
    ...pet,
    resolvers: { "Pet.resolveType": ({ purrs, vet }) => (purrs && vet === null ? "Cat" : "Dog") },
  },
  "a hand-written isTypeOf sees every wire": {
    ...pet,
    resolvers: { "Dog.isTypeOf": ({ purrs }) => !purrs, "Cat.isTypeOf": ({ purrs, vet }) => purrs && vet === null },
  },
  "context is the whole GraphQL context": {
    sdl: "type Query { who: String }",
    bridges: { "Query.who": `o <- "{context.user} {context.token}"` },
    context: { user: "ada", token: "t0" },
    query: "{ who }",
    data: { who: "ada t0" },
  },
  "contextMapper decides what a bridge can read, and resolvers keep all of it": {
    sdl: "type Query { who: String, token: String }",
    bridges: { "Query.who": `o <- "{context.name}/{context.token}"` },
    resolvers: { "Query.token": (_, __, { token }) => token },
    options: { contextMapper: ({ user }) => ({ name: user }) },
    context: { user: "ada", token: "t0" },
    query: "{ who token }",
    data: { who: "ada/", token: "t0" },
  },
  "a hand-written mutation does not depend on contextMapper": {
    sdl: "type Query { who: String } type Mutation { logIn: String }",
    bridges: { "Query.who": "o <- context.name" },
    resolvers: { "Mutation.logIn": () => "welcome" },
    options: { contextMapper: ({ user }) => ({ name: user.name }) },
    query: "mutation { logIn }",
    data: { logIn: "welcome" },
  },
});

testEverywhere("a nested bridge over 100 objects makes one batch call", async ({ serve }) => {
  const { ask, log } = serve(customers);
  const rows = Array.from({ length: 100 }, (_, id) => ({ id }));
  const { data } = await ask("{ customers { account { balance } } }", { context: { rows } });
  assert.deepEqual(
    data.customers.map(({ account }) => account.balance),
    rows.map(({ id }) => id * 100),
  );
  assert.deepEqual(
    log.map(({ name, input }) => [name, input.length]),
    [["many", 100]],
  );
});
