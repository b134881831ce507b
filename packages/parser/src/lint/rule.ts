import type { SourceLocation, ToolMap } from "@bridgelang/core";
import type { BoundBlock, BoundDocument } from "@bridgelang/core/internal";

export interface LintContext {
  document: BoundDocument;
  /** The host's tools. The bundled `std` is found even when this is empty. */
  tools: ToolMap;
  /** For what only the source shows, such as quotes. Empty for a document stored without its source. */
  writtenAt: (block: BoundBlock, loc: SourceLocation) => string;
  warn: (block: BoundBlock, loc: SourceLocation, code: string, message: string) => void;
}

export type LintRule = (context: LintContext) => void;
