// Moves each cell that is read once to where it is read, and gathers the branch bits that are always set together.

import type { Arrangement } from "./arrange.js";
import { MAX_STEP_HEIGHT } from "./draft.js";
import { literal, strictCount, unmarked } from "./steps.js";
import type { Cell, MapStep, PathStep, Step } from "./types.js";

function heightOf(step: Step): number {
  return 1 + step.args.reduce((most, arg) => Math.max(most, heightOf(arg)), 0);
}

/** A read that ends at text, a number or a boolean inside a constant is that value. */
function foldConstant(step: PathStep, constant: unknown): Step {
  let value = constant;
  for (const { key } of step.info.segments) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return step;
    value = (value as Record<string, unknown>)[key];
  }
  return typeof value === "object" ? step : literal(value);
}

function simplifyPath(step: PathStep): Step {
  const base = step.args[0]!;
  const { segments, entersParts } = step.info;
  if (base.kind === "literal") return foldConstant(step, base.value);
  // `define.field` builds an object of that one field only to read it.
  if (!entersParts || base.kind !== "object" || base.args.length !== 1) return step;
  if (segments.length === 0 || base.entries[0]!.key !== segments[0]!.key) return step;
  if (segments.length === 1) return base.args[0]!;
  return simplifyPath({ ...step, info: { ...step.info, segments: segments.slice(1) }, args: base.args });
}

/** The bits that the first element is sure to set need not be set by each. */
function markOnce(step: MapStep): Step {
  const at = step.args[1]!.kind === "literal" ? 2 : 1;
  const first = step.args[at]!;
  return first.kind === "mark" ? { ...step, filledBits: first.bits, args: step.args.with(at, unmarked(first)) } : step;
}

/** Returns the cells that remain, in the same order. */
export function simplify({ cells, shared }: Arrangement): Cell[] {
  const inlined = new Set<Cell>();

  function visit(step: Step): Step {
    if (step.kind === "read" && !shared.has(step.cell) && heightOf(step.cell.body) < MAX_STEP_HEIGHT) {
      inlined.add(step.cell);
      return step.cell.body;
    }
    const bits = step.kind === "mark" ? [...step.bits] : [];
    const strict = strictCount(step);
    const args = step.args.map((arg, n) => {
      const visited = visit(arg);
      if (n >= strict || visited.kind !== "mark") return visited;
      for (const bit of visited.bits) bits.push(bit);
      return unmarked(visited);
    });
    const rebuilt = step.kind === "mark" ? args[0]! : { ...step, args };
    const inner =
      rebuilt.kind === "path" ? simplifyPath(rebuilt) : rebuilt.kind === "map" ? markOnce(rebuilt) : rebuilt;
    return bits.length > 0 ? { kind: "mark", bits, args: [inner] } : inner;
  }

  for (const cell of cells) cell.body = visit(cell.body);
  return cells.filter((cell) => !inlined.has(cell));
}
