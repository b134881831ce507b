import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { bridgeTransform } from "@bridgelang/graphql";
import { compileQuery } from "graphql-jit";
import { createYoga } from "graphql-yoga";
import * as graphql16 from "graphql";
import * as graphql17 from "graphql17";
import { documentOf, ENGINES, errorsOf, plain, schemaOf } from "./support.js";

const SDL = `schema { query: Query, subscription: Live }
  type Query { n: Int } type Live { tick: Tick } type Tick { n: Int, double: Int }`;

const subscribers = {
  "graphql 16": [graphql16, graphql16.subscribe],
  "graphql 17": [graphql17, graphql17.subscribe],
  "graphql-jit": [graphql16, ({ schema, document }) => compileQuery(schema, document).subscribe(undefined, {}, {})],
  "Yoga's executor": [
    graphql16,
    (args) => createYoga({ schema: args.schema, maskedErrors: false }).getEnveloped({}).subscribe(args),
  ],
};

const doubling = (factor) =>
  documentOf({ "Tick.double": `with parent as p o <- p.n == 2 ? panic "Not two" : p.n * ${factor}` });

function ticking(graphql) {
  const schema = schemaOf(SDL, {}, graphql);
  // One object for every event, as a feed of changes to one record sends.
  const event = { tick: { n: 0 } };
  schema.getSubscriptionType().getFields().tick.subscribe = async function* () {
    while (++event.tick.n <= 3) yield event;
  };
  return schema;
}

test("a bridge on a subscription field is refused at start, by name", () => {
  assert.throws(() => bridgeTransform(ticking(graphql16), documentOf({ "Live.tick": "o.n = 1" })), {
    message: /^Cannot bridge Live\.tick: it is a subscription field/,
  });
});

for (const [name, [graphql, subscribe]] of Object.entries(subscribers)) {
  for (const engine of ENGINES) {
    const start = (documentOrRouter) =>
      subscribe({
        schema: bridgeTransform(ticking(graphql), documentOrRouter, { engine }),
        document: graphql.parse("subscription { tick { double } }"),
        contextValue: {},
      });

    async function eventsOf(documentOrRouter) {
      const events = [];
      for await (const result of await start(documentOrRouter))
        events.push(plain(result.data).tick.double ?? errorsOf(result));
      return events;
    }

    describe(`${name}, ${engine}`, () => {
      test("each event is a request of its own, so a panic ends only that one", async () => {
        assert.deepEqual(await eventsOf(doubling(2)), [2, ["tick.double: Not two"], 6]);
      });

      test("a router is asked for each event", async () => {
        let asked = 0;
        assert.deepEqual(await eventsOf(() => doubling(10 ** asked++)), [10, ["tick.double: Not two"], 3000]);
      });

      test("a routed bridge on a subscription field refuses the subscription", async () => {
        const result = await start(() => documentOf({ "Live.tick": "o.n = 1" }));
        assert.match(result.errors[0].message, /^Cannot bridge Live\.tick/);
      });
    });
  }
}
