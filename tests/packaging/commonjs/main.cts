import {
  BridgeRuntimeError,
  bridgeTransform,
  executeBridge,
  parseBridge,
  type BridgeDocument,
} from "@bridgelang/bridge";
import { createNodeHttpCall } from "@bridgelang/bridge/node";
import { executeBridge as interpret } from "@bridgelang/core";
import type { Scenario } from "@bridgelang/testing";
import { buildSchema, graphql } from "graphql";

export const scenario: Scenario = { input: {}, assertTraces: 0 };

const document: BridgeDocument = parseBridge(`version 1.6
  bridge Query.greet {
    require input.name != null else throw "No name"
    output.text <- "Hello, {str.toUpperCase(input.name)}"
    output.isName <- str.matches(input.name, pattern: "^[a-z]+$")
    output.tag <- xml.parse("<a>b</a>").a
  }`);

async function main(): Promise<void> {
  const options = { document, operation: "Query.greet", input: { name: "ada" } };
  const schema = buildSchema("type Query { greet(name: String): Greeting } type Greeting { text: String }");
  const seen = {
    compiled: (await executeBridge(options)).data,
    interpreted: (await interpret(options)).data,
    served: await graphql({ schema: bridgeTransform(schema, document), source: `{ greet(name: "ada") { text } }` }),
    isOwnError: await interpret({ ...options, input: {} }).catch((error) => error instanceof BridgeRuntimeError),
    httpCall: typeof createNodeHttpCall(),
  };
  console.log(JSON.stringify(seen));
}

void main();
