import { inspect } from "node:util";
import type { TraceEntry } from "@bridgelang/bridge";
import { renderTimeline } from "@bridgelang/bridge/internal";
import { startServices, unavailable, type Handler } from "../support/services.js";
import { signIn } from "./login.js";
import { serveShop } from "./serve.js";
import { shopServices, type ShopService } from "./services.js";

const PAGE = "{ me { name points orders { id lines { quantity product { title } } } } }";
const color = process.stdout.isTTY && process.stdout.hasColors();

/** The requests that the services have got, as they saw them. */
const received: TraceEntry[] = [];

function recorded(service: string, handle: Handler): Handler {
  return async (request) => {
    const startedAt = performance.now();
    const reply = await handle(request);
    const tool = `/${request.path.join("/")}${request.query.size > 0 ? `?${request.query.toString()}` : ""}`;
    const error = (reply.status ?? 200) >= 400 ? `status ${reply.status}` : undefined;
    received.push({ tool, fn: service, startedAt, durationMs: performance.now() - startedAt, error });
    return reply;
  };
}

const handlers = Object.entries({ ...shopServices, loyalty: unavailable });
const services = await startServices(
  Object.fromEntries(handlers.map(([name, handle]) => [name, recorded(name, handle)])) as Record<ShopService, Handler>,
);
const shop = await serveShop(services.urls);

async function ask(query: string, authorization = signIn(services.urls.login, "1")): Promise<unknown> {
  received.length = 0;
  const headers = { "content-type": "application/json", authorization };
  return (await fetch(shop.url, { method: "POST", headers, body: JSON.stringify({ query }) })).json();
}

async function show(title: string, query: string, authorization?: string): Promise<void> {
  const answer = await ask(query, authorization);
  console.log(color ? `\n\x1b[1m${title}\x1b[22m\n` : `\n${title}\n`);
  console.log(`${query}\n\n${inspect(answer, { depth: null, colors: color, breakLength: 100, compact: 4 })}\n`);
  console.log(received.length > 0 ? renderTimeline(received, { color, width: 30 }) : "No service was called.");
}

try {
  // The first request fetches the issuer's keys and the shop's token, and opens the connections.
  await ask(PAGE);

  console.log("\n`bridge serve` is running examples/backend-for-frontend, with no JavaScript of its own.");
  console.log("Behind it are five HTTP services on loopback. The bars are the requests that they got.");

  await show("1. An account page", PAGE);
  console.log("\nThe customer and the orders are fetched together, and the orders to their last page. All lines");
  console.log("share one request for their products. The loyalty service is down, which costs only the points.");

  await show("2. Only the name", "{ me { name } }");
  await show("3. A token that the issuer did not sign", "{ me { name } }", "Bearer forged");
  console.log("\nNext: docs/getting-started.md");
} finally {
  await shop.close();
  await services.close();
}
