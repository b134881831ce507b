// For the other Bridge packages, which are released in step with this one. Nothing here is a stable interface.
export { bindDocument, problemsOf } from "./bind/bind-document.js";
export { ancestryOf, bindOperation, toolReferenceOf, versionProblem, type BoundOperation } from "./bind/operation.js";
export type * from "./bind/types.js";
export { toDiagnostic } from "./check.js";
export { getOrCreate, postOrder } from "./collections.js";
export { didYouMean, nearestName, toRange } from "./diagnostics.js";
export { FORMAT_VERSION, LANGUAGE_VERSION } from "./document.js";
export type * from "./document.js";
export { BridgeError, messageOf, type Site } from "./errors.js";
export { renderFrame } from "./frame.js";
export { MAX_EVALUATION_DEPTH, MAX_NESTING, MAX_SOURCE_BYTES, TOO_DEEP } from "./limits.js";
export { findTool, listToolNames } from "./runtime/tool-lookup.js";
export { descendantsOf, nameOf, operandsOf, valuesOf } from "./syntax.js";
export { assertReadable, compareVersions } from "./versions.js";
