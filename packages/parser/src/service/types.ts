import type { Range } from "@bridgelang/core";

export interface BridgeTextEdit {
  range: Range;
  newText: string;
}

export interface BridgeCompletion {
  label: string;
  kind: "keyword" | "variable" | "function" | "constant" | "property";
  detail?: string;
  /** The text that `label` replaces. */
  range: Range;
}

export interface BridgeHover {
  /** Markdown. */
  contents: string;
  range: Range;
}

export interface BridgeToken {
  kind:
    | "keyword"
    | "comment"
    | "string"
    | "number"
    | "operator"
    | "variable"
    | "property"
    | "function"
    | "type"
    | "constant";
  /** Always on one line. */
  range: Range;
}
