import { readFileSync } from "node:fs";
import { bridgeTransform, type EngineOption } from "@bridgelang/bridge";
import { createSchema, createYoga } from "graphql-yoga";
import { examplePath } from "../support/files.js";
import { listen, type Listening } from "../support/listen.js";
import { shop } from "./account.js";
import { catalogTool } from "./catalog.js";
import type { ShopService } from "./services.js";

export interface ShopServerOptions extends EngineOption {
  urls: Record<ShopService, string>;
  port?: number;
  toolTimeoutMs?: number;
  logging?: boolean;
}

// Fields that have no bridge keep their resolvers.
const resolvers = {
  Money: {
    formatted({ cents, currency }: { cents: number; currency: string }, { locale }: { locale: string }): string {
      return new Intl.NumberFormat(locale, { style: "currency", currency }).format(cents / 100);
    },
  },
};

export async function startShopServer(options: ShopServerOptions): Promise<Listening> {
  const { urls, engine, port, toolTimeoutMs = 2000, logging = true } = options;
  const typeDefs = readFileSync(examplePath("backend-for-frontend/schema.graphql"), "utf8");
  const schema = bridgeTransform(createSchema({ typeDefs, resolvers }), shop, {
    tools: { catalog: catalogTool(urls.catalog) },
    contextMapper: () => ({ urls }),
    engine,
    toolTimeoutMs,
  });
  const server = await listen(createYoga({ schema, logging }), port);
  return { ...server, url: `${server.url}/graphql` };
}
