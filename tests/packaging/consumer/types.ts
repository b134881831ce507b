// A declaration that does not resolve turns into `any`, so each package has a mistake here that must be caught.
import { bridgeTransform, compileBridge, createHttpCall, executeBridge, parseBridge } from "@bridgelang/bridge";
import type { BridgeDocument, ScalarToolFn, ToolCallFn, ToolTrace } from "@bridgelang/bridge";
import { buildSchema, type GraphQLSchema } from "graphql";

const document: BridgeDocument = parseBridge("version 1.5");
const operation = "Query.greet";
const double: ScalarToolFn<{ n: number }, number> = ({ n }) => n * 2;

const { data, traces } = await executeBridge<{ text: string }>({
  document,
  operation,
  tools: { double },
  engine: "auto",
});
export const text: string = data.text;
export const entries: ToolTrace[] = traces;
export const either: ToolCallFn<{ n: number }, number> = double;
export const schema: GraphQLSchema = bridgeTransform(buildSchema("type Query { a: Int }"), document);

// @ts-expect-error -- no such engine
await executeBridge({ document, operation, engine: "turbo" });
// @ts-expect-error -- no such trace level
await executeBridge({ document, operation, trace: "all" });
// @ts-expect-error -- not source text
parseBridge(1);
// @ts-expect-error -- no operation
compileBridge(document, {});
// @ts-expect-error -- not a schema
bridgeTransform("type Query", document);
// @ts-expect-error -- not a fetch function
createHttpCall("fetch");
