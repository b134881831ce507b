export { compileBridge, type CompileBridgeOptions, type CompileBridgeResult } from "@bridgelang/compiler";
export {
  BridgeAbortError,
  BridgePanicError,
  BridgeRuntimeError,
  BridgeTimeoutError,
  buildTraversalManifest,
  checkBridge,
  createRunScope,
  decodeExecutionTrace,
  formatBridgeError,
  loadCompiledBridge,
  mergeBridgeDocuments,
} from "@bridgelang/core";
export type {
  BridgeDiagnostic,
  BridgeDocument,
  BridgeErrorKind,
  CompiledBridge,
  CompiledBridgeOptions,
  ExecuteBridgeOptions,
  ExecuteBridgeResult,
  Expression,
  FieldError,
  Instruction,
  JsonValue,
  Position,
  PrepareBridgeOptions,
  PreparedBridge,
  Range,
  RunOptions,
  RunScope,
  SourceLocation,
  Statement,
  ToolTrace,
  TraceEntry,
  TraceLevel,
  TraversalEntry,
  TypedBridgeDocument,
  TypedCompiledBridge,
} from "@bridgelang/core";
export { bridgeTransform, checkBridgeSchema, getBridgeTraces, useBridgeTracing } from "@bridgelang/graphql";
export type { BridgeRouter, BridgeTracingPlugin, BridgeTransformOptions } from "@bridgelang/graphql";
export {
  bridge,
  BridgeLanguageService,
  BridgeSyntaxError,
  parseBridge,
  parseBridgeDiagnostics,
  parseBridgeFormat,
  prettyPrintToSource,
  serializeBridge,
} from "@bridgelang/parser";
export type {
  BridgeCompletion,
  BridgeHover,
  BridgeSignature,
  BridgeTextEdit,
  BridgeToken,
  ParseOptions,
  ParseResult,
} from "@bridgelang/parser";
export { createHttpCall, createRedisCache, HttpError, std, STD_VERSION } from "@bridgelang/stdlib";
export type {
  BatchToolFn,
  CacheStore,
  HttpCallOptions,
  Logger,
  RedisCacheOptions,
  ScalarToolFn,
  ToolCallFn,
  ToolContext,
  ToolMap,
  ToolMetadata,
} from "@bridgelang/stdlib";
export { executeBridge, prepareBridge, type EngineOption } from "./execute.js";
