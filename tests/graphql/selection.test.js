import assert from "node:assert/strict";
import { testEverywhere, testQueries } from "./support.js";

const trip = {
  sdl: `type Query { trip(id: Int): Trip }
    type Trip { flight: Int, hotel: Int, extras: Extras, unwired: Int }
    type Extras { car: Int, note: String }`,
  bridges: {
    "Query.trip": `with a with b with c
      a.v <- i.id ?? 10   b.v = 20   c.v = 30
      o.flight <- a.v   o.hotel <- b.v   o.extras { .car <- c.v   .note = "none" }`,
  },
};

const payment = {
  sdl: `type Query { payment(kind: String = "Card"): Payment, method(kind: String = "Card"): Method }
    union Payment = Card | Transfer
    interface Method { fee: Int }
    type Card implements Method { fee: Int, last4: Int }
    type Transfer implements Method { fee: Int, iban: Int }`,
  bridges: {
    blocks: `define pay { with input as i with output as o with a with b with c
      a.v = 1   b.v = 2   c.v = 3
      o.__typename <- i.kind   o.fee <- a.v   o.last4 <- b.v   o.iban <- c.v }
      bridge Query.payment with pay
      bridge Query.method with pay`,
  },
};

testQueries({
  "a field that is not selected calls no tool": {
    ...trip,
    query: "{ trip { hotel } }",
    data: { trip: { hotel: 20 } },
    calls: { b: 1 },
  },
  "the demand reaches into nested objects": {
    ...trip,
    query: "{ trip { extras { note } } }",
    data: { trip: { extras: { note: "none" } } },
    calls: {},
  },
  "two selections of one field merge into one run": {
    ...trip,
    query: "{ trip { flight } ... on Query { trip { flight ...Stay } } } fragment Stay on Trip { hotel }",
    data: { trip: { flight: 10, hotel: 20 } },
    calls: { a: 1, b: 1 },
  },
  "each alias of a bridged field has its own arguments and demand": {
    ...trip,
    query: "{ out: trip(id: 1) { hotel: flight } back: trip(id: 2) { flight extras { car } } }",
    data: { out: { hotel: 1 }, back: { flight: 2, extras: { car: 30 } } },
    calls: { a: 2, c: 1 },
  },
  "aliases of an inner object add up": {
    ...trip,
    query: "{ trip { one: extras { car } two: extras { note } } }",
    data: { trip: { one: { car: 30 }, two: { note: "none" } } },
    calls: { c: 1 },
  },
  "@skip and @include hold on fields, spreads and inline fragments": {
    ...trip,
    query: `query ($yes: Boolean!, $no: Boolean = false) { trip {
      flight @skip(if: $yes) @include(if: true)
      ...Stay @include(if: $no)
      ... @skip(if: true) { extras { car } }
      ... @include(if: $yes) { extras { note } }
    } } fragment Stay on Trip { hotel }`,
    variables: { yes: true },
    data: { trip: { extras: { note: "none" } } },
    calls: {},
  },
  "a skipped second selection of the bridged field adds nothing": {
    ...trip,
    query: `query ($yes: Boolean!) { trip { flight } trip @skip(if: $yes) { hotel } ...More @skip(if: $yes) }
      fragment More on Query { trip { extras { car } } }`,
    variables: { yes: true },
    data: { trip: { flight: 10 } },
    calls: { a: 1 },
  },
  "a variable may have the name under which graphql 17 keeps the values": {
    ...trip,
    query:
      "query ($coerced: Boolean!, $sources: Boolean!) { trip { flight @skip(if: $coerced) hotel @include(if: $sources) } }",
    variables: { coerced: true, sources: true },
    data: { trip: { hotel: 20 } },
    calls: { b: 1 },
  },
  "__typename alone demands nothing": {
    ...trip,
    query: "{ trip { __typename extras { __typename } } }",
    data: { trip: { __typename: "Trip", extras: { __typename: "Extras" } } },
    calls: {},
  },
  "a field that nothing wires demands nothing": {
    ...trip,
    query: "{ trip { unwired } }",
    data: { trip: { unwired: null } },
    calls: {},
  },
  "a forced node runs whatever is selected": {
    sdl: trip.sdl,
    bridges: { "Query.trip": "with a with b force a o.hotel <- b.v" },
    query: "{ trip { __typename } }",
    data: { trip: { __typename: "Trip" } },
    calls: { a: 1 },
  },
  "the demand passes through lists, and the selection does not change which rows come back": {
    sdl: "type Query { trips: [Trip!]! } type Trip { id: Int, flight: Int, hotel: Int }",
    bridges: {
      "Query.trips": `o <- context.rows[] as row { with a with b
        a.v <- row.n   b.v <- row.n   .id <- row.id ?? continue   .flight <- a.v   .hotel <- b.v }`,
    },
    context: { rows: [{ id: 1, n: 5 }, { n: 6 }, { id: 3, n: 7 }] },
    query: "{ trips { hotel } }",
    data: { trips: [{ hotel: 5 }, { hotel: 7 }] },
    calls: { b: 2 },
  },
  "a spread gives the selected fields that no wire names": {
    sdl: trip.sdl,
    bridges: { "Query.trip": "with a with b a.flight = 1 b.v = 2 o <- a o.hotel <- b.v" },
    query: "{ spread: trip { flight } named: trip { hotel } }",
    data: { spread: { flight: 1 }, named: { hotel: 2 } },
    calls: { a: 1, b: 1 },
  },
  "a union gets its type from a __typename wire that is not selected": {
    ...payment,
    query: "{ payment { ... on Card { last4 } } }",
    data: { payment: { last4: 2 } },
    calls: { b: 1 },
  },
  "so does an interface": {
    ...payment,
    query: `{ method(kind: "Transfer") { fee ... on Transfer { iban } } }`,
    data: { method: { fee: 1, iban: 3 } },
    calls: { a: 1, c: 1 },
  },
  "a fragment on an interface applies to the members of a union": {
    ...payment,
    query: "{ payment { ... on Method { fee } } }",
    data: { payment: { fee: 1 } },
    calls: { a: 1 },
  },
  "a type condition that cannot hold demands nothing": {
    sdl: `${payment.sdl} extend type Query { card: Card }`,
    bridges: { blocks: `${payment.bridges.blocks} bridge Query.card with pay` },
    query: "{ card { ... on Method { fee ... on Transfer { iban } } } }",
    data: { card: { fee: 1 } },
    calls: { a: 1 },
  },
});

testEverywhere("one parsed query follows its variables from request to request", async ({ serve }) => {
  const { ask } = serve(trip);
  const query = "query ($fly: Boolean!) { trip { flight @include(if: $fly) hotel @skip(if: $fly) } }";
  for (const fly of [true, false, true, false]) {
    const { data, calls } = await ask(query, { variables: { fly } });
    assert.deepEqual(data.trip, fly ? { flight: 10 } : { hotel: 20 });
    assert.deepEqual(calls, fly ? { a: 1 } : { b: 1 });
  }
});

testEverywhere("one parsed query follows the variables that merge its fields", async ({ serve }) => {
  const { ask } = serve(trip);
  const query = "query ($stay: Boolean!) { trip { flight } ... @include(if: $stay) { trip { hotel } } }";
  for (const stay of [false, true, false, true]) {
    const { data, calls } = await ask(query, { variables: { stay } });
    assert.deepEqual(data.trip, stay ? { flight: 10, hotel: 20 } : { flight: 10 });
    assert.deepEqual(calls, stay ? { a: 1, b: 1 } : { a: 1 });
  }
});
