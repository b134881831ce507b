// For the other Bridge packages, which are released in step with this one. Nothing here is a stable interface.
export { lintBridge } from "./lint/lint.js";
export { LEVEL } from "./precedence.js";
export { printInBrief } from "./print/expressions.js";
export { decodeSource } from "./text/decode.js";
