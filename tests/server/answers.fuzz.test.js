// Random queries over random data, sent three times: to be run by graphql-js, to be compiled, and to run compiled.
// Each answer is held against graphql-js alone, on the same bridges.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bridgeTransform } from "@bridgelang/graphql";
import fc from "fast-check";
import { buildSchema, graphql, parse, validate } from "graphql";
import { documentOf, ENGINES, serve } from "./support.js";

const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 60) };

const SHARED = `id: ID!, name: String, length: Int, mood: Mood, raw: JSON, tags: [String!], child: Box, child_child: Box,
  sure: Box!, list: [Box], grid: [[Box!]!], thing: Thing, either: [Either!], fetched: Box, must: Box!, probe: Int,
  echo(n: Int = 7, filter: Filter, ids: [ID!], json: JSON): JSON`;
const SDL = `scalar JSON  enum Mood { GLAD SAD }  union Either = Box | Bag
  input Filter { text: String = "any", mood: Mood, and: [Filter!] }
  interface Thing { ${SHARED} }  type Box implements Thing { ${SHARED} }  type Bag implements Thing { ${SHARED} }
  type Query { box: Box, must: Box! }  type Mutation { box: Box, must: Box! }`;

const bridgesOn = (type) => `
  bridge ${type}.fetched { with load output <- load(key: "{parent?.id}f") }
  bridge ${type}.must { with load output <- load(key: "{parent?.id}m") ?? throw "Gone" }
  bridge ${type}.echo { output <- input }`;
const rootsOn = (type) =>
  `bridge ${type}.box { output <- load(key: "b") } bridge ${type}.must { output <- load(key: "m") }`;
const BLOCKS = [...["Box", "Bag"].map(bridgesOn), ...["Query", "Mutation"].map(rootsOn)]
  .join("\n")
  .replaceAll("{ output <- load", "{ with load output <- load");

const ODD_VALUES = [
  () => null,
  () => new Error("In place"),
  () => "text",
  () => 1.5,
  () => ({ id: "no type" }),
  (right) => () => right(),
  (right) => Promise.resolve(right()),
];

/** Data without end, made as it is read. It depends only on `world` and the place, and one in `world.rarity` is odd. */
function dataAt(world, place) {
  const luckOf = (text) =>
    text.split("").reduce((hash, char) => Math.imul(hash ^ char.charCodeAt(0), 16_777_619), world.seed) >>> 8;
  const perhaps = (at, right) =>
    luckOf(at) % world.rarity === 0 ? ODD_VALUES[luckOf(`${at}?`) % ODD_VALUES.length](right) : right();
  const boxes = (at) => [0, 1].map((n) => perhaps(`${at}${n}`, () => dataAt(world, `${at}${n}`)));
  const inner = (at) => dataAt(world, at);
  const makers = {
    name: (at) => at,
    length: (at) => at.length,
    mood: () => "GLAD",
    raw: (at) => ({ at }),
    tags: (at) => [at, perhaps(`${at}1`, () => "tag")],
    ...Object.fromEntries(["child", "child_child", "sure", "thing"].map((key) => [key, inner])),
    list: boxes,
    either: boxes,
    grid: (at) => [boxes(at)],
  };
  const box = { id: place, __typename: luckOf(place) % 2 ? "Box" : "Bag" };
  for (const [key, make] of Object.entries(makers)) {
    const at = `${place}.${key}`;
    const get = () =>
      luckOf(`${at}!`) % (world.rarity * 4) === 0 ? assert.fail("Unreadable") : perhaps(at, () => make(at));
    Object.defineProperty(box, key, { get });
  }
  return box;
}

const condition = fc.constantFrom(
  "",
  "",
  "",
  "",
  "@skip(if: $a)",
  "@include(if: $b)",
  "@skip(if: true)",
  "@skip(if: $b) @include(if: $a)",
);
const leaf = fc.constantFrom(
  ..."id name length mood raw tags probe __typename index:name constructor:id".split(" "),
  "echo",
  "e1: echo(n: $n, ids: 4)",
  "e2: echo(filter: $filter, ids: $ids)",
  `e3: echo(filter: { text: $text, and: [{ mood: SAD }] }, json: { deep: [$n] })`,
);
const branch = fc.constantFrom(..."child sure list grid thing fetched must other:fetched".split(" "));

function selections(depth, fragments) {
  const conditional = (text) => fc.tuple(text, condition).map((parts) => parts.join(" "));
  const choices = [
    { weight: 30, arbitrary: conditional(leaf) },
    // Each keeps the whole query from being compiled, so they are rare.
    {
      weight: 1,
      arbitrary: fc.constantFrom(
        "__proto__: name",
        "child_child { fetched { id } } child { child { fetched { name } } }",
      ),
    },
  ];
  if (fragments.length > 0) choices.push({ weight: 15, arbitrary: conditional(fc.constantFrom(...fragments)) });
  if (depth > 0) {
    const inner = selections(depth - 1, fragments);
    const around = (head) => fc.tuple(conditional(head), inner).map(([left, right]) => `${left} { ${right} }`);
    choices.push(
      { weight: 30, arbitrary: around(branch) },
      { weight: 8, arbitrary: around(fc.constantFrom("...", "... on Thing", "... on Box")) },
      {
        weight: 8,
        arbitrary: around(fc.constantFrom("... on Bag", "... on Thing")).map((text) => `either { ${text} }`),
      },
    );
  }
  return fc.array(fc.oneof(...choices), { minLength: 1, maxLength: 3 }).map((list) => list.join(" "));
}

const VARIABLES = {
  a: "Boolean!",
  b: "Boolean = true",
  n: "Int",
  text: "String",
  ids: "[ID!]",
  filter: "Filter = { mood: GLAD }",
};
const root = fc
  .tuple(fc.constantFrom("box", "must", "again: box"), selections(3, ["...F", "...G"]))
  .map(([name, inner]) => `${name} { probe ${inner} }`);

const queries = fc
  .tuple(
    fc.constantFrom("query", "query", "mutation"),
    fc.array(root, { minLength: 1, maxLength: 2 }),
    selections(1, ["...G"]),
    selections(1, []),
  )
  .map(([kind, roots, f, g]) => {
    let text = `{ ${roots.join(" ")} }`;
    if (text.includes("...F")) text += `\nfragment F on Thing { ${f} }`;
    if (text.includes("...G")) text += `\nfragment G on Box { ${g} }`;
    const used = Object.entries(VARIABLES).filter(([name]) => text.includes(`$${name}`));
    return `${kind} ${used.length > 0 ? `(${used.map(([name, type]) => `$${name}: ${type}`).join()})` : ""} ${text}`;
  });

const requests = fc.record({
  world: fc.record({ seed: fc.nat(), rarity: fc.constantFrom(3, 6, 20, 1e9) }),
  variables: fc.record(
    {
      a: fc.boolean(),
      b: fc.constantFrom(true, false, true, false, null),
      n: fc.constantFrom(1, null),
      text: fc.constant("x"),
      ids: fc.constantFrom(1, ["2", 3]),
      filter: fc.constantFrom({}, { and: { text: null } }),
    },
    { requiredKeys: ["a"] },
  ),
});

const sorted = (texts) => texts.toSorted((a, b) => a.localeCompare(b));

/** The null in the data that an error explains: at its own path, or above it. */
function nullOf(data, { path = [] }) {
  let value = data;
  const length = path.findIndex((key) => value === null || ((value = value[key]), false));
  return length < 0 ? path : path.slice(0, length);
}

/** Of several errors that end in one null, graphql-js reports whichever came first. */
function summaryOf({ data, errors = [] }) {
  const explained = errors.map((error) => {
    const place = nullOf(data, error);
    const isInPlace = place.length === error.path?.length && place.length > 0;
    return JSON.stringify(isInPlace ? [place, error.locations, error.message === "Gone"] : [place]);
  });
  return { data: JSON.stringify(data), nulls: sorted([...new Set(explained)]) };
}

for (const engine of ENGINES) {
  test(`served answers are those of graphql-js (${engine})`, async (t) => {
    let world, calls;
    let [compiled, failed, runs] = [0, 0, 0];
    const load = async ({ key }) => {
      calls.push(key);
      if ((world.seed + key.length) % world.rarity === 0) throw new Error("Down");
      return (world.seed + key.length) % world.rarity === 1 ? null : dataAt(world, key);
    };
    const schema = buildSchema(SDL);
    let wasCompiled;
    // graphql-jit leaves `typename` out of a path.
    const probe = (_, __, ___, { path }) => ((wasCompiled ||= !("typename" in path)), 1);
    for (const name of ["Box", "Bag"]) schema.getType(name).getFields().probe.resolve = probe;
    const reference = bridgeTransform(schema, documentOf(BLOCKS), { engine, tools: { load } });
    const { ask } = await serve(t, BLOCKS, { schema, engine, tools: { load } });

    const property = fc.asyncProperty(queries, fc.tuple(requests, requests, requests), async (source, sent) => {
      fc.pre(validate(schema, parse(source)).length === 0);
      for (const request of sent) {
        [{ world }, calls] = [request, []];
        const result = await graphql({
          schema: reference,
          source,
          variableValues: request.variables,
          contextValue: {},
        });
        const expected = JSON.parse(JSON.stringify(result));
        await new Promise(setImmediate);
        const expectedCalls = sorted(calls);
        [calls, wasCompiled] = [[], false];
        assert.deepEqual(summaryOf(await ask(source, request.variables)), summaryOf(expected));
        // After an error, what else has started depends on the order of events. But no mutation may be added or repeated.
        const isCounted = (key) => !expected.errors || (source.startsWith("mutation") && key.length === 1);
        assert.deepEqual(sorted(calls.filter(isCounted)), expectedCalls.filter(isCounted));
        runs++;
        if (wasCompiled) compiled++;
        if (wasCompiled && expected.errors) failed++;
      }
    });
    await fc.assert(property, settings);
    assert.ok(
      compiled > runs / 5 && failed > runs / 50,
      `Of ${runs} requests ${compiled} ran compiled, ${failed} with errors`,
    );
  });
}
