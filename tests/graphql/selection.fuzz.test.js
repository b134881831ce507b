// Random queries against two oracles: a schema with plain data gives the answer, and the fields in it name the calls.
import assert from "node:assert/strict";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { bridgeTransform } from "@bridgelang/graphql";
import fc from "fast-check";
import { execute, parse } from "graphql";
import { documentOf, ENGINES, executors, plain, schemaOf } from "./support.js";

const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 60) };

const SDL = `type Query { root: Box } interface Part { x: String }
  type Box implements Part { x: String, y: String, inner: Box, list: [Box], part: Part, nested: Box }`;

/** Each leaf's value is its own path, from a call of its own. `nested` is a bridge that passes on its parent's `hidden`. */
const wiresAt = (path) => ["x", "y"].map((leaf) => `.${leaf} <- leaf:"${path}.${leaf}"`).join(" ");
const boxAt = (path, depth) =>
  `${wiresAt(path)} .__typename = "Box" .hidden { ${wiresAt(`${path}.nested`)} } ` +
  (depth === 0
    ? ""
    : `.inner { ${boxAt(`${path}.inner`, depth - 1)} } .part { ${boxAt(`${path}.part`, depth - 1)} }
       .list <- const.one[] as it { ${boxAt(`${path}.list`, depth - 1)} }`);

const document = documentOf({
  blocks: "const one = [1]",
  "Query.root": `with leaf o { ${boxAt("root", 2)} }`,
  "Box.nested": "with parent as p o.x <- p.hidden?.x o.y <- p.hidden?.y",
});

/** The same data by hand. Reading a leaf notes it in `read`. */
function dataAt(path, depth, read) {
  const leaves = (at) =>
    Object.fromEntries(["x", "y"].map((leaf) => [leaf, () => (read.add(`${at}.${leaf}`), `${at}.${leaf}`)]));
  const empty = { nested: () => empty };
  const box = { __typename: "Box", ...leaves(path), nested: { ...leaves(`${path}.nested`), ...empty } };
  if (depth === 0) return box;
  const [inner, part, element] = ["inner", "part", "list"].map((key) => dataAt(`${path}.${key}`, depth - 1, read));
  return { ...box, inner, part, list: [element] };
}

const directive = fc.constantFrom(
  "",
  "",
  "",
  "@skip(if: $a)",
  "@include(if: $a)",
  "@skip(if: $b)",
  "@include(if: false)",
);
const aliased = (...names) =>
  fc.tuple(fc.constantFrom(...names), fc.boolean()).map(([name, hasAlias]) => (hasAlias ? `${name}2: ${name}` : name));

function selections(depth, fragments) {
  const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(" "));
  const kinds = [
    joined(
      aliased("x", "y", "__typename").map((text) => text.replace("__typename2", "kind")),
      directive,
    ),
  ];
  if (fragments.length > 0) kinds.push(joined(fc.constantFrom(...fragments.map((name) => `...${name}`)), directive));
  if (depth > 0) {
    const below = selections(depth - 1, fragments);
    kinds.push(
      joined(aliased("inner", "list", "nested"), directive, below),
      joined(
        aliased("part"),
        directive,
        below.map((text) => `{ ... on Box ${text} }`),
      ),
      joined(fc.constantFrom("...", "... on Box"), directive, below),
    );
  }
  return fc.array(fc.oneof(...kinds), { minLength: 1, maxLength: 3 }).map((texts) => `{ ${texts.join(" ")} }`);
}

const queries = fc
  .tuple(selections(2, ["F", "G"]), directive, selections(2, ["F", "G"]), selections(2, ["G"]), selections(1, []))
  .map(
    ([first, condition, second, f, g]) =>
      `query ($a: Boolean!, $b: Boolean!) { root ${first} ... ${condition} { root ${second} } }
      fragment F on Box ${f} fragment G on Box ${g}`,
  );

const byHandOf = (graphql) =>
  schemaOf(
    SDL,
    Object.fromEntries(
      ["x", "y", "nested"].map((name) => [
        `Box.${name}`,
        (box) => (typeof box[name] === "function" ? box[name]() : box[name]),
      ]),
    ),
    graphql,
  );
const reference = byHandOf();

for (const [name, { graphql, prepare }] of Object.entries(executors)) {
  for (const engine of ENGINES) {
    test(`a query gets its data, and calls the tools of its fields alone (${name}, ${engine})`, async () => {
      const called = new Set();
      const tools = { leaf: async (input) => (called.add(input.in), input.in) };
      const schema = bridgeTransform(schemaOf(SDL, {}, graphql), document, { engine, tools });
      const byHand = byHandOf(graphql);
      let compared = 0;
      const property = fc.asyncProperty(queries, async (query) => {
        const run = prepare(schema, graphql.parse(query));
        const runByHand = prepare(byHand, graphql.parse(query));
        for (const n of [0, 1, 2, 3]) {
          const variableValues = { a: n % 2 === 1, b: n > 1 };
          const read = new Set();
          const rootValue = { root: dataAt("root", 2, read) };
          const expected = execute({ schema: reference, document: parse(query), variableValues, rootValue });
          // With or without a bridge, graphql-jit misapplies conditions on repeated fragments and merged fields.
          const unbridged = await runByHand({ variableValues, rootValue: { root: dataAt("root", 2, new Set()) } });
          if (name === "graphql-jit" && !isDeepStrictEqual(plain(unbridged), plain(expected))) continue;
          compared++;
          called.clear();
          assert.deepEqual(plain(await run({ variableValues, contextValue: {} })), plain(expected));
          assert.deepEqual(called, read);
        }
      });
      await fc.assert(property, settings);
      assert.ok(compared >= settings.numRuns, `Only ${compared} requests were compared`);
    });
  }
}
