import { readFileSync } from "node:fs";
import * as library from "@bridgelang/bridge";
import { buildSchema, graphql } from "graphql";

const document = library.parseBridge(readFileSync("greet.bridge"));
const seen = { names: Object.keys(library) };
for (const engine of ["interpreter", "compiler"]) {
  const { data } = await library.executeBridge({ document, engine, operation: "Query.greet", input: { name: "Ada" } });
  seen[engine] = data;
}
const schema = library.bridgeTransform(buildSchema(readFileSync("schema.graphql", "utf8")), document);
seen.graphql = await graphql({ schema, source: `{ greet(name: "Ada") { text } }` });
console.log(JSON.stringify(seen));
