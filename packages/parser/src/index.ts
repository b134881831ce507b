export { parseBridge, parseBridgeDiagnostics, type ParseOptions, type ParseResult } from "./parse.js";
export { serializeBridge } from "./print/serialize.js";
export { BridgeSyntaxError } from "./syntax-error.js";
export { bridge } from "./tag.js";
