export const MAX_SOURCE_BYTES = 10 * 1024 * 1024;
export const MAX_NESTING = 64;
export const MAX_EVALUATION_DEPTH = 1000;
export const MAX_EXPANDED_SIZE = 1_000_000;
export const MAX_COPIED_SYNTAX = 2_000_000;
/** A plan may have this many steps, and MAX_PLAN_GROWTH more for each piece of its operation's syntax. */
export const MIN_PLAN_BUDGET = 100_000;
export const MAX_PLAN_GROWTH = 8;
export const DEFAULT_MAX_DEPTH = 30;
export const DEFAULT_TOOL_TIMEOUT_MS = 15_000;

export const TOO_DEEP = "Evaluation is too deep: over 1,000 operators, aliases and nodes wait on one another";
export const TOO_LARGE = "The operation is too large: over 1,000,000 nodes and wires after defines are expanded";
export const TOO_MANY_COPIES =
  "The operation is too large: its uses of defines and tool blocks add more than 2,000,000 expressions";
export const TOO_MANY_DEMANDS =
  "The operation is past the limit on planning: its defines are read for too many different sets of fields. " +
  "Read a define through an alias, which takes all of it once";
