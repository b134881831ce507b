// Holds back the branch bits of a cell until it is known whether the result needs it. See plan/background.ts.
// A cell's visibility only ever rises, so a rule that has been applied stays right.

import type { Mask } from "./trace-id.js";

/** How much of a cell's work counts toward the trace id: none, what it does before it waits, or all. */
export const HIDDEN = 0;
export const UNTIL_WAIT = 1;
export const VISIBLE = 2;

/** Of one cell in one frame. */
export interface Visibility {
  level?: number;
  /** The rules to apply again when the level rises. */
  deferred?: (() => void)[];
}

export interface VisibilityRule {
  /** The level of its own cell that it takes to apply. */
  needs: number;
  /** The highest level that it passes on to its subject, a Visibility. Without it, the rule sets bits. */
  passesOn?: number | undefined;
  masks?: Mask[];
  /** For a subject that is a list: the bits to set in place of `masks` when it is empty. */
  emptyMasks?: Mask[];
}

interface Marker {
  mark(masks: Mask[]): void;
}

function raise(visibility: Visibility, level: number): void {
  if (level <= (visibility.level ?? HIDDEN)) return;
  visibility.level = level;
  for (const apply of visibility.deferred ?? []) apply();
}

function masksFor({ masks = [], emptyMasks }: VisibilityRule, subject: unknown): Mask[] {
  if (!emptyMasks) return masks;
  return Array.isArray(subject) ? (subject.length > 0 ? masks : emptyMasks) : [];
}

/** Gives `subject`. `own` is null where the work is known to be visible. */
export function whenVisible(run: Marker, rule: VisibilityRule, own: Visibility | null, subject: unknown): unknown {
  const { needs, passesOn } = rule;
  const masks = masksFor(rule, subject);
  const level = (): number => (own ? (own.level ?? HIDDEN) : VISIBLE);
  const apply = (): void => {
    if (level() < needs) return;
    if (passesOn) raise(subject as Visibility, Math.min(passesOn, level()));
    else run.mark(masks);
  };
  apply();
  if (level() < VISIBLE) (own!.deferred ??= []).push(apply);
  return subject;
}

/** `whenVisible` as the first stored modules spell it. */
export function record(
  run: Marker,
  rule: VisibilityRule & { grants?: number },
  own: Visibility | null,
  subject: unknown,
): unknown {
  return whenVisible(run, { ...rule, passesOn: rule.grants }, own, subject);
}
