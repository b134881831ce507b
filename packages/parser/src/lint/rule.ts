import type { SourceLocation, ToolMap } from "@bridgelang/core";
import type { BoundBlock, BoundDocument } from "@bridgelang/core/internal";

export interface LintContext {
  document: BoundDocument;
  /** The host's tools. The bundled `std` is found even when this is empty. */
  tools: ToolMap;
  warn: (block: BoundBlock, loc: SourceLocation, code: string, message: string) => void;
}

export type LintRule = (context: LintContext) => void;
