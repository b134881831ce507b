export { std, STD_VERSION } from "./std.js";
export type { BatchToolFn, Logger, ScalarToolFn, ToolContext, ToolMap, ToolMetadata } from "./tool-types.js";
