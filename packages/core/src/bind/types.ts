import type {
  BridgeBlock,
  CallExpression,
  CatchAsExpression,
  ConstBlock,
  DefineBlock,
  Expression,
  ForceStatement,
  MappingExpression,
  Name,
  ObjectEntry,
  PipeExpression,
  RequireStatement,
  SourceFile,
  SourceLocation,
  SpreadItem,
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
  /** A `position` is the second name of `as (x, n)`, and a `failure` the name after `catch`. */
  kind: BuiltinName | "iterator" | "position" | "failure" | "alias" | "define" | "tool";
  name: string;
  /** Absent for what is used without a `with`: a built-in, or the callee of a call. */
  loc?: SourceLocation;
  scope: BoundScope;
  /** For a callee that has no `with`, the one that it stands for. */
  statement?: WithStatement;
  /** The define or tool block that a `with` names. A tool without one is the host's function. */
  block?: BoundBlock;
  /** The wires to a handle, or an alias's one wire. */
  wires: Wire[];
  /** What must succeed before it is called. */
  after?: { name: Name; target: Declaration }[];
  /** What its wires read, for finding cycles. */
  reads?: Set<Declaration>;
  /** Whether anything reads or forces it by name. A pipe or call makes a node of its own, and counts in `pipes`. */
  isRead: boolean;
  pipes: number;
}

/** A wire, spread or alias, with path blocks folded into its path. Arguments and objects' entries are wires too. */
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

/** What follows `require`, `where` or `when`. */
export interface Condition {
  value: Expression;
  /** The keys of its two branches. */
  holds: { loc: SourceLocation };
  doesNotHold: { loc: SourceLocation };
}

export interface Force {
  statement: ForceStatement;
  target: Declaration;
  rank: number;
  when?: Condition | undefined;
}

export interface Requirement {
  statement: RequireStatement;
  condition: Condition;
}

/** A block's body, a mapping's, or the handler after `catch e =>`, which holds only its name. */
export interface BoundScope {
  outer?: BoundScope;
  /** The number of array bodies around it, its own included. */
  depth: number;
  names: Map<string, Declaration>;
  /**
   * The wires to its own object: the output, the element, or a tool block's input. A mapping without a body has one,
   * with an empty path, from its value or else from its iterator.
   */
  wires: Wire[];
  where?: Condition;
  /** In source order. */
  requirements: Requirement[];
  forces: Force[];
}

export type BranchKind = "primary" | "fallback" | "catch" | "then" | "else" | "empty-array";

export interface Branch {
  kind: BranchKind;
  /** The wire's target, as in `o.orders[].id`. */
  target: string;
  loc: SourceLocation;
  /** What starts when the branch is taken. For `empty-array` it is the mapping's iterator. */
  key: Wire | Expression | Name | Condition["holds"];
}

export interface BoundBlock {
  instruction: BridgeBlock | DefineBlock | ToolBlock;
  name: string;
  file: SourceFile;
  /** Its file is written in 1.6 or later, so it takes the stricter rules. */
  isStrict: boolean;
  scope: BoundScope;
  /** The tool block that this one extends. */
  base?: BoundBlock;
  onError?: Expression;
  /** Every `with` of a tool or define, array bodies included, and every callee that has none. */
  nodes: Declaration[];
  /** What each use of a name means: in references, pipes, calls, targets, `force`, `after` and `throw`. */
  resolved: Map<Name, Declaration>;
  bodies: Map<MappingExpression, BoundScope>;
  handlers: Map<CatchAsExpression, BoundScope>;
  /** The wires that a pipe or call lays over those of its handle. */
  arguments: Map<PipeExpression | CallExpression, Wire[]>;
  /** Each entry of an object as a wire. Its path is its key, or empty for a spread or a computed key. */
  entries: Map<ObjectEntry | SpreadItem, Wire>;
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
