import { inspect } from "node:util";
import { renderTimeline } from "@bridgelang/bridge/internal";
import { startServices } from "../support/services.js";
import { loadAccount } from "./account.js";
import { shopServices } from "./services.js";

const color = process.stdout.isTTY && process.stdout.hasColors();
const services = await startServices(shopServices);
const options = { urls: services.urls, engine: "compiler", trace: "full" } as const;

function heading(text: string): void {
  console.log(color ? `\n\x1b[1m${text}\x1b[22m\n` : `\n${text}\n`);
}

/** Runs the page's request, prints it, and gives the tools that it called. */
async function show(requestedFields: string[]): Promise<string[]> {
  const { data, traces } = await loadAccount("1", { ...options, requestedFields });
  console.log(`${inspect(data, { depth: null, colors: color, breakLength: 100, compact: 2 })}\n`);
  console.log(renderTimeline(traces, { color, width: 30 }));
  return traces.map(({ tool }) => tool);
}

try {
  // The first request loads Node's HTTP client and opens the connections, which would stretch the bars.
  await loadAccount("1", options);

  console.log("\nAn account page, put together from five HTTP services on loopback by the compiled form of");
  console.log("examples/backend-for-frontend/shop.bridge.");

  heading("1. Every field");
  const all = await show([]);
  console.log("\nCalls that need nothing from one another overlap. The order lines share one batched call to the");
  console.log("catalog. The suggestions service is down, and `catch []` keeps the page whole.");

  const fields = ["name", "orders.id"];
  heading(`2. Only ${fields.join(" and ")}`);
  const few = await show(fields);
  const saved = all.filter((tool) => !few.includes(tool));
  console.log(`\nThe same file saved ${all.length - few.length} of ${all.length} calls: ${saved.sort().join(", ")}.`);
  console.log("\nNext: docs/getting-started.md");
} finally {
  await services.close();
}
