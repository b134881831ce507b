import type { ToolMap } from "@bridgelang/core";
import { findTool, messageOf } from "@bridgelang/core/internal";
import { withRespond, withTools } from "@bridgelang/server/internal";
import { createNodeHttpCall } from "../node.js";
import { UsageError } from "./failures.js";
import { loadTools } from "./tools.js";

const HTTP_CALL = "std.httpCall";

/** Where undici's `setGlobalDispatcher` keeps the proxy, certificates or mock that `fetch` then uses. */
const GLOBAL_DISPATCHER = Symbol.for("undici.globalDispatcher.1");

export interface ToolFlags {
  /** The module that --tools names. */
  tools?: string | undefined;
  proxy?: string | undefined;
}

/** The tools of `run` and `serve`. `std.httpCall` is the fast one for Node, unless the host has a say in how it sends. */
export async function loadToolsToRun({ tools: specifier, proxy }: ToolFlags): Promise<ToolMap> {
  const usualFetch = globalThis.fetch;
  const tools = (await loadTools(specifier)) ?? withRespond();
  const hasOwnClient = findTool(tools, { fn: HTTP_CALL }) !== findTool({}, { fn: HTTP_CALL });
  if (hasOwnClient || globalThis.fetch !== usualFetch) {
    if (proxy === undefined) return tools;
    const what = hasOwnClient ? `has its own ${HTTP_CALL}` : "has replaced the global fetch";
    throw new UsageError(`--proxy would have no effect: ${specifier} ${what}. Set the proxy there.`);
  }
  if (proxy === undefined && GLOBAL_DISPATCHER in globalThis) return tools;
  try {
    return withTools(tools, { [HTTP_CALL]: createNodeHttpCall({ proxy }) });
  } catch (error) {
    throw new UsageError(`--proxy: ${messageOf(error)}.`);
  }
}
