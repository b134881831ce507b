import { bridgeTransform, executeBridge, parseBridge, prepareBridge } from "@bridgelang/bridge";
import { buildSchema, graphql } from "graphql";
import { handlerFor, tools } from "./handler.js";
import stored from "./shop.json" with { type: "json" };

const SCHEMA = `
  type Query { order(id: String): Order }
  type Order { id: String, lines: [Line] }
  type Line { cents: Int, batchSize: Int }`;

// workerd may allow eval here, while the module loads, and forbid it later.
const document = parseBridge(stored.source);
const prepared = {
  "Query.order": prepareBridge({ document, operation: "Query.order", tools }),
  "Query.report": prepareBridge({ document, operation: "Query.report", tools }),
  "Query.stock": prepareBridge({ document, operation: "Query.stock", tools }),
};
const schema = bridgeTransform(buildSchema(SCHEMA), document, { tools });

export default {
  fetch: handlerFor({
    "auto, parsed in the request": (options) =>
      executeBridge({ ...options, document: parseBridge(stored.source), engine: "auto" }),
    "auto, prepared at load": ({ operation, input, ...options }) => prepared[operation](input, options),
    compiler: (options) => executeBridge({ ...options, document: parseBridge(stored.source), engine: "compiler" }),
    async graphql({ input, context }) {
      const source = "query ($id: String) { order(id: $id) { id lines { cents batchSize } } }";
      const { data, errors } = await graphql({ schema, source, variableValues: input, contextValue: context });
      if (errors) throw errors[0];
      return { data: data.order };
    },
  }),
};
