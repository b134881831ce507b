// The last pass. It changes no step's meaning: it lists what each frame holds, links each cell to the waits that it
// ends, and chooses the loops that run by column.

import { eagerOperandsOf, lazyOperandsOf, lazyScopeOf } from "./operands.js";
import { unmarked } from "./steps.js";
import type { CallStep, Cell, MapStep, Scope, Step } from "./types.js";

// A cell checks every listener when it settles, waiting or not, so one with many readers takes subscriptions.
const MAX_LISTENERS = 32;

function requireFrame(innermost: Scope | undefined): void {
  for (let scope = innermost; scope; scope = scope.parent) scope.needsFrame = true;
}

/** The calls of a loop whose elements wait once, for plain calls that wait for nothing, and then only compute. */
function columnsOf({ element, scope, isOverFrames }: MapStep): Cell[] | undefined {
  const wait = unmarked(element);
  if (isOverFrames || wait.kind !== "wait" || !wait.onlyComputes) return undefined;
  const columns = new Set(wait.cells.filter((cell) => cell.isAsync && cell.scope === scope));
  const arePlain = scope.cells.every((cell) => {
    const { kind, isAsync } = unmarked(cell.body);
    // A column is not kept in a frame, where fire-and-forget work of an inner loop would look for it.
    return !cell.isAsync || (columns.has(cell) && kind === "call" && isAsync && !cell.hasSubscribers);
  });
  return arePlain ? [...columns] : undefined;
}

export function layOut(root: Cell): Scope[] {
  const scopes = new Set([root.scope]);
  const cells = new Set([root]);
  const asyncLoops: MapStep[] = [];
  const callCounts: number[] = [];

  function visit(step: Step, at: Scope): void {
    if ("cell" in step) cells.add(step.cell);
    if (step.kind === "frames" || step.kind === "map") scopes.add(step.scope);
    if (step.kind === "frames") requireFrame(step.scope);
    if (step.kind === "map" && step.isAsync) asyncLoops.push(step);
    if (step.kind === "call") callCounts[step.tool] = (callCounts[step.tool] ?? 0) + 1;
    if (step.kind === "wait") {
      at.waits.push(step);
      for (const cell of step.cells) {
        cells.add(cell);
        if (!cell.isAsync) continue;
        if (cell.scope === at && cell.listeners.length < MAX_LISTENERS) cell.listeners.push(step);
        else cell.hasSubscribers = true;
      }
    }
    for (const operand of eagerOperandsOf(step)) visit(operand, at);
    for (const operand of lazyOperandsOf(step)) visit(operand, lazyScopeOf(step, at));
  }

  for (const cell of cells) {
    if (cell !== root) cell.scope.cells.push(cell);
    visit(cell.body, cell.scope);
  }

  const columns = new Set<Cell>();
  for (const loop of asyncLoops) {
    loop.columns = columnsOf(loop);
    for (const cell of loop.columns ?? []) {
      columns.add(cell);
      const call = unmarked(cell.body) as CallStep;
      call.isOnlyCaller = loop.scope.parent === root.scope && callCounts[call.tool] === 1;
    }
    // Without a frame, a row keeps only its item.
    requireFrame(loop.columns && !loop.scope.hasPosition ? loop.scope.parent : loop.scope);
  }
  for (const cell of cells) if (cell === root ? cell.body.isAsync : !columns.has(cell)) requireFrame(cell.scope);
  return [...scopes];
}
