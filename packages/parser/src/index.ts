export { prettyPrintToSource } from "./format/format.js";
export { parseBridge, parseBridgeDiagnostics, type ParseOptions, type ParseResult } from "./parse.js";
export { parseBridge as parseBridgeFormat } from "./parse.js"; // The original Bridge's name for it.
export { serializeBridge } from "./print/serialize.js";
export { BridgeLanguageService } from "./service/language-service.js";
export type { BridgeCompletion, BridgeHover, BridgeSignature, BridgeTextEdit, BridgeToken } from "./service/types.js";
export { BridgeSyntaxError } from "./syntax-error.js";
export { bridge } from "./tag.js";
