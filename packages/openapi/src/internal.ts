// For the other Bridge packages, which are released in step with this one. Nothing here is a stable interface.
export { isToolName } from "./import/import-description.js";
export { DescribedCalls } from "./check/described-calls.js";
