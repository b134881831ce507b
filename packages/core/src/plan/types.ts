// A plan is what both engines run: a tree of steps, cut into cells. operands.ts lists each step's operands, so that a
// pass can walk any kind. Unless it says otherwise, a step fails when one of its operands does.

import type { BoundBlock, Branch, Declaration } from "../bind/types.js";
import type { CallExpression, Expression, ForceStatement, PipeExpression } from "../document.js";
import type { Site } from "../errors.js";
import type { VisibilityRule } from "../runtime/branches/visibility.js";
import type { ToolReference, ToolTraits } from "../runtime/tools/tools.js";
import type { CheckedOperator } from "../runtime/values/checked-operators.js";
import type { LoopSignal, Ranking } from "../runtime/values/failure.js";
import type { ListItem } from "../runtime/values/lists.js";
import type { Entry } from "../runtime/values/objects.js";
import type { Operator } from "../runtime/values/operators.js";
import type { PathInfo } from "../runtime/values/paths.js";
import type { TemplateInfo } from "../runtime/values/templates.js";

export interface Plan {
  body: Step;
  /** The root scope comes first. */
  scopes: Scope[];
  tools: (ToolReference & ToolTraits)[];
  /** By their bits in the trace id. */
  branches: (Branch & Site)[];
  /** How many expressions were planned. */
  size: number;
  /** The most steps that are nested in one another, through all cells. */
  depth: number;
  /** The deepest nesting of array mappings, and where it is reached. */
  loopDepth: number;
  deepestLoop?: Site;
}

/** The whole run, or one element of a mapping. An instance of it is a frame, which holds its cells. */
export interface Scope {
  id: number;
  parent?: Scope;
  depth: number;
  /** The iterator's name. */
  label: string;
  /** Whether its mapping names the element's position. */
  hasPosition: boolean;
  /** This and the next two are the layout's. */
  cells: Cell[];
  waits: WaitStep[];
  /** False when nothing of an element outlives its turn in the loop, so that an engine need not allocate for it. */
  needsFrame: boolean;
}

/** Where a node or alias comes from. It is for the call graph: no pass goes by it. */
export interface Origin {
  /** The handle or alias itself, or the pipe or call that makes a node of the handle. */
  key: Declaration | PipeExpression | CallExpression;
  declaration: Declaration;
  block: BoundBlock;
  /** The node whose define or tool block it stands in. */
  user: Origin | undefined;
}

/** A value that is computed on first read, at most once per frame. */
export interface Cell {
  id: number;
  /** An `alternative` is one of several wires to a target, and `unnamed` anything else that the program has no name for. */
  kind: "node" | "alias" | "define" | "alternative" | "unnamed";
  /** For people only: no pass goes by it. */
  label: string;
  origin?: Origin | undefined;
  scope: Scope;
  body: Step;
  /** Fire-and-forget: the run stays open for it, but gives its result without it. */
  isDetached?: boolean;
  /** The scheduler's. Only a wait may start an async cell, and a step reads one only after such a wait. */
  isAsync: boolean;
  /** The layout's: the waits in its own frame that it counts down when it settles. Any other subscribes at run time. */
  listeners: WaitStep[];
  hasSubscribers: boolean;
}

interface BaseStep {
  /** What it was planned from. It is for the call graph: no pass goes by it. */
  syntax?: Expression | ForceStatement;
  /** Its value may come later. Only a wait, call or map is async, or a step that ends in one of them. */
  isAsync?: boolean;
}

export interface LiteralStep extends BaseStep {
  kind: "literal";
  /** Frozen JSON, or undefined. */
  value: unknown;
}

export interface RootStep extends BaseStep {
  kind: "root";
  name: "input" | "context" | "parent";
}

/** The current element of a mapping, or its place in the list. */
export interface ItemStep extends BaseStep {
  kind: "item" | "position";
  scope: Scope;
}

/** `read` gives a cell's value; `detach` starts the cell and gives undefined. */
export interface CellStep extends BaseStep {
  kind: "read" | "detach";
  cell: Cell;
}

/** Reads fixed keys. It also gives a failed call the place where it was read. */
export interface PathStep extends BaseStep {
  kind: "path";
  base: Step;
  info: PathInfo;
}

/** `holder[key]`, own properties only. */
export interface IndexStep extends BaseStep {
  kind: "index";
  holder: Step;
  key: Step;
  isOptional: boolean;
  site: Site;
}

/** An operator that has a result for all values. */
export interface OperatorStep extends BaseStep {
  kind: "operator";
  operator: Operator;
  left: Step;
  right?: Step | undefined;
}

/** An operator that fails, at `site`, on values that it does not take. */
export interface CheckedStep extends BaseStep {
  kind: "checked";
  operator: CheckedOperator;
  left: Step;
  right?: Step | undefined;
  site: Site;
}

/** `onError` is a `catch` that lets a missing tool through. */
export interface FallbackStep extends BaseStep {
  kind: "fallback";
  operator: "||" | "??" | "catch" | "onError";
  left: Step;
  right: Step;
}

export interface BranchStep extends BaseStep {
  kind: "branch";
  condition: Step;
  whenTrue: Step;
  whenFalse: Step;
  /** The program has no `? :`, `and` or `or` here. */
  isImplied?: boolean;
}

/** Gives `next`, which starts only once `first` has succeeded. */
export interface SequenceStep extends BaseStep {
  kind: "sequence";
  first: Step;
  next: Step;
}

/** Turns a value into a placeholder's text. */
export interface TextStep extends BaseStep {
  kind: "text";
  value: Step;
  site: Site;
}

export interface RaiseStep extends BaseStep {
  kind: "throw" | "panic";
  message: Step;
  site: Site;
}

/** Describes the failure of `failed` as a value. It is evaluated only where that is known to have failed. */
export interface CaughtStep extends BaseStep {
  kind: "caught";
  failed: Step;
}

export interface TemplateStep extends BaseStep {
  kind: "template";
  /** The strings that go between the texts. */
  placeholders: Step[];
  info: TemplateInfo;
}

export interface ObjectStep extends BaseStep {
  kind: "object";
  entries: Entry[];
  /** One for each entry. */
  values: Step[];
}

export interface ListStep extends BaseStep {
  kind: "list";
  items: ListItem[];
  /** One for each item. */
  values: Step[];
}

export interface SignalStep extends BaseStep {
  kind: "signal";
  signal: LoopSignal;
}

/** Sets branch bits, then gives `value`. */
export interface MarkStep extends BaseStep {
  kind: "mark";
  bits: number[];
  value: Step;
}

/** Gives `subject`, and applies the rule to it once `own` is visible enough. Only engines get plans with these. */
export interface WhenVisibleStep extends BaseStep {
  kind: "whenVisible";
  rule: VisibilityRule;
  own: Step;
  subject: Step;
}

export interface CallStep extends BaseStep {
  kind: "call";
  /** An index into the plan's tools. */
  tool: number;
  input: Step;
  /** The run's table that equal inputs share a call through. */
  memo?: number;
  /** The layout's: it is a column of a loop that runs once, and no other step calls its tool, so its batch need not wait. */
  isOnlyCaller?: boolean;
}

/** Evaluates its checks and its value together, and gives the value unless a check fails. */
export interface AllStep extends BaseStep {
  kind: "all";
  checks: Step[];
  value: Step;
  /** One for each check, and then the value's. */
  rankings: Ranking[];
}

/** A scope's value with all that must hold for it. `arrange` puts these in order, so no later pass meets one. */
export interface UnarrangedStep extends Omit<AllStep, "kind"> {
  kind: "unarranged";
  /** `where` and the requires, which go first, one at a time. */
  preconditions: Step[];
  /** For each check that may be a guard, what to evaluate if it is: it is one unless that can reach a tool. */
  asGuards: (Step | undefined)[];
}

/** Evaluates guards in order until one drops the element. Gives that signal, else the first failure, else true. */
export interface GuardsStep extends BaseStep {
  kind: "guards";
  first: Step;
  rest: Step[];
}

/** Makes one frame of `scope` per item of the list, for several maps to share. */
export interface FramesStep extends BaseStep {
  kind: "frames";
  scope: Scope;
  list: Step;
}

export interface MapStep extends BaseStep {
  kind: "map";
  /** Gives null, or an array: shared frames, or else a copy that only this step has, and so may write over. */
  list: Step;
  /** Never waits. An element starts only if it does not fail, and a `break` from it keeps the later ones from starting. */
  gate?: Step | undefined;
  element: Step;
  /** The scope that the gate and the element are evaluated in. */
  scope: Scope;
  /** The list holds shared frames, and each is the parent of a frame of `scope`. */
  isOverFrames: boolean;
  /** What a signal that ends here holds as its `loop`. */
  loop: number;
  /** The branch bits to set for a list with no items, and for one with some. */
  emptyBits: number[];
  filledBits: number[];
  /** The layout's. Set when each element only makes these calls and then computes, so that the loop can run call by call. */
  columns?: Cell[];
}

/** Starts cells in order, and gives `next` once they have all settled. */
export interface WaitStep extends BaseStep {
  kind: "wait";
  id: number;
  cells: Cell[];
  next: Step;
  /** `next` neither waits nor has an effect, so nobody could tell if it were put off. */
  onlyComputes: boolean;
}

export type Step =
  | LiteralStep
  | RootStep
  | ItemStep
  | CellStep
  | PathStep
  | IndexStep
  | OperatorStep
  | CheckedStep
  | FallbackStep
  | BranchStep
  | SequenceStep
  | TextStep
  | RaiseStep
  | CaughtStep
  | TemplateStep
  | ObjectStep
  | ListStep
  | SignalStep
  | MarkStep
  | WhenVisibleStep
  | CallStep
  | AllStep
  | UnarrangedStep
  | GuardsStep
  | FramesStep
  | MapStep
  | WaitStep;
