// The last pass: lists what each frame holds, and wires each cell to the waits that it ends.

import { unmarked } from "./steps.js";
import type { CallStep, Cell, MapStep, Scope, Step } from "./types.js";

// A cell checks every listener when it settles, waiting or not, so one with many readers takes subscriptions.
const MAX_LISTENERS = 32;

function requireFrame(innermost: Scope | undefined): void {
  for (let scope = innermost; scope; scope = scope.parent) scope.needsFrame = true;
}

/** Whether the calls that the element waits for are plain, and the only thing in it that can wait. */
function canRunByColumn({ columns, scope }: MapStep): boolean {
  const awaited = new Set(columns);
  return scope.cells.every((cell) => {
    const { kind, isAsync } = unmarked(cell.body);
    // A column is not kept in a frame, where fire-and-forget work of an inner loop would look for it.
    return !cell.isAsync || (awaited.has(cell) && kind === "call" && isAsync && !cell.hasSubscribers);
  });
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
    step.args.forEach((arg, n) => visit(arg, step.kind === "map" && n > 0 ? step.scope : at));
  }

  for (const cell of cells) {
    if (cell !== root) cell.scope.cells.push(cell);
    visit(cell.body, cell.scope);
  }

  const columns = new Set<Cell>();
  for (const loop of asyncLoops) {
    if (!canRunByColumn(loop)) loop.columns = undefined;
    for (const cell of loop.columns ?? []) {
      columns.add(cell);
      const call = unmarked(cell.body) as CallStep;
      call.isOnlyCaller = loop.scope.parent === root.scope && callCounts[call.tool] === 1;
    }
    requireFrame(loop.columns ? loop.scope.parent : loop.scope);
  }
  for (const cell of cells) if (cell === root ? cell.body.isAsync : !columns.has(cell)) requireFrame(cell.scope);
  return [...scopes];
}
