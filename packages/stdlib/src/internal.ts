// For the other Bridge packages, which are released in step with this one. Nothing here is a stable interface.
export * from "./by-name.js";
export { parseIsoTime } from "./iso-time.js";
export { bytesOf, isError, isPlainArray, isPlainObject, timeOf } from "./realm.js";
export { summaryOf, type ToolSummary } from "./summaries.js";
export { isPureTool } from "./sync-tool.js";
export {
  type CallMerging,
  type CallNotes,
  ENGINE_CALL,
  type EngineCall,
  type EngineContext,
  type MergedCall,
} from "./engine-call.js";
export { OPTION_NAMES as HTTP_OPTION_NAMES } from "./http/build/option-table.js";
export { readOptions as readHttpOptions } from "./http/build/options.js";
export { NO_BYTES } from "./bytes.js";
export type { Caller } from "./http/caller.js";
export { createHttpTool, type HttpCall } from "./http/http-call.js";
export { addHeadersOf, createReply, isFollowed } from "./http/reply.js";
export type { HttpRequest, Reply, Transport } from "./http/types.js";
export { shelfFor } from "./cache/store-shelf.js";
