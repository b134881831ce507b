import { ANY_INPUTS, type Inputs, syncTool } from "../sync-tool.js";
import type { Logger, ToolContext } from "../tool-types.js";

const LEVELS: unknown[] = ["trace", "debug", "info", "warn", "error", "fatal"];

export const audit = /* @__PURE__ */ syncTool(ANY_INPUTS, (input: Inputs, context?: ToolContext): Inputs => {
  const { level, ...rest } = input;
  // A misspelt level must not lose the record.
  context?.logger?.[(LEVELS.includes(level) ? level : "info") as keyof Logger]?.(rest, "[bridge:audit]");
  return input;
});
