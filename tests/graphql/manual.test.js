import assert from "node:assert/strict";
import { test } from "node:test";
import { bridgeTransform, checkBridgeSchema, parseBridge } from "@bridgelang/bridge";
import { graphql } from "graphql";
import { createSchema } from "graphql-yoga";
import { readPage } from "../docs/pages.js";
import { post, startYoga } from "./loopback.js";
import { ENGINES, plain } from "./support.js";

const { blocks } = readPage("docs/graphql.md");
const firstBlock = (language) => blocks.find(({ info }) => info[0] === language).text;

for (const engine of ENGINES) {
  test(`the manual's first schema and file fit, and serve under Yoga (${engine})`, async (t) => {
    const resolvers = { User: { name: ({ name }) => name.toUpperCase() } };
    const document = parseBridge(firstBlock("bridge"));
    const typeDefs = firstBlock("graphql");
    assert.deepEqual(checkBridgeSchema(document, createSchema({ typeDefs })), []);

    const tools = {
      users: async () => ({ name: "Ada" }),
      billing: async () => ({ credit: 5 }),
      ordersByUser: async ({ userId }) => [{ id: `${userId}-1`, cents: 250 }],
    };
    const schema = bridgeTransform(createSchema({ typeDefs, resolvers }), document, { engine, tools });
    assert.deepEqual(
      await post(await startYoga(t, { schema }), "{ user(id: 7) { name credit orders { id total } } }"),
      {
        data: { user: { name: "ADA", credit: 5, orders: [{ id: "7-1", total: 2.5 }] } },
      },
    );
  });
}

test("the manual's check in a bridge holds whatever is selected", async () => {
  const { text } = blocks.find(({ heading, info }) => heading === "Authorisation" && info[0] === "bridge");
  const document = parseBridge(`${text}
    bridge Query.user { output <- { id: 7, isPrivate: input.isPrivate, email: "ada@example.com" } }`);
  const typeDefs = "type Query { user(isPrivate: Boolean): User } type User { email: String }";
  const schema = bridgeTransform(createSchema({ typeDefs }), document);
  const source =
    "{ open: user(isPrivate: false) { email } closed: user(isPrivate: true) { email } unknown: user { email } }";
  const emailsFor = async (userId) =>
    Object.values(plain((await graphql({ schema, source, contextValue: { userId } })).data)).map(({ email }) => email);
  assert.deepEqual(await emailsFor(undefined), ["ada@example.com", null, null]);
  assert.deepEqual(await emailsFor(7), Array(3).fill("ada@example.com"));
});
