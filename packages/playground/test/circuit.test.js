import assert from "node:assert/strict";
import { test } from "node:test";
import { layOut } from "../lib/circuit/layout.js";
import { pathThrough } from "../lib/circuit/path-through.js";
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
