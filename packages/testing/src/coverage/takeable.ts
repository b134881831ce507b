// Follows a plan with every input at once, to find the branches that some scenario could take. It leaves out what the
// planner left out (a replaced or unread wire) and what constants rule out: `1 ?? x`, `"text" catch x`, a flag in a const.

import { operandsOf } from "@bridgelang/core/internal";
import type { Cell, FallbackStep, MapStep, ObjectStep, Plan, Scope, Step } from "@bridgelang/core/internal";
import { ANY, FAILS, FALSY, NOTHING, TRUTHY, KnownList, KnownObject, type Possible } from "./possible.js";
import { possibleCheckedResults, possibleLists, possibleReads, possibleResults } from "./possible.js";
import { asList, failuresIn, isFalsy, only, union, valuesIn, where } from "./possible.js";

const FALLS_BACK: Record<FallbackStep["operator"], (value: unknown) => boolean> = {
  "||": isFalsy,
  "??": (value) => value == null,
  catch: (value) => value === FAILS,
  onError: (value) => value === FAILS,
};

/** The value of `e` in `catch e => …`. */
const CAUGHT = new KnownObject(
  new Map([
    ["kind", only(TRUTHY)],
    ["message", only(TRUTHY, "")],
  ]),
  true,
);

const LAZY_KINDS = ["mark", "read", "detach", "wait", "fallback", "branch", "sequence", "map", "caught"] as const;

/** A step that does more than evaluate all its operands and combine them. */
type LazyStep = Step & { kind: (typeof LAZY_KINDS)[number] };
type EagerStep = Exclude<Step, { kind: LazyStep["kind"] }>;

const isLazy = (step: Step): step is LazyStep => (LAZY_KINDS as readonly string[]).includes(step.kind);

/** The failure of an object's entry is forgotten when a later entry has the same key. */
function mayBeReplaced(step: Step, n: number): boolean {
  if (step.kind !== "object") return false;
  const { key, computed, failsByKey } = step.entries[n]!;
  if (computed === "value" || failsByKey) return n < step.entries.length - 1;
  return key !== undefined && step.entries.findLastIndex((entry) => entry.computed || entry.failsByKey) > n;
}

function objectOf({ entries }: ObjectStep, parts: Possible[]): KnownObject {
  const lastSpread = entries.findLastIndex(({ key }) => key === undefined);
  const named = entries.map(({ key }, n): [string, Possible] => [key!, parts[n]!]).slice(lastSpread + 1);
  return new KnownObject(new Map(named), lastSpread >= 0);
}

class Explorer {
  private readonly cells = new Map<Cell, Possible>();
  /** The loops that can leave an element out. */
  private readonly droppingLoops = new Set<number>();
  private background: Explorer | undefined;

  constructor(
    private readonly bits: Set<number>,
    private readonly items = new Map<Scope, Possible>(),
    /** The trace id is made with the result, so fire-and-forget work can set no bit after it has waited. */
    private readonly isBackground = false,
  ) {}

  explore(step: Step): Possible {
    if (isLazy(step)) return this.exploreLazy(step);
    const operands = operandsOf(step).map((operand) => this.explore(operand));
    const canFinish = operands.every((operand, n) => valuesIn(operand).length > 0 || mayBeReplaced(step, n));
    return union(failuresIn(...operands), canFinish ? this.resultsOf(step, operands) : NOTHING);
  }

  private exploreLazy(step: LazyStep): Possible {
    switch (step.kind) {
      case "mark":
        this.take(step.bits);
        return this.explore(step.value);
      case "read":
        return this.read(step.cell);
      case "detach":
        (this.background ??= new Explorer(this.bits, this.items, true)).read(step.cell);
        return only(undefined);
      case "wait":
        for (const cell of step.cells) this.read(cell);
        return this.isBackground ? NOTHING : this.explore(step.next);
      case "fallback": {
        const left = this.explore(step.left);
        const kept = where(left, (value) => !FALLS_BACK[step.operator](value));
        return kept.size === left.size ? left : union(kept, this.explore(step.right));
      }
      case "branch": {
        const condition = this.explore(step.condition);
        const arms = new Set(valuesIn(condition).map((value) => (isFalsy(value) ? step.whenFalse : step.whenTrue)));
        return union(failuresIn(condition), ...[...arms].map((arm) => this.explore(arm)));
      }
      case "sequence": {
        const first = this.explore(step.first);
        if (step.syntax?.kind === "rethrow") return failuresIn(first);
        return union(failuresIn(first), valuesIn(first).length > 0 ? this.explore(step.next) : NOTHING);
      }
      case "map":
        return this.exploreMap(step);
      case "caught":
        return only(CAUGHT);
    }
  }

  /** Given that each operand can have a value. */
  private resultsOf(step: EagerStep, operands: Possible[]): Possible {
    switch (step.kind) {
      case "literal":
        return only(step.value);
      case "root":
        return step.name === "parent" ? ANY : only(new KnownObject(new Map(), true));
      case "item":
        return this.items.get(step.scope) ?? ANY;
      case "path":
        return union(...valuesIn(operands[0]!).map((base) => possibleReads(base, step.info)));
      case "index": {
        const holdsKeys = (base: unknown): boolean => typeof base === "object" && base !== null;
        return union(ANY, step.isOptional || valuesIn(operands[0]!).every(holdsKeys) ? NOTHING : only(FAILS));
      }
      case "operator":
        return possibleResults(step, operands.map(valuesIn));
      case "template":
        return step.info.texts.some(Boolean) ? only(TRUTHY) : only(TRUTHY, "");
      case "object":
        return only(objectOf(step, operands));
      case "frames":
        this.enter(step.scope, operands[0]!);
        return operands[0]!;
      case "checked":
        return possibleCheckedResults(step, operands.map(valuesIn));
      case "list":
        return possibleLists(step, operands);
      case "all":
      case "unarranged":
      case "whenVisible":
        return operands.at(-1)!;
      case "call":
        return union(ANY, only(FAILS));
      case "throw":
        return only(FAILS);
      case "signal":
        this.droppingLoops.add(step.signal.loop);
        return NOTHING;
      case "panic":
        return NOTHING;
      case "guards":
        return only(true);
      case "position":
      case "text":
        return only(TRUTHY, FALSY);
    }
  }

  private exploreMap(step: MapStep): Possible {
    const list = this.explore(step.list);
    const lists = this.enter(step.scope, list);
    const others = where(list, (value) => !asList(value));
    if (lists.length === 0) return others;
    const mayBeEmpty = lists.some((each) => each.mayBeEmpty);
    if (mayBeEmpty) this.take(step.emptyBits);
    if (this.items.get(step.scope)!.size === 0) return union(others, only([]));

    this.take(step.filledBits);
    const gate = step.gate ? this.explore(step.gate) : only(true);
    const element = valuesIn(gate).length > 0 ? this.explore(step.element) : NOTHING;
    const result = new KnownList(new Set(valuesIn(element)), mayBeEmpty || this.droppingLoops.has(step.loop));
    return union(others, only(result), failuresIn(gate, element));
  }

  /** Notes what the elements of `list` can be, and gives the lists that it can be. */
  private enter(scope: Scope, list: Possible): KnownList[] {
    const lists = [...list].flatMap((value) => asList(value) ?? []);
    this.items.set(scope, union(...lists.map(({ items }) => items)));
    return lists;
  }

  private read(cell: Cell): Possible {
    if (!this.cells.has(cell)) this.cells.set(cell, this.explore(cell.body));
    return this.cells.get(cell)!;
  }

  private take(bits: number[]): void {
    for (const bit of bits) this.bits.add(bit);
  }
}

/** Conditions that depend on one another (`a > 1 ? (a > 0 ? x : y) : z`) are beyond it: `y` counts as takeable. */
export function takeableBranches(plan: Plan): Set<number> {
  const bits = new Set<number>();
  new Explorer(bits).explore(plan.body);
  return bits;
}
