import type { Expression, ForceStatement } from "../document.js";
import type { CallStep, Cell, Origin, Scope, Step } from "../plan/types.js";
import type { ToolReference, ToolTraits } from "../runtime/tools/tools.js";
import type { Shape } from "../shapes/shape.js";

/** What must be so for a step to be evaluated. */
export interface Precondition {
  /** What it asks of `test`. */
  kind:
    | "holds"
    | "doesNotHold"
    | "isFalsy"
    | "isMissing"
    | "fails"
    | "hasElement"
    | "require"
    | "guards"
    /** It only puts things in order, as `after` does. */
    | "succeeds"
    /** It stands for more paths than are told apart. */
    | "oneOfMany";
  test: Step;
  /** The test as written. There are several for wires to one target, and none where the planner made it. */
  written: Expression[];
  /** The calls that must settle before it is known. */
  awaits: ReadonlySet<CallStep>;
  /** The mapping whose elements it is about. */
  loop?: Scope | undefined;
}

/** One way to reach a step: all of these hold, the outermost first. */
export type PathCondition = readonly Precondition[];

/** What a value is evaluated for: a field of the output by its path, where "" is all of it, or one of a scope's checks. */
export type Consumer = { kind: "field"; path: string } | { kind: "require" | "where" | "filter" } | ForceStatement;

export interface Call {
  step: CallStep;
  origin: Origin;
  tool: ToolReference & ToolTraits;
  /** It is made once in each instance of this. */
  scope: Scope;
  input: Shape;
  /** One more than the number of waits that come before it at the least. */
  stage: number;
  /** The calls whose results it takes. */
  dataDependencies: Call[];
  /** The other calls that decide whether, when or how often it is made, on its earliest path. */
  controlDependencies: Call[];
  /** It is made if one of them holds. The earliest comes first. */
  paths: PathCondition[];
  consumers: readonly Consumer[];
}

/** A `force` in one use of its block. */
export interface PlannedForce {
  statement: ForceStatement;
  /** The node or alias. */
  target: Cell;
  /** The calls that its value is made from. */
  calls: CallStep[];
  scope: Scope;
}

export interface CallGraph {
  /** By stage, and each after those that it depends on. */
  calls: Call[];
  forces: PlannedForce[];
  /** The tools that the operation names and no requested field needs. */
  uncalled: ToolReference[];
}
