export type { Description } from "./description.js";
export { DescriptionError } from "./errors.js";
export { readDescription, type ReadDescriptionOptions } from "./read/read-description.js";
export { importDescription, type ImportOptions, type ImportResult } from "./import/import-description.js";
export { checkBridgeCalls } from "./check/described-calls.js";
