// Holds back the branch bits of a cell until it is known whom the cell works for. See plan/background.ts.

import type { Run } from "../run.js";
import type { Mask } from "./trace-id.js";

/** How much of a cell's work counts toward the trace id: none, what it does before it waits, or all. */
export const NONE = 0;
export const START = 1;
export const ALL = 2;

export interface Ledger {
  claim?: number;
  /** What to do again when the claim rises. */
  held?: (() => void)[];
}

export interface LedgerEntry {
  /** The claim on its own cell that it takes to count. */
  needs: number;
  /** The most that it claims of the ledger that is its subject. Without it, the entry sets bits. */
  grants?: number;
  masks?: Mask[];
  /** For a subject that is a list: the bits to set in place of `masks` when it is empty. */
  emptyMasks?: Mask[];
}

function raise(ledger: Ledger, claim: number): void {
  if (claim <= (ledger.claim ?? NONE)) return;
  ledger.claim = claim;
  for (const apply of ledger.held ?? []) apply();
}

/** Gives `subject`. `own` is null where the work is known to count. */
export function record(run: Run, entry: LedgerEntry, own: Ledger | null, subject: unknown): unknown {
  const { needs, grants, masks, emptyMasks } = entry;
  const claimOf = (): number => (own ? (own.claim ?? NONE) : ALL);
  const apply = (): void => {
    if (claimOf() < needs) return;
    if (grants) raise(subject as Ledger, Math.min(grants, claimOf()));
    else if (!emptyMasks) run.mark(masks!);
    else if (Array.isArray(subject)) run.mark(subject.length > 0 ? masks! : emptyMasks);
  };
  apply();
  if (claimOf() < ALL) (own!.held ??= []).push(apply);
  return subject;
}
