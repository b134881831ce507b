import type { SourceLocation } from "@bridgelang/core";

export interface CircuitNode {
  id: string;
  kind: "input" | "alias" | "tool" | "define" | "loop" | "require" | "where" | "when" | "output";
  label: string;
  /** The tool or define behind a handle, or a check's condition. */
  detail?: string;
  /** Where a click on it leads. */
  loc: SourceLocation;
  /** The wires that give it its value or its input, as branch ids and as places. For a condition: that it holds, and that it does not. */
  branches: string[];
  wires: SourceLocation[];
  isForced?: boolean;
  /** An output's keys, without the steps into arrays. */
  path?: string[];
}

export const isCheck = ({ kind }: CircuitNode): boolean => kind === "require" || kind === "where" || kind === "when";

/** It has a second line, for what it is or what became of it. */
export const hasCaption = (node: CircuitNode): boolean =>
  node.kind === "tool" || node.kind === "define" || isCheck(node);

export interface CircuitEdge {
  from: string;
  to: string;
  /** It carried a value if one of these branches was taken. */
  branches: string[];
  /** Only a fallback or a catch reads it. */
  isFallback: boolean;
  /** It carries no value: `to` only waits for `from`. */
  isOrder?: boolean;
}

/** An operation or a define as it is written: a node in an array body is drawn once. */
export interface Circuit {
  kind: string;
  name: string;
  nodes: CircuitNode[];
  edges: CircuitEdge[];
}
