// Moves each cell that is read once to where it is read, and gathers the branch bits that are always set together.

import type { Arrangement } from "./arrange.js";
import { mapOperands, operandsOf } from "./operands.js";
import { literal, MAX_STEP_HEIGHT } from "./steps.js";
import type { Cell, MapStep, PathStep, Step } from "./types.js";

function heightOf(step: Step): number {
  return 1 + operandsOf(step).reduce((most, operand) => Math.max(most, heightOf(operand)), 0);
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
  const { base, info } = step;
  const [segment, ...segments] = info.segments;
  if (base.kind === "literal") return foldConstant(step, base.value);
  // `define.field` builds an object of that one field only to read it.
  if (!info.entersParts || base.kind !== "object" || base.values.length !== 1) return step;
  if (!segment || base.entries[0]!.key !== segment.key) return step;
  const field = base.values[0]!;
  return segments.length === 0 ? field : simplifyPath({ ...step, base: field, info: { ...info, segments } });
}

/** The bits that the first element is sure to set need not be set by each. */
function markOnce(step: MapStep): Step {
  const name = step.gate ? "gate" : "element";
  const first = step[name]!;
  return first.kind === "mark" ? { ...step, filledBits: first.bits, [name]: first.value } : step;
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
    const rebuilt = mapOperands(step, (operand, isEager) => {
      const visited = visit(operand);
      if (!isEager || visited.kind !== "mark") return visited;
      for (const bit of visited.bits) bits.push(bit);
      return visited.value;
    });
    let value: Step = rebuilt;
    if (rebuilt.kind === "mark") value = rebuilt.value;
    else if (rebuilt.kind === "path") value = simplifyPath(rebuilt);
    else if (rebuilt.kind === "map") value = markOnce(rebuilt);
    return bits.length > 0 ? { kind: "mark", bits, value } : value;
  }

  for (const cell of cells) cell.body = visit(cell.body);
  return cells.filter((cell) => !inlined.has(cell));
}
