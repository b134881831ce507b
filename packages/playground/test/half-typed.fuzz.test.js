// A draft is saved as it is typed, so the page must be able to open any text at all.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bindDocument } from "@bridgelang/core/internal";
import { parseBridgeDiagnostics } from "@bridgelang/parser";
import fc from "fast-check";
import { buildCircuits } from "../lib/circuit/build.js";
import { layOut } from "../lib/circuit/layout.js";
import { EXAMPLES } from "../lib/examples/index.js";
import { fieldsOf } from "../lib/fields.js";

const { FUZZ_SEED = 1, FUZZ_RUNS = 300 } = process.env;

/** Each edit puts one of the program's own words or lines, or nothing, in the place of another. */
const damaged = fc
  .tuple(
    fc.constantFrom(...EXAMPLES.map(({ project }) => project.source)),
    fc.constantFrom(/\b/, /^/m),
    fc.array(fc.tuple(fc.nat(), fc.option(fc.nat())), { minLength: 1, maxLength: 6 }),
  )
  .map(([source, separator, edits]) => {
    const parts = source.split(separator);
    for (const [to, from] of edits) parts[to % parts.length] = from === null ? "" : parts[from % parts.length];
    return parts.join("");
  });

const examples = [
  "bridge Query.a with nobody",
  "tool a from b\ntool b from a\nbridge Query.a {\nwith a\noutput.x <- a.x\n}",
  "tool a from t {\nwith a as again\n.x <- again.x\n}\nbridge Query.a with a",
  "define d {\nwith d\noutput <- d\noutput.y <- d.y\n}\nbridge Query.a {\nwith d\noutput <- d\n}",
  "bridge Query.a {\nalias a <- b\nalias b <- a\noutput.x <- a\nforce input\nforce nobody\n}",
  "bridge Query.a {\nwith t as a\nwith t as a\noutput.x <- input:input.x\ninput.y <- a[] as a {\n.z <- a\n}\n}",
].map((blocks) => [`version 1.5\n${blocks}\n`]);

test("a damaged program still has fields and a circuit that can be drawn", () => {
  const canBeDrawn = (source) => {
    const bound = bindDocument(parseBridgeDiagnostics(source).document);
    const bridges = [...bound.bridges.values()];
    for (const { path } of bridges.flatMap((bridge) => fieldsOf(bound, bridge))) assert.equal(typeof path, "string");
    for (const circuit of buildCircuits(bound, bridges).filter(({ nodes }) => nodes.length > 0)) {
      const { width, height, edges } = layOut(circuit);
      assert.ok(width > 0 && height > 0);
      for (const { path } of edges) assert.doesNotMatch(path, /NaN|undefined/);
    }
  };
  fc.assert(fc.property(damaged, canBeDrawn), { seed: Number(FUZZ_SEED), numRuns: Number(FUZZ_RUNS), examples });
});
