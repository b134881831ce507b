import { descendantsOf, heldBackBy, nestingOf, stepsBehind } from "@bridgelang/core/internal";
import type { BoundBlock, Call, Cell, Expression, PlannedForce, Scope } from "@bridgelang/core/internal";
import type { LintContext } from "../rule.js";
import { raisesOf, type Effects } from "./effects.js";

function isWithin(inner: Scope | undefined, outer: Scope): boolean {
  while (inner && inner !== outer) inner = inner.parent;
  return inner === outer;
}

/** In the scope of the force or one below it, and in its block or one that the block uses. */
function isBeside({ origin, scope }: Call, force: PlannedForce): boolean {
  return isWithin(scope, force.scope) && nestingOf(origin).some(({ user }) => user === force.target.origin!.user);
}

/** A define has a cell for each demand on it. One that reaches all the same `throw`s fails when the forced one does. */
function failsWith(target: Cell): (cell: Cell) => boolean {
  const raises = [...raisesOf(target)];
  return (cell) => {
    if (cell.origin !== target.origin) return false;
    const own = raisesOf(cell);
    return raises.every((raise) => own.has(raise));
  };
}

/** What the expressions read of the block's nodes and aliases, as paths. */
function answersReadBy(expressions: Expression[], { resolved }: BoundBlock): string[] {
  return expressions.flatMap(descendantsOf).flatMap((node) => {
    if (node.kind !== "reference" || !/^(tool|define|alias)$/.test(resolved.get(node.name)?.kind ?? "")) return [];
    return JSON.stringify([node.name.text, ...node.path.map(({ key }) => key)]);
  });
}

/** The write has a condition of its own on the same answers, as in `force pay when auth.allowed`. */
function repeatsCheck({ paths, origin }: Call, { target }: PlannedForce): boolean {
  const { declaration, block } = target.origin!;
  const checked = declaration.kind === "alias" ? answersReadBy([declaration.wires[0]!.value!], block) : [];
  const inputs = origin.declaration.wires.flatMap(({ value }) => value ?? []);
  const refusing = inputs.filter((value) => descendantsOf(value).some(({ kind }) => /^(throw|panic)/.test(kind)));
  const isRepeatedOn = (path: Call["paths"][number]): boolean => {
    const tested = answersReadBy([...refusing, ...path.flatMap(({ written }) => written)], block);
    return checked.every((answer) => tested.includes(answer));
  };
  return checked.length > 0 && paths.every(isRepeatedOn);
}

function fixFor({ target }: PlannedForce): string {
  const { declaration, block } = target.origin!;
  const after = `add "after ${declaration.name}" to the write's "with"`;
  if (block.isStrict) return `Write the check as "require … else throw …", or ${after}.`;
  return `In version 1.6, write the check as "require … else throw …". In 1.5, wire one of the write's inputs through "${declaration.name}".`;
}

export function checksHoldWrites({ checks, writes, presumedWrites }: Effects, warn: LintContext["warn"]): void {
  if (writes.length + presumedWrites.length === 0) return;
  for (const check of checks) {
    const { statement, target } = check;
    const needed = stepsBehind(target);
    const isHeldBack = heldBackBy(failsWith(target));
    const isHeld = (call: Call): boolean => isHeldBack(call) || repeatsCheck(call, check);
    const candidates = writes.length > 0 || presumedWrites.some(isHeld) ? writes : presumedWrites;
    const loose = candidates.find((call) => isBeside(call, check) && !needed.has(call.step) && !isHeld(call));
    if (!loose) continue;
    const { name } = nestingOf(loose.origin).find(({ user }) => user === target.origin!.user)!.declaration;
    const message = `"force ${statement.name.text}" does not hold back "${name}": the check needs a tool or define, so the write is made even when it fails.`;
    warn(target.origin!.block, statement.loc, "check-does-not-hold", `${message} ${fixFor(check)}`);
  }
}
