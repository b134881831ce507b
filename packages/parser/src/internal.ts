// For the other Bridge packages, which are released in step with this one. Nothing here is a stable interface.
export { lintBridge, withoutRepeats } from "./lint/lint.js";
export { LEVEL } from "./precedence.js";
export { printInBrief } from "./print/expressions.js";
export { decodeSource } from "./text/decode.js";
export type { DescribedCalls, DescribedRoute } from "./service/described-calls.js";
export { FileService, type FileRange } from "./service/file-service.js";
export type { FileSetting } from "./service/file-view.js";
export { Snapshot } from "./service/snapshot.js";
export { escapeTemplateText } from "./print/strings.js";
