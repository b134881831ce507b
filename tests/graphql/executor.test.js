// What only some executors have: a fieldResolver, functions on the rootValue, and fragment arguments.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { setImmediate as nextTask } from "node:timers/promises";
import { bridgeTransform } from "@bridgelang/graphql";
import * as graphql17 from "graphql17";
import { post, startApollo } from "./loopback.js";
import { documentOf, ENGINES, errorsOf, executors, plain, schemaOf } from "./support.js";

const SDL = "type Query { a: Int } type Mutation { check(ok: Boolean): Int, save: String }";
const document = documentOf({
  "Mutation.check": `with later later.ok <- i.ok o <- later.ok ? 1 : panic "Denied"`,
});
const tools = { later: (input) => nextTask(input) };

for (const name of ["graphql 16", "graphql 17", "Yoga's executor"]) {
  const { graphql, prepare } = executors[name];

  describe(`a mutation without a resolver (${name})`, () => {
    for (const [way, argumentsFor] of Object.entries({
      fieldResolver: (save) => ({ fieldResolver: save }),
      rootValue: (save) => ({ rootValue: { save } }),
    })) {
      test(`is served by the ${way}, but not after a panic`, async () => {
        const schema = bridgeTransform(schemaOf(SDL, {}, graphql), document, { tools });
        let saves = 0;
        const ask = (query) => prepare(schema, graphql.parse(query))(argumentsFor(() => `saved ${++saves}`));
        assert.deepEqual(plain(await ask("mutation { check(ok: true) save }")), {
          data: { check: 1, save: "saved 1" },
        });
        const denied = await ask("mutation { check(ok: false) save again: save }");
        assert.deepEqual(errorsOf(denied), ["again: Denied", "check: Denied", "save: Denied"]);
        await nextTask();
        assert.deepEqual(plain(await ask("mutation { save }")), { data: { save: "saved 2" } });
      });
    }
  });
}

test("Apollo Server's rootValue is held back by a panic too", async (t) => {
  let saves = 0;
  const schema = bridgeTransform(schemaOf(SDL), document, { tools });
  const url = await startApollo(t, { schema, rootValue: { save: () => `saved ${++saves}` } });
  assert.deepEqual((await post(url, "mutation { check(ok: false) save }")).data, { check: null, save: null });
  assert.deepEqual((await post(url, "mutation { check(ok: true) save }")).data, { check: 1, save: "saved 1" });
});

for (const engine of ENGINES) {
  test(`a fragment argument of graphql 17 hides the operation's variable (${engine})`, async () => {
    const base = schemaOf("type Query { user: User } type User { name: String, age: Int }", {}, graphql17);
    const schema = bridgeTransform(base, documentOf({ "Query.user": `o.name = "Ada" o.age = 36` }), { engine });
    for (const selection of [
      "...F(show: true) } fragment F($show: Boolean!) on Query { user { name age @include(if: $show) } }",
      "user { name ...F(show: true) } } fragment F($show: Boolean!) on User { age @include(if: $show) }",
      "...F(show: true) } fragment F($show: Boolean!) on Query { user { name } user @include(if: $show) { age } }",
    ]) {
      const query = `query ($show: Boolean! = false) { __typename @include(if: $show) ${selection}`;
      const result = await graphql17.execute({
        schema,
        document: graphql17.parse(query, { experimentalFragmentArguments: true }),
      });
      assert.deepEqual(plain(result), { data: { user: { name: "Ada", age: 36 } } });
    }
  });
}
