import { executeBridge, type EngineOption, type ExecuteBridgeResult, type RunOptions } from "@bridgelang/bridge";
import { examplePath, readBridge } from "../support/files.js";
import { catalogTool } from "./catalog.js";
import type { ShopService } from "./services.js";

export const shop = readBridge(examplePath("backend-for-frontend/shop.bridge"));

export interface AccountOptions extends RunOptions, EngineOption {
  urls: Record<ShopService, string>;
  /** Dotted paths. Without them, every field. */
  requestedFields?: string[];
}

export function loadAccount(id: string, { urls, ...options }: AccountOptions): Promise<ExecuteBridgeResult> {
  return executeBridge({
    document: shop,
    operation: "Query.account",
    input: { id },
    context: { urls },
    tools: { catalog: catalogTool(urls.catalog) },
    ...options,
  });
}
