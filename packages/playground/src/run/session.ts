import type { BridgeDocument, Logger, ToolMap } from "@bridgelang/core";
import type { Project } from "../project.js";
import type { Execute } from "./coverage.js";
import type { Problem } from "./report.js";

/** What a mode needs to run a project. */
export interface Session {
  project: Project;
  document: BridgeDocument;
  execute: Execute;
  tools: ToolMap;
  context: unknown;
  logger: Logger;
  signal: AbortSignal;
}

export interface Answer {
  data: unknown;
  problems: Problem[];
}
