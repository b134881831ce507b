export type {
  BatchToolFn,
  Logger,
  ScalarToolFn,
  ToolCallFn,
  ToolContext,
  ToolMap,
  ToolMetadata,
} from "@bridgelang/stdlib";
export { checkBridge } from "./check.js";
export type { BridgeDiagnostic, Position, Range } from "./diagnostics.js";
export type { BridgeDocument, Expression, Instruction, JsonValue, SourceLocation, Statement } from "./document.js";
export {
  BridgeAbortError,
  BridgePanicError,
  BridgeRuntimeError,
  BridgeTimeoutError,
  formatBridgeError,
  type BridgeErrorKind,
  type ToolTrace,
  type TraceEntry,
} from "./errors.js";
export { buildTraversalManifest, decodeExecutionTrace, type TraversalEntry } from "./manifest.js";
export { mergeBridgeDocuments } from "./merge.js";
export { executeBridge, prepareBridge } from "./execute.js";
export { loadCompiledBridge, type CompiledBridge } from "./load-compiled.js";
export * from "./module-imports.js";
export type {
  CompiledBridgeOptions,
  ExecuteBridgeOptions,
  ExecuteBridgeResult,
  FieldError,
  PrepareBridgeOptions,
  PreparedBridge,
  RunOptions,
} from "./options.js";
export type { TraceLevel } from "./runtime/observe/observer.js";
export { createRunScope, type RunScope } from "./runtime/scope.js";
export type { TypedBridgeDocument, TypedCompiledBridge } from "./typed.js";
