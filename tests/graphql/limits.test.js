// Clients choose the queries, so no query may cost the adapter more than its size, in work or in memory kept.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { bridgeTransform } from "@bridgelang/graphql";
import { execute, parse, visit } from "graphql";
import { heapMegabytes } from "./memory.js";
import { documentOf, ENGINES, plain, schemaOf } from "./support.js";

const range = (length) => Array.from({ length }, (_, n) => n);

/** How often the resolvers of `Query` look at a selection while `query` runs. Past `most`, they are stopped. */
async function workOf(engine, { sdl, bridges, query, variables }, most) {
  const schema = bridgeTransform(schemaOf(sdl), documentOf(bridges), { engine });
  const document = parse(query);
  let work = 0;
  let isCounting = false;
  function watch(node) {
    const { kind } = node;
    const get = () => (isCounting && ++work > most ? assert.fail("too much work") : kind);
    Object.defineProperty(node, "kind", { get });
  }
  visit(document, { Field: { leave: watch }, FragmentSpread: { leave: watch }, InlineFragment: { leave: watch } });

  for (const field of Object.values(schema.getQueryType().getFields())) {
    const { resolve } = field;
    // The null keeps graphql from building the answer, which is itself exponential.
    field.resolve = async (...args) => {
      isCounting = true;
      const result = resolve(...args);
      isCounting = false;
      await result;
      return null;
    };
  }
  assert.ifError((await execute({ schema, document, variableValues: variables })).errors?.[0]);
  return work;
}

/** `levels` fragments on Tree, each of which uses the next twice in the way that `twice` writes. */
function fanOut(levels, twice, root = "{ tree { ...F0 } }") {
  const fragments = range(levels).map((n) => `fragment F${n} on Tree { ${twice(`...F${n + 1}`)} }`);
  return `${root} ${fragments.join(" ")} fragment F${levels} on Tree { n }`;
}

const TREE = "type Query { tree: Tree } type Tree { n: Int, left: Tree, right: Tree }";
const deepWires = { "Query.tree": `o.n = 1 o${".left".repeat(60)}.n = 1` };
const branch = "with parent as p o.n <- p.n o.left.n <- p.n";

const FAN_OUTS = {
  "spreads side by side": { bridges: deepWires, twice: (next) => `${next} ... on Tree { ${next} }` },
  "aliases of a wired field": { bridges: deepWires, twice: (next) => `x: left { ${next} } y: left { ${next} }` },
  "two fields below a value that is passed on whole": {
    bridges: { "Query.tree": "o <- context.tree" },
    twice: (next) => `left { ${next} } right { ${next} }`,
  },
  "two nested bridges that read their parent": {
    bridges: { "Query.tree": "o.n = 1", "Tree.left": branch, "Tree.right": branch },
    twice: (next) => `left { ${next} } right { ${next} }`,
  },
  "a merged field whose second selection is skipped": {
    bridges: deepWires,
    root: "query ($no: Boolean = false) { tree { n } tree { left @include(if: $no) { ...F0 } } }",
    twice: (next) => `x: left { ${next} } y: left { ${next} }`,
  },
};

for (const engine of ENGINES) {
  describe(`fragments that fan out 2 to the 50th times cost work in step with the query (${engine})`, () => {
    for (const [name, { bridges, twice, root }] of Object.entries(FAN_OUTS)) {
      test(name, async () => {
        for (const levels of [10, 50]) {
          const most = levels * 30;
          assert.ok((await workOf(engine, { sdl: TREE, bridges, query: fanOut(levels, twice, root) }, most)) <= most);
        }
      });
    }
  });

  test(`the count of work sees a selection being read, and stops one that goes too far (${engine})`, async () => {
    const { bridges, twice } = FAN_OUTS["aliases of a wired field"];
    const setUp = { sdl: TREE, bridges, query: fanOut(50, twice) };
    assert.ok((await workOf(engine, setUp, Infinity)) >= 50 * 4);
    await assert.rejects(workOf(engine, setUp, 10), /too much work/);
  });

  test(`a thousand merged fields read their operation once (${engine})`, async () => {
    const query = `{ ${range(1000)
      .map((n) => `t${n}: tree { n } t${n}: tree { n }`)
      .join(" ")} }`;
    assert.ok((await workOf(engine, { sdl: TREE, bridges: deepWires, query }, 30_000)) <= 30_000);
  });

  test(`10,000 different selections leave memory bounded (${engine})`, async () => {
    const bits = range(14);
    const sdl = `type Query { row: Row } type Row { ${bits.map((n) => `f${n}: Int`).join(" ")} }`;
    const document = documentOf({ "Query.row": bits.map((n) => `o.f${n} <- context.base + ${n}`).join("\n") });
    const schema = bridgeTransform(schemaOf(sdl), document, { engine });
    // Half come as queries of their own, and half as the variables of one that the server keeps.
    const kept = parse(`query (${bits.map((n) => `$v${n}: Boolean = false`).join(" ")}) {
      row { ${bits.map((n) => `f${n} @include(if: $v${n})`).join(" ")} } }`);

    async function ask(from, to) {
      for (let mask = from; mask < to; mask++) {
        const chosen = bits.filter((n) => mask & (1 << n));
        const { data } = await execute({
          schema,
          contextValue: { base: 100 },
          ...(mask % 2
            ? { document: parse(`{ row { ${chosen.map((n) => `f${n}`).join(" ")} } }`) }
            : { document: kept, variableValues: Object.fromEntries(chosen.map((n) => [`v${n}`, true])) }),
        });
        assert.deepEqual(plain(data.row), Object.fromEntries(chosen.map((n) => [`f${n}`, 100 + n])));
      }
    }

    await ask(1, 1001);
    const before = await heapMegabytes();
    await ask(1001, 10_001);
    const growth = (await heapMegabytes()) - before;
    assert.ok(growth < 5, `The heap grew by ${growth.toFixed(1)} MB`);
    await ask(1, 3);
  });
}
