import { getOrCreate } from "../collections.js";
import type { ToolTraits } from "../runtime/tools/tools.js";
import { eagerOperandsOf, operandsOf } from "./operands.js";
import type { Cell, Step } from "./types.js";

export interface Facts {
  /** The async cells that it may read. */
  reads: ReadonlySet<Cell>;
  /** Those of them that it reads whatever happens. */
  alwaysReads: ReadonlySet<Cell>;
  /** It holds an async call, or a loop whose elements do. */
  suspends: boolean;
  /** Putting it off could be noticed: it may call a sync tool, panic, or start fire-and-forget work. */
  hasEffect: boolean;
}

const NONE: ReadonlySet<Cell> = new Set();

function union(sets: ReadonlySet<Cell>[]): ReadonlySet<Cell> {
  const filled = sets.filter(({ size }) => size > 0);
  return filled.length > 1 ? new Set(filled.flatMap((set) => [...set])) : (filled[0] ?? NONE);
}

/** What steps wait for and do. The cells that a step reads must be learnt first. */
export class FactFinder {
  private readonly known = new Map<Step, Facts>();
  private readonly effectful = new Set<Cell>();

  constructor(private readonly traits: ToolTraits[]) {}

  /** Gives whether the cell is async. */
  learn(cell: Cell): boolean {
    const { reads, suspends, hasEffect } = this.of(cell.body);
    const isAsync = reads.size > 0 || suspends || cell.isDetached === true;
    if (hasEffect && !isAsync) this.effectful.add(cell);
    return isAsync;
  }

  isAsyncCall(step: Step): boolean {
    return step.kind === "call" && this.traits[step.tool]!.mode !== "sync";
  }

  hasOwnEffect(step: Step): boolean {
    if (step.kind === "call") return !this.isAsyncCall(step) && !this.traits[step.tool]!.isPure;
    return step.kind === "panic" || step.kind === "detach" || (step.kind === "read" && this.effectful.has(step.cell));
  }

  of(step: Step): Facts {
    return getOrCreate(this.known, step, () => {
      if (step.kind === "read" && step.cell.isAsync) {
        const reads = new Set([step.cell]);
        return { reads, alwaysReads: reads, suspends: false, hasEffect: false };
      }
      const inner = operandsOf(step).map((operand) => this.of(operand));
      const facts: Facts = {
        reads: union(inner.map(({ reads }) => reads)),
        alwaysReads: union(eagerOperandsOf(step).map((operand) => this.of(operand).alwaysReads)),
        suspends: this.isAsyncCall(step) || inner.some(({ suspends }) => suspends),
        hasEffect: this.hasOwnEffect(step) || inner.some(({ hasEffect }) => hasEffect),
      };
      if (step.kind === "map") {
        const outer = [...facts.reads].filter(({ scope }) => scope.id !== step.loop);
        if (outer.length < facts.reads.size) return { ...facts, reads: new Set(outer), suspends: true };
      }
      return facts;
    });
  }
}
