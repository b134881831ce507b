export { createBridgeServer, type BridgeServer } from "./server.js";
export type { ContextHeader } from "./context.js";
export type { Limits } from "./limits.js";
export type { RequestRecord, ServedProgram, ServerOptions } from "./options.js";
