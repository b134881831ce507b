import assert from "node:assert/strict";
import { test } from "node:test";
import { bridgeTransform } from "@bridgelang/graphql";
import { printSchema } from "graphql";
import { documentOf, schemaOf, testEverywhere } from "./support.js";

const LONG = 9007199254740993n;
const echo = {
  sdl: `scalar JSON   scalar BigInt @specifiedBy(url: "https://spec.openapis.org/registry/format/int64")
    directive @note(on: Filter) on FIELD
    input Filter { ids: [BigInt!], inner: Filter }
    type Query { json(v: JSON): JSON, int(v: BigInt = 5): BigInt, ids(v: Filter): [BigInt] }`,
  bridges: {
    "Query.json": "with a a.v <- i.v o <- a.v",
    "Query.int": "with a a.v <- i.v o <- a.v",
    "Query.ids": "with a a.v <- i.v.inner.ids o <- a.v",
  },
};

testEverywhere("a scalar with no implementation keeps every digit, in and out", async ({ serve }) => {
  const { ask, log } = serve(echo);
  const { data } = await ask(`{ json(v: { a: [${LONG}, 7, 1.5, "x"] }) }`);
  assert.deepEqual(log[0].input.v.a, [LONG, 7, 1.5, "x"]);
  assert.deepEqual(data.json, { a: [`${LONG}`, 7, 1.5, "x"] });
});

testEverywhere("an int64 takes an integer or its digits", async ({ serve }) => {
  const { ask, log } = serve(echo);
  const query = `query ($v: BigInt!) { int ids(v: { inner: { ids: [$v, "12", ${LONG}] } }) }`;
  const { data } = await ask(query, { variables: { v: `-${LONG}` } });
  assert.deepEqual(log[1].input.v, [-LONG, 12, LONG]);
  assert.deepEqual(data, { int: 5, ids: [`-${LONG}`, 12, `${LONG}`] });
});

test("an int64 refuses anything else, and a number that may have been rounded", () => {
  const int64 = bridgeTransform(schemaOf(echo.sdl), documentOf({})).getType("BigInt");
  for (const value of [2 ** 53, 1.5, "1e3", "", true, {}, "1".repeat(21)]) {
    assert.throws(() => int64.parseValue(value), /Expected an integer/);
  }
});

test("the schema prints as before, and a scalar of the host's is left alone", () => {
  const base = schemaOf(echo.sdl);
  base.getType("JSON").serialize = String;
  const schema = bridgeTransform(base, documentOf({}));
  assert.equal(printSchema(schema), printSchema(base));
  assert.equal(schema.getType("JSON"), base.getType("JSON"));
  assert.equal(base.getType("BigInt").parseValue("x"), "x");
});
