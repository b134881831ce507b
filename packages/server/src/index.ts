export { createBridgeServer, type BridgeServer } from "./server.js";
export type { Limits } from "./limits.js";
export type { ContextHeader, RequestRecord, ServedProgram, ServerOptions } from "./options.js";
