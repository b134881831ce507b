import type {
  BridgeBlock,
  ConstBlock,
  DefineBlock,
  Expression,
  ForceStatement,
  MappingExpression,
  Name,
  PipeExpression,
  SourceFile,
  SourceLocation,
  ToolBlock,
  WithStatement,
} from "../document.js";

export interface Problem {
  code: string;
  message: string;
  loc: SourceLocation;
  file: SourceFile;
  /** Stops parseBridge. Any other problem fails only the operations that use its block. */
  fatal: boolean;
}

export type BuiltinName = "input" | "output" | "context" | "const" | "parent";

export interface Declaration {
  kind: BuiltinName | "iterator" | "alias" | "define" | "tool";
  name: string;
  /** Absent for a built-in that is used without a `with`. */
  loc?: SourceLocation;
  scope: BoundScope;
  statement?: WithStatement;
  /** The define or tool block that a `with` names. A tool without one is the host's function. */
  block?: BoundBlock;
  /** The wires to a handle, or an alias's one wire. */
  wires: Wire[];
  /** What its wires read, for finding cycles. */
  reads?: Set<Declaration>;
  /** Whether anything reads or forces it by name. A pipe makes a call of its own, and counts in `pipes`. */
  isRead: boolean;
  pipes: number;
}

/** A wire, spread or alias, with path blocks folded into its path. */
export interface Wire {
  path: string[];
  isSpread: boolean;
  /** Absent for a path block with no wires, which only makes its object. */
  value?: Expression;
  loc: SourceLocation;
  /** Its place in the source order of the whole document. */
  rank: number;
  /** Whether it holds a `continue` or `break` that can drop the element it stands in. */
  isFilter: boolean;
}

export interface Force {
  statement: ForceStatement;
  target: Declaration;
  rank: number;
}

/** A block's body or an array body. */
export interface BoundScope {
  outer?: BoundScope;
  /** The number of array bodies around it, its own included. */
  depth: number;
  names: Map<string, Declaration>;
  /** The wires to its own object: the output, the element, or a tool block's input. */
  wires: Wire[];
  forces: Force[];
}

export type BranchKind = "primary" | "fallback" | "catch" | "then" | "else" | "empty-array";

export interface Branch {
  kind: BranchKind;
  /** The wire's target, as in `o.orders[].id`. */
  target: string;
  loc: SourceLocation;
  /** What starts when the branch is taken. For `empty-array` it is the mapping's iterator. */
  key: Wire | Expression | Name;
}

export interface BoundBlock {
  instruction: BridgeBlock | DefineBlock | ToolBlock;
  name: string;
  file: SourceFile;
  scope: BoundScope;
  /** The tool block that this one extends. */
  base?: BoundBlock;
  onError?: Expression;
  /** Every `with` of a tool or define, array bodies included. */
  nodes: Declaration[];
  /** What each use of a name means: in references, pipes, targets and `force`. */
  resolved: Map<Name, Declaration>;
  bodies: Map<MappingExpression, BoundScope>;
  /** The place of each piped value among the wires, in source order. */
  pipeRanks: Map<PipeExpression, number>;
  /** In source order. */
  branches: Branch[];
  problems: Problem[];
}

export interface BoundDocument {
  /** In source order, duplicates included. */
  blocks: BoundBlock[];
  bridges: Map<string, BoundBlock>;
  defines: Map<string, BoundBlock>;
  tools: Map<string, BoundBlock>;
  consts: Map<string, ConstBlock>;
  /** The problems of the document as a whole; those of a block are on the block. */
  problems: Problem[];
}
