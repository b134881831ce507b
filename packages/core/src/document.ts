// The stored form of a .bridge file: the syntax as written, in plain JSON.
// Users keep these, so a change here needs a new FORMAT_VERSION and a migration.

export const FORMAT_VERSION = 1;
export const LANGUAGE_VERSION = "1.5";

/** One-based, in UTF-16 code units, the end included. */
export interface SourceLocation {
  startLine: number;
  startColumn: number;
  endLine: number;
  endColumn: number;
}

export type JsonValue = null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue };

export interface SourceFile {
  source?: string;
  filename?: string;
}

export interface BridgeDocument extends SourceFile {
  formatVersion: number;
  /** The text after `version`. */
  version: string;
  instructions: Instruction[];
  /** In a merged document, the files that its instructions came from. */
  files?: SourceFile[];
}

export type Instruction = ConstBlock | ToolBlock | DefineBlock | BridgeBlock;

interface Located {
  loc: SourceLocation;
}

interface Block {
  /** The whole block; `name` covers only its name, or `Type.field`. */
  loc: SourceLocation & { name: SourceLocation };
  /** An index into the document's `files`. */
  file?: number;
}

/** A name as written, with its dots if it has any. */
export interface Name extends Located {
  text: string;
}

export interface ConstBlock extends Block {
  kind: "const";
  name: string;
  value: JsonValue;
}

export interface ToolBlock extends Block {
  kind: "tool";
  name: string;
  from: Name;
  body: (Statement | OnErrorStatement)[];
}

export interface DefineBlock extends Block {
  kind: "define";
  name: string;
  body: Statement[];
}

export interface BridgeBlock extends Block {
  kind: "bridge";
  type: string;
  field: string;
  /** `bridge T.f with x`; the body is then empty. */
  passthrough?: Name;
  body: Statement[];
}

export type Statement = WithStatement | AliasStatement | ForceStatement | SpreadStatement | WireStatement | PathBlock;

export interface WithStatement extends Located {
  kind: "with";
  name: Name;
  version?: string;
  as?: Name;
  memoize?: true;
}

export interface AliasStatement extends Located {
  kind: "alias";
  name: Name;
  value: Expression;
}

export interface ForceStatement extends Located {
  kind: "force";
  name: Name;
  catchNull?: true;
}

export interface SpreadStatement extends Located {
  kind: "spread";
  value: Expression;
}

/** `target <- source`, or `target = constant`, whose value is a literal. */
export interface WireStatement extends Located {
  kind: "wire";
  target: Target;
  value: Expression;
}

export interface PathBlock extends Located {
  kind: "block";
  target: Target;
  body: Statement[];
}

export interface OnErrorStatement extends Located {
  kind: "onError";
  value: Expression;
}

export interface Target extends Located {
  /** Absent when the target starts with a dot. */
  handle?: Name;
  path: string[];
}

export type Expression =
  | LiteralExpression
  | TemplateExpression
  | ReferenceExpression
  | PipeExpression
  | UnaryExpression
  | BinaryExpression
  | FallbackExpression
  | TernaryExpression
  | MappingExpression
  | RaiseExpression
  | LoopControlExpression;

export interface LiteralExpression extends Located {
  kind: "literal";
  value: JsonValue;
}

/** A string with at least one placeholder; one without is a literal. */
export interface TemplateExpression extends Located {
  kind: "template";
  parts: (string | Expression)[];
}

export interface ReferenceExpression extends Located {
  kind: "reference";
  /** `input`, `output`, `context` and `const` are stored in lower case, here and in every other name. */
  name: Name;
  path: PathSegment[];
}

export interface PathSegment {
  /** A string for `.b` and `["b"]`, a number for `[0]` and `[-1]`, else the computed key. */
  key: string | number | Expression;
  optional?: true;
}

export interface PipeExpression extends Located {
  kind: "pipe";
  handle: Name;
  /** The input that takes the value: empty for `t:x`, which sets `in`. */
  path: string[];
  value: Expression;
}

export interface UnaryExpression extends Located {
  kind: "unary";
  operator: "not" | "-";
  operand: Expression;
}

export type BinaryOperator = "+" | "-" | "*" | "/" | "%" | "==" | "!=" | "<" | "<=" | ">" | ">=" | "and" | "or";

export interface BinaryExpression extends Located {
  kind: "binary";
  operator: BinaryOperator;
  left: Expression;
  right: Expression;
}

export interface FallbackExpression extends Located {
  kind: "fallback";
  operator: "||" | "??" | "catch";
  left: Expression;
  right: Expression;
}

export interface TernaryExpression extends Located {
  kind: "ternary";
  condition: Expression;
  whenTrue: Expression;
  whenFalse: Expression;
}

export interface MappingExpression extends Located {
  kind: "mapping";
  list: Expression;
  iterator: Name;
  body: Statement[];
}

export interface RaiseExpression extends Located {
  kind: "throw" | "panic";
  message: LiteralExpression | TemplateExpression;
}

export interface LoopControlExpression extends Located {
  kind: "continue" | "break";
  /** How many loops it reaches through; 1 is the nearest. */
  levels: number;
}
