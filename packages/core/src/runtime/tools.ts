import type { Site } from "../errors.js";
import type { ToolName } from "./tool-lookup.js";

/** A tool as an operation names it. */
export interface ToolReference extends ToolName {
  /** The name after `with`. */
  name: string;
  site: Site;
}
