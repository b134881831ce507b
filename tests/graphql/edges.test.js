import assert from "node:assert/strict";
import { test } from "node:test";
import { bridgeTransform, checkBridgeSchema } from "@bridgelang/graphql";
import { graphql } from "graphql";
import { documentOf, plain, schemaOf } from "./support.js";

const SDL = "type Query { user: User } type User { id: ID! }";

test("a bridge with no wires is warned of a non-null field, and one that passes a value on is not", () => {
  const messagesOf = (body) =>
    checkBridgeSchema(documentOf({ "Query.user": body }), schemaOf(SDL)).map(({ message }) => message);
  assert.deepEqual(messagesOf(""), ["Nothing in Query.user wires the non-null field User.id."]);
  assert.deepEqual(messagesOf("o <- context.user"), []);
});

test("a request is traced without harm when its context is no object", async () => {
  const schema = bridgeTransform(schemaOf(SDL), documentOf({ "Query.user": "o.id = 1" }), { trace: "basic" });
  for (const contextValue of [undefined, null, "text"]) {
    assert.deepEqual(plain(await graphql({ schema, source: "{ user { id } }", contextValue })), {
      data: { user: { id: "1" } },
    });
  }
});
