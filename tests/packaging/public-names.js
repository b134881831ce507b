// A name here is promised to users for good: removing or renaming one is a breaking change.

const stdlib = {
  values: ["HttpError", "STD_VERSION", "createHttpCall", "createRedisCache", "std"],
  types: [
    "BatchToolFn",
    "CacheStore",
    "HttpCallOptions",
    "Logger",
    "RedisCacheOptions",
    "ScalarToolFn",
    "ToolCallFn",
    "ToolContext",
    "ToolMap",
    "ToolMetadata",
  ],
};

const core = {
  values: [
    "BridgeAbortError",
    "BridgePanicError",
    "BridgeRuntimeError",
    "BridgeTimeoutError",
    "buildTraversalManifest",
    "checkBridge",
    "createRunScope",
    "decodeExecutionTrace",
    "executeBridge",
    "formatBridgeError",
    "loadCompiledBridge",
    "mergeBridgeDocuments",
    "prepareBridge",
  ],
  types: [
    "BatchToolFn",
    "BridgeDiagnostic",
    "BridgeDocument",
    "BridgeErrorKind",
    "CompiledBridge",
    "CompiledBridgeOptions",
    "ExecuteBridgeOptions",
    "ExecuteBridgeResult",
    "Expression",
    "FieldError",
    "Instruction",
    "JsonValue",
    "Logger",
    "Position",
    "PrepareBridgeOptions",
    "PreparedBridge",
    "Range",
    "RunOptions",
    "RunScope",
    "ScalarToolFn",
    "SourceLocation",
    "Statement",
    "ToolCallFn",
    "ToolContext",
    "ToolMap",
    "ToolMetadata",
    "ToolTrace",
    "TraceEntry",
    "TraceLevel",
    "TraversalEntry",
    "TypedBridgeDocument",
    "TypedCompiledBridge",
  ],
};

const parser = {
  values: [
    "BridgeLanguageService",
    "BridgeSyntaxError",
    "bridge",
    "parseBridge",
    "parseBridgeDiagnostics",
    "parseBridgeFormat",
    "prettyPrintToSource",
    "serializeBridge",
  ],
  types: [
    "BridgeCompletion",
    "BridgeHover",
    "BridgeSignature",
    "BridgeTextEdit",
    "BridgeToken",
    "ParseOptions",
    "ParseResult",
  ],
};

const compiler = {
  values: ["compileBridge", "executeBridge", "prepareBridge"],
  types: ["CompileBridgeOptions", "CompileBridgeResult"],
};

const graphql = {
  values: ["bridgeTransform", "checkBridgeSchema", "getBridgeTraces", "useBridgeTracing"],
  types: ["BridgeRouter", "BridgeTracingPlugin", "BridgeTransformOptions"],
};

const testing = {
  values: ["forEachEngine", "regressionTest", "tools"],
  types: ["AssertContext", "EngineName", "HttpStandIn", "LogEntry", "RegressionTest", "Scenario", "TestRunner"],
};

const unplugin = { values: ["bridgePlugin"], types: ["BridgePlugin", "BridgePluginOptions"] };

const server = {
  values: ["createBridgeServer"],
  types: ["BridgeServer", "ContextHeader", "Limits", "RequestRecord", "ServedProgram", "ServerOptions"],
};

const openapi = {
  values: ["DescriptionError", "checkBridgeCalls", "importDescription", "readDescription"],
  types: ["Description", "ImportOptions", "ImportResult", "ReadDescriptionOptions"],
};

const reexported = (kind) => [...new Set([stdlib, core, parser, compiler, graphql].flatMap((names) => names[kind]))];
const bridge = { values: reexported("values"), types: [...reexported("types"), "EngineOption"] };

export const PUBLIC_NAMES = { stdlib, core, parser, compiler, graphql, openapi, testing, unplugin, server, bridge };
