// The stored form of a .bridge file: the syntax as written, in plain JSON.
// Users keep these, so a change here needs a new FORMAT_VERSION and a migration.

/** Format 2 adds the nodes of language 1.6 to format 1, so a document in format 1 needs no migration. */
export const FORMAT_VERSION = 2;
export const LANGUAGE_VERSION = "1.6";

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
  files?: MergedFile[];
}

export interface MergedFile extends SourceFile {
  /** The version that its blocks are written in. Format 1 leaves it out. */
  version?: string;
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

export type Statement =
  WithStatement | AliasStatement | ForceStatement | RequireStatement | SpreadStatement | WireStatement | PathBlock;

export interface WithStatement extends Located {
  kind: "with";
  name: Name;
  version?: string;
  as?: Name;
  memoize?: true;
  /** Never empty. */
  after?: Name[];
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
  when?: Expression;
}

export interface RequireStatement extends Located {
  kind: "require";
  condition: Expression;
  otherwise: ControlExpression;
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
  | PathExpression
  | ListExpression
  | ObjectExpression
  | PipeExpression
  | CallExpression
  | UnaryExpression
  | BinaryExpression
  | FallbackExpression
  | CatchAsExpression
  | TernaryExpression
  | MappingExpression
  | ControlExpression;

/** These never give a value. */
export type ControlExpression = RaiseExpression | ThrowObjectExpression | RethrowExpression | LoopControlExpression;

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

/** Steps after a call, a list, an object or parentheses. */
export interface PathExpression extends Located {
  kind: "path";
  base: Expression;
  /** Never empty. */
  path: PathSegment[];
}

export interface ListExpression extends Located {
  kind: "list";
  items: (Expression | SpreadItem)[];
}

export interface ObjectExpression extends Located {
  kind: "object";
  entries: (ObjectEntry | SpreadItem)[];
}

export interface ObjectEntry extends Located {
  kind: "entry";
  /** A string for `a:` and `"a":`, else the computed key. */
  key: string | Expression;
  value: Expression;
}

/** `...value` in a list or an object. */
export interface SpreadItem extends Located {
  kind: "spreadItem";
  value: Expression;
}

export interface CallExpression extends Located {
  kind: "call";
  callee: Name;
  /** The first argument when it has no name, which sets `in`. */
  value?: Expression;
  arguments: Argument[];
}

export interface Argument extends Located {
  kind: "argument";
  /** Its dots lead into the input: `headers.Accept`. */
  name: Name;
  value: Expression;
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

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%";
export type OrderOperator = "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | OrderOperator | "==" | "!=" | "in" | "not in" | "and" | "or";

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

/** `left catch name => right`. */
export interface CatchAsExpression extends Located {
  kind: "catchAs";
  left: Expression;
  name: Name;
  right: Expression;
}

export interface TernaryExpression extends Located {
  kind: "ternary";
  condition: Expression;
  whenTrue: Expression;
  whenFalse: Expression;
}

/** It has a `body`, a `value` or, with `where`, neither: the elements then come back as they are. */
export interface MappingExpression extends Located {
  kind: "mapping";
  list: Expression;
  iterator: Name;
  /** The second name of `as (x, n)`. */
  position?: Name;
  where?: Expression;
  body?: Statement[];
  /** What follows `=>`. */
  value?: Expression;
}

export interface RaiseExpression extends Located {
  kind: "throw" | "panic";
  message: LiteralExpression | TemplateExpression;
}

/** `throw { message, code, status, details }`. */
export interface ThrowObjectExpression extends Located {
  kind: "throwObject";
  value: ObjectExpression;
}

/** `throw e`, where `e` names a caught failure. */
export interface RethrowExpression extends Located {
  kind: "rethrow";
  name: Name;
}

export interface LoopControlExpression extends Located {
  kind: "continue" | "break";
  /** How many loops it reaches through; 1 is the nearest. */
  levels: number;
}
