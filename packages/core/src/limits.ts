export const MAX_SOURCE_BYTES = 10 * 1024 * 1024;
export const MAX_NESTING = 64;
export const MAX_EVALUATION_DEPTH = 1000;
export const MAX_EXPANDED_SIZE = 1_000_000;
export const DEFAULT_MAX_DEPTH = 30;
export const DEFAULT_TOOL_TIMEOUT_MS = 15_000;

export const TOO_DEEP = "Evaluation is too deep: over 1,000 operators, aliases and nodes wait on one another";
export const TOO_LARGE = "The operation is too large: over 1,000,000 nodes and wires after defines are expanded";
