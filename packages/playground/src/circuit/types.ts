import type { SourceLocation } from "@bridgelang/core";

export interface CircuitNode {
  id: string;
  kind: "input" | "alias" | "tool" | "define" | "loop" | "output";
  label: string;
  /** The tool or define behind a handle. */
  detail?: string;
  /** Where a click on it leads. */
  loc: SourceLocation;
  /** The wires that give it its value or its input, as branch ids and as places. */
  branches: string[];
  wires: SourceLocation[];
  isForced?: boolean;
  /** An output's keys, without the steps into arrays. */
  path?: string[];
}

export interface CircuitEdge {
  from: string;
  to: string;
  /** It carried a value if one of these branches was taken. */
  branches: string[];
  /** Only a fallback or a catch reads it. */
  isFallback: boolean;
}

/** An operation or a define as it is written: a node in an array body is drawn once. */
export interface Circuit {
  kind: string;
  name: string;
  nodes: CircuitNode[];
  edges: CircuitEdge[];
}
