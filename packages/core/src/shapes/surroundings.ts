import type { BoundBlock, Declaration } from "../bind/types.js";
import type { Site } from "../errors.js";
import { httpResultOf } from "./http-result.js";
import { UNKNOWN, type Shape } from "./shape.js";
import { STD_RESULTS } from "./std-results.js";

/** What is known from outside the document. All that is left out is unknown. */
export interface Surroundings {
  input?: Shape | undefined;
  parent?: Shape | undefined;
  context?: Shape | undefined;
  /** The host's tools, for their metadata. */
  tools?: object | undefined;
  resultOf?(call: ToolCall): Shape | undefined;
  /** The body of one reply to a call of std.httpCall, before batching, paging and the other options apply. */
  replyOf?(call: ToolCall): Shape | undefined;
  /** Know only what is built to demand. A value that arrives whole, as an alias's or a tool's does, is then unknown. */
  onlyDemanded?: boolean;
}

export interface ToolCall {
  handle: Declaration;
  /** The block that makes it. */
  block: BoundBlock;
  /** The pipe or call, or else the `with`. */
  site: Site;
  /** The host function's dotted name. */
  fn: string;
  /** The tool blocks behind the handle, from the root ancestor down. */
  toolBlocks: BoundBlock[];
  input: Shape;
}

export function resultOf(call: ToolCall, given: Surroundings): Shape {
  const known = given.resultOf?.(call);
  if (known) return known;
  if (call.fn === "std.httpCall") return httpResultOf(call.input, given.replyOf?.(call) ?? UNKNOWN);
  return STD_RESULTS.get(call.fn)?.(call.input) ?? UNKNOWN;
}
