import assert from "node:assert/strict";
import { test } from "node:test";
import { layOut } from "../lib/circuit/layout.js";
import { pathThrough } from "../lib/circuit/path-through.js";
import { isCheck } from "../lib/circuit/types.js";
import { EXAMPLES } from "../lib/examples/index.js";
import { circuitsOf, projectOf } from "./helpers.js";

const LOOPED = `version 1.5
bridge Query.a {
  with std.str.toUpperCase as upper
  with input as i
  with output as o
  alias once <- upper:i.text
  o.twice <- upper:once
}
bridge Query.constant {
  with output as o
  o.a = 1
}
`;

const overlaps = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

for (const { id, project } of [...EXAMPLES, { id: "a drawing with a loop", project: { source: LOOPED } }]) {
  test(`${id} is laid out with inputs left, outputs right and nothing overlapping`, () => {
    for (const { nodes, edges, left, width, height } of circuitsOf(project.source).map(layOut)) {
      for (const box of nodes) {
        assert.ok(box.x >= left && box.x + box.width <= left + width && box.y >= 0 && box.y + box.height <= height);
        assert.deepEqual(
          nodes.filter((other) => overlaps(box, other)),
          [box],
        );
        if (box.node.kind === "input") assert.equal(box.x, nodes[0].x);
        if (box.node.kind === "output") assert.equal(box.x, nodes.at(-1).x);
      }
      for (const { path } of edges) assert.match(path, /^M[-\d.,CH ]+$/);
    }
  });
}

test("calls that start together share a column, and one that waits comes after", () => {
  const { nodes } = layOut(circuitsOf(projectOf("demand").source)[0]);
  const x = Object.fromEntries(nodes.filter(({ node }) => node.kind === "tool").map((box) => [box.label, box.x]));
  assert.deepEqual([x.orders, x.loyalty], [x.user, x.user]);
  assert.ok(x.avatar > x.user);
});

test("the path through a node leaves out its neighbours", () => {
  const [circuit] = circuitsOf(projectOf("demand").source);
  const { nodes } = pathThrough(circuit, circuit.nodes.find(({ label }) => label === "user").id);
  const passed = circuit.nodes.filter(({ id }) => nodes.has(id)).map(({ kind, label }) => `${kind} ${label}`);
  assert.deepEqual(
    new Set(passed),
    new Set(["input input.id", "tool user", "tool avatar", "output name", "output avatar"]),
  );
});

/** Each wire as `from > to`, and each line that only puts nodes in order as `from ~ to`. */
function linesOf(body, blocks = "") {
  return circuitsOf(`version 1.6\ntool t from host\n${blocks}\nbridge Query.q { ${body} }`).flatMap(
    ({ nodes, edges }) => {
      const names = new Map(
        nodes.map((node) => [node.id, isCheck(node) ? `${node.label} ${node.detail}` : node.label]),
      );
      const labelOf = (id) => names.get(id);
      return edges.map(({ from, to, isOrder }) => `${labelOf(from)} ${isOrder ? "~" : ">"} ${labelOf(to)}`);
    },
  );
}

for (const [body, lines, blocks] of [
  ["alias a <- t(input.x)  alias b <- t(y: a.y)  output <- b", ["input.x > a", "a > b", "b > output"]],
  ["output <- { a: input.a, b: { c: [input.c, ...input.d] } }", ["input.a > a", "input.c > b.c", "input.d > b.c"]],
  ["output <- { [input.k]: input.v, ...input.more }", ["input.k > output", "input.v > output", "input.more > output"]],
  ["output.n <- { a: input.a }[input.k]", ["input.a > n", "input.k > n"]],
  [
    "output.r <- input.l[] as (x, n) where x in input.ok => { n: n }",
    [
      "input.l > each x",
      "each x > where x in input.ok",
      "input.ok > where x in input.ok",
      "where x in input.ok > r[].n",
    ],
  ],
  [
    "alias a <- t()  alias b <- t()  output <- a catch e => e.status == 404 ? b : throw e",
    ["a > output", "b > output", "a ~ b"],
  ],
  ["with t as a  with t as b after a  force b", ["a ~ b"]],
  ["with t as a  force a when input.now", ["input.now > when input.now", "when input.now ~ a"]],
  ['alias a <- t()  with t as b  require a.ok else throw "no"  force b', ["a > require a.ok", "require a.ok ~ b"]],
  [
    'require true else throw "no"  output <- d()',
    ["d > output", "require true ~ d", "t > output"],
    "define d { output <- t() }",
  ],
]) {
  test(`the circuit of: ${String(body)}`, () => assert.deepEqual(new Set(linesOf(body, blocks)), new Set(lines)));
}
