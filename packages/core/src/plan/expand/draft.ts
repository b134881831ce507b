import { getOrCreate } from "../../collections.js";
import { refuseOperation, type BoundOperation } from "../../bind/operation.js";
import type { BoundBlock, BoundScope, Branch, Declaration, Wire } from "../../bind/types.js";
import type { SourceLocation } from "../../document.js";
import type { Site } from "../../errors.js";
import { MAX_PLAN_GROWTH, MIN_PLAN_BUDGET, TOO_MANY_DEMANDS } from "../../limits.js";
import type { ToolTraits } from "../../runtime/tools/tools.js";
import { Demands, type Demand } from "./demand.js";
import { literal, MAX_STEP_HEIGHT, read, type PlanFactory } from "../steps.js";
import type { Cell, Origin, Scope, Step } from "../types.js";

/** One expansion of a block's body, an array body, or the handler of a `catch`. */
export interface Instance {
  block: BoundBlock;
  bound: BoundScope;
  outer?: Instance;
  /** The node whose define or tool block it is part of. */
  user?: Origin | undefined;
  /** Where its cells live. A define or tool block has no scope of its own: it joins the scope of its use. */
  scope: Scope;
  /** What `input` gives inside a define. */
  input?: (demand: Demand) => Step;
  /** For a mapping with `=>`: the escape of the wire that it stands in. */
  escape?: Escape | undefined;
  /** For a handler: what has failed, and the value that its name has. */
  caught?: { failed: Cell; description: Cell };
  /** Whatever has been planned for a piece of its syntax. */
  planned: Map<object, unknown>;
}

/** A wire together with the expansion whose names it reads. */
export interface Source {
  wire: Wire;
  instance: Instance;
  /** The tool that it is an input of. */
  tool?: number | undefined;
  /** For an argument or a mapping's value, the escape of the wire that it stands in. */
  escape?: Escape | undefined;
  /** It is evaluated as a filter, and its value is not used. */
  isCheck?: boolean;
}

/** A tool input whose placeholders go through the tool's `escape`. */
export interface Escape {
  tool: number;
  key: string;
}

/** One mapping in one instance. Each demand on it is a map step of its own, but all share its elements' nodes. */
export interface Loop {
  body: Instance;
  list: Cell;
  maps: number;
}

export function instanceOf(declaration: Declaration, from: Instance): Instance {
  let instance = from;
  while (instance.bound !== declaration.scope) instance = instance.outer!;
  return instance;
}

export function sourcesOf(wires: Wire[], instance: Instance, tool?: number): Source[] {
  return wires.map((wire) => ({ wire, instance, tool }));
}

export function once<T>(instance: Instance, syntax: object, create: () => T): T {
  return getOrCreate(instance.planned, syntax, create) as T;
}

export const siteIn = ({ block }: Instance, loc: SourceLocation): Site => ({ loc, file: block.file });

/** The state of one expansion. */
export class Draft {
  readonly demands = new Demands();
  readonly loops = new Map<Scope, Loop>();
  readonly memoTables = new Map<Declaration, number>();
  readonly costs = new Map<Declaration, number>();
  deepestLoop: { depth: number; site?: Site } = { depth: 0 };
  hasBackgroundWork = false;
  size = 0;
  private readonly unplanned: (() => void)[] = [];
  private height = 0;

  constructor(
    readonly operation: BoundOperation,
    readonly traits: ToolTraits[],
    readonly factory: PlanFactory,
  ) {}

  /** A cell whose body is planned from a queue, since a chain of names can be longer than the call stack. */
  laterCell(kind: Cell["kind"], label: string, scope: Scope, plan: () => Step, origin?: Origin): Cell {
    const cell = this.factory.cell(kind, label, scope, literal(undefined));
    cell.origin = origin;
    this.unplanned.push(() => (cell.body = plan()));
    return cell;
  }

  planQueuedCells(): void {
    for (const plan of this.unplanned) plan();
    this.unplanned.length = 0;
  }

  /** Plans a step one level down. */
  nested(scope: Scope, plan: () => Step): Step {
    this.countStep();
    if (this.height >= MAX_STEP_HEIGHT) return read(this.laterCell("unnamed", "rest", scope, plan));
    this.height++;
    const step = plan();
    this.height--;
    return step;
  }

  marked(key: Branch["key"], step: Step): Step {
    const bit = this.operation.bits.get(key);
    return bit === undefined ? step : { kind: "mark", bits: [bit], value: step };
  }

  /** The binder has counted each use of a define. A define is also planned anew for each different demand on it. */
  countStep(): void {
    const { operation } = this;
    if (++this.size > MIN_PLAN_BUDGET + MAX_PLAN_GROWTH * operation.size) refuseOperation(operation, TOO_MANY_DEMANDS);
  }
}
