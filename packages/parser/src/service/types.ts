import type { Range } from "@bridgelang/core";

export interface BridgeTextEdit {
  range: Range;
  newText: string;
}

export interface BridgeCompletion {
  label: string;
  kind: "keyword" | "variable" | "function" | "constant" | "property";
  detail?: string;
  /** Plain text. */
  documentation?: string;
  isDeprecated?: true;
  /** The text that `label` replaces. */
  range: Range;
}

export interface BridgeSignature {
  /** The callee, as written. */
  name: string;
  /** Plain text, as is that of each input. */
  documentation: string | undefined;
  /** `in`, which takes the argument without a name, comes first. */
  inputs: { name: string; documentation: string | undefined }[];
  /** The index of the input that is being given. */
  activeInput: number | undefined;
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
