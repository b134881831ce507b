export type { BatchToolFn, Logger, ScalarToolFn, ToolContext, ToolMap, ToolMetadata } from "./tool-types.js";
