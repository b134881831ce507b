import { getOrCreate } from "../collections.js";
import type { BoundOperation } from "../bind/operation.js";
import type { BoundBlock, BoundScope, Branch, Declaration, Wire } from "../bind/types.js";
import type { SourceLocation } from "../document.js";
import { BridgePanicError, type Site } from "../errors.js";
import { MAX_EXPANDED_SIZE, TOO_LARGE } from "../limits.js";
import type { ToolTraits } from "../runtime/tools/tools.js";
import { Demands, type Demand } from "./demand.js";
import { literal, read } from "./steps.js";
import type { AllStep, Cell, Scope, Step } from "./types.js";

/** Steps are cut into cells at this height, so that no pass and no generated function nests without bound. */
export const MAX_STEP_HEIGHT = 32;

/** One expansion of a block's body or an array body. */
export interface Instance {
  block: BoundBlock;
  bound: BoundScope;
  outer?: Instance;
  /** Where its cells live. A define or tool block has no scope of its own: it joins the scope of its use. */
  scope: Scope;
  /** What `input` gives inside a define. */
  input?: (demand: Demand) => Step;
  /** Whatever has been planned for a piece of its syntax. */
  planned: Map<object, unknown>;
}

/** A wire together with the expansion whose names it reads. */
export interface Source {
  wire: Wire;
  instance: Instance;
  /** The tool that it is an input of. */
  tool?: number | undefined;
  /** For a piped value, the escape of the wire that the pipe stands in. */
  escape?: Escape | undefined;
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

/** The state of one planning. */
export class Draft {
  readonly demands = new Demands();
  readonly loops = new Map<Scope, Loop>();
  /** For each check of a scope that may be a guard, the step whose reach decides it. */
  readonly guardProbes = new Map<AllStep, (Step | undefined)[]>();
  readonly memoTables = new Map<Declaration, number>();
  readonly costs = new Map<Declaration, number>();
  deepestLoop: { depth: number; site?: Site } = { depth: 0 };
  hasBackgroundWork = false;
  private readonly unplanned: (() => void)[] = [];
  private nextId = 0;
  private height = 0;
  private size = 0;

  constructor(
    readonly operation: BoundOperation,
    readonly traits: ToolTraits[],
  ) {}

  id(): number {
    return this.nextId++;
  }

  scope(label: string, parent?: Scope): Scope {
    return {
      id: this.id(),
      parent,
      depth: parent ? parent.depth + 1 : 0,
      label,
      cells: [],
      waits: [],
      needsFrame: false,
    };
  }

  cell(kind: Cell["kind"], label: string, scope: Scope, body: Step): Cell {
    return { id: this.id(), kind, label, scope, body, isAsync: false, listeners: [], hasSubscribers: false };
  }

  /** A cell whose body is planned from a queue, since a chain of names can be longer than the call stack. */
  laterCell(kind: Cell["kind"], label: string, scope: Scope, plan: () => Step): Cell {
    const cell = this.cell(kind, label, scope, literal(undefined));
    this.unplanned.push(() => (cell.body = plan()));
    return cell;
  }

  planQueuedCells(): void {
    for (const plan of this.unplanned) plan();
    this.unplanned.length = 0;
  }

  /** Plans a step one level down. */
  nested(scope: Scope, plan: () => Step): Step {
    if (this.height >= MAX_STEP_HEIGHT) return read(this.laterCell("part", "part", scope, plan));
    this.height++;
    const step = plan();
    this.height--;
    return step;
  }

  marked(key: Branch["key"], step: Step): Step {
    const bit = this.operation.bits.get(key);
    return bit === undefined ? step : { kind: "mark", bits: [bit], args: [step] };
  }

  /** The binder counts each wire once per expansion; this bounds the copies made for pipes and demands. */
  countWire(): void {
    if (++this.size > 2 * MAX_EXPANDED_SIZE) this.refuse(TOO_LARGE);
  }

  refuse(message: string): never {
    const { instruction, file } = this.operation.bridge;
    throw new BridgePanicError(message, { kind: "program", site: { loc: instruction.loc.name, file } });
  }
}
