// A plan is what both engines run. Every step keeps its operands in `args`, so a pass can walk any kind.

import type { Site } from "../errors.js";
import type { LoopSignal, Part } from "../runtime/values/failure.js";
import type { LedgerEntry } from "../runtime/branches/ledger.js";
import type { Entry } from "../runtime/values/objects.js";
import type { Operator } from "../runtime/values/operators.js";
import type { PathInfo } from "../runtime/values/paths.js";
import type { TemplateInfo } from "../runtime/values/templates.js";
import type { ToolReference, ToolTraits } from "../runtime/tools/tools.js";

export interface Plan {
  body: Step;
  /** The root scope comes first. */
  scopes: Scope[];
  tools: (ToolReference & ToolTraits)[];
  branchCount: number;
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
  cells: Cell[];
  waits: WaitStep[];
  /** False when nothing of an element outlives its turn in the loop, so that an engine need not allocate for it. */
  needsFrame: boolean;
}

/** A value that is computed on first read, at most once per frame: a node, an alias, or a part that waits by itself. */
export interface Cell {
  id: number;
  kind: "node" | "alias" | "define" | "part";
  label: string;
  scope: Scope;
  body: Step;
  /** Only a wait may start an async cell, and a step reads one only after such a wait. */
  isAsync: boolean;
  /** Fire-and-forget: the run stays open for it, but gives its result without it. */
  isDetached?: boolean;
  /** The waits in its own frame that it counts down when it settles. Any other wait subscribes at run time. */
  listeners: WaitStep[];
  hasSubscribers: boolean;
}

interface BaseStep {
  args: Step[];
  /** Its value may come later. Only a wait, call, map, or a mark, fallback or branch that ends in one, is async. */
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

export interface ItemStep extends BaseStep {
  kind: "item";
  scope: Scope;
}

/** `read` gives a cell's value; `detach` starts the cell and gives undefined. */
export interface CellStep extends BaseStep {
  kind: "read" | "detach";
  cell: Cell;
}

/** Fixed keys read from `args[0]`. It also gives a failed call the place where it was read. */
export interface PathStep extends BaseStep {
  kind: "path";
  info: PathInfo;
}

/** `args[0][args[1]]`, own properties only. */
export interface IndexStep extends BaseStep {
  kind: "index";
  isOptional: boolean;
  site: Site;
}

export interface OperatorStep extends BaseStep {
  kind: "operator";
  operator: Operator;
}

/** `onError` is a `catch` that lets a missing tool through. */
export interface FallbackStep extends BaseStep {
  kind: "fallback";
  operator: "||" | "??" | "catch" | "onError";
}

/** `args[0] ? args[1] : args[2]`. */
export interface BranchStep extends BaseStep {
  kind: "branch";
}

/** `text` turns a value into placeholder text; `throw` and `panic` raise the message in `args[0]`. */
export interface SiteStep extends BaseStep {
  kind: "text" | "throw" | "panic";
  site: Site;
}

/** Its args are strings, which go between the texts. */
export interface TemplateStep extends BaseStep {
  kind: "template";
  info: TemplateInfo;
}

export interface ObjectStep extends BaseStep {
  kind: "object";
  entries: Entry[];
}

export interface SignalStep extends BaseStep {
  kind: "signal";
  signal: LoopSignal;
}

/** Sets branch bits, then gives `args[0]`. */
export interface MarkStep extends BaseStep {
  kind: "mark";
  bits: number[];
}

/** Puts an entry into the ledger `args[0]`, and gives the entry's subject, `args[1]`. Only engines get plans with these. */
export interface RecordStep extends BaseStep {
  kind: "record";
  entry: LedgerEntry;
}

export interface CallStep extends BaseStep {
  kind: "call";
  /** An index into the plan's tools. */
  tool: number;
  /** The run's table that equal inputs share a call through. */
  memo?: number;
  /** It is a column of a loop that runs once, and no other step calls its tool: its batch need not wait for more. */
  isOnlyCaller?: boolean;
}

/** Evaluates all its args, and gives the last unless one of the others fails. */
export interface AllStep extends BaseStep {
  kind: "all";
  parts: Part[];
}

/** Evaluates its args in order until one drops the element. Gives that signal, else the first failure, else true. */
export interface GuardsStep extends BaseStep {
  kind: "guards";
}

/** Makes one frame of `scope` per item of `args[0]`, for several maps to share. */
export interface FramesStep extends BaseStep {
  kind: "frames";
  scope: Scope;
}

/** Its args are the list, the guards and the element. */
export interface MapStep extends BaseStep {
  kind: "map";
  /** The scope that the guards and the element are evaluated in. */
  scope: Scope;
  /** The list holds shared frames, and each is the parent of a frame of `scope`. */
  isOverFrames: boolean;
  /** What a signal that ends here holds as its `loop`. */
  loop: number;
  /** The branch bits to set for a list with no items, and for one with some. */
  emptyBits: number[];
  filledBits: number[];
  /** Set when each element only makes these calls and then computes, so that the loop can run call by call. */
  columns?: Cell[];
}

/** Starts cells in order, and gives `args[0]` once they have all settled. */
export interface WaitStep extends BaseStep {
  kind: "wait";
  id: number;
  cells: Cell[];
}

export type Step =
  | LiteralStep
  | RootStep
  | ItemStep
  | CellStep
  | PathStep
  | IndexStep
  | OperatorStep
  | FallbackStep
  | BranchStep
  | SiteStep
  | TemplateStep
  | ObjectStep
  | SignalStep
  | MarkStep
  | RecordStep
  | CallStep
  | AllStep
  | GuardsStep
  | FramesStep
  | MapStep
  | WaitStep;
