// For the other Bridge packages, which are released in step with this one. Nothing here is a stable interface.
export { parseIsoTime } from "./iso-time.js";
export { bytesOf, isError, isPlainArray, isPlainObject, timeOf } from "./realm.js";
export { summaryOf, type ToolSummary } from "./summaries.js";
export { isPureTool } from "./sync-tool.js";
