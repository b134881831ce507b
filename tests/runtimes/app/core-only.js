// The JSON document and the modules are what `bridge compile` wrote.
import { executeBridge } from "@bridgelang/core";
import order from "./generated/Query.order.mjs";
import report from "./generated/Query.report.mjs";
import stock from "./generated/Query.stock.mjs";
import { handlerFor } from "./handler.js";
import document from "./shop.json" with { type: "json" };

const modules = { "Query.order": order, "Query.report": report, "Query.stock": stock };

export default {
  fetch: handlerFor({
    "a stored document": (options) => executeBridge({ ...options, document }),
    "a compiled module": ({ operation, ...options }) => modules[operation](options),
  }),
};
