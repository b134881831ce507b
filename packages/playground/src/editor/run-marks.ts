// What a run leaves on the program's text.

import type { SourceLocation } from "@bridgelang/core";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import { spanAt } from "./positions.js";

const MARKS = {
  notTaken: Decoration.mark({ class: "not-taken", attributes: { title: "Not taken in the last run" } }),
  failed: Decoration.mark({ class: "failed-here" }),
  spotlight: Decoration.mark({ class: "spotlight" }),
};

type RunMarks = Record<keyof typeof MARKS, SourceLocation[]>;

const setMarks = StateEffect.define<DecorationSet>();

export const runMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged }) {
    return effects.find((effect) => effect.is(setMarks))?.value ?? (docChanged ? Decoration.none : marks);
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

export function showRunMarks(view: EditorView, marks: RunMarks): void {
  const ranges = (["notTaken", "failed", "spotlight"] as const).flatMap((kind) => {
    const spans = marks[kind].map((loc) => spanAt(view.state.doc, loc));
    return spans.filter(({ from, to }) => from < to).map(({ from, to }) => MARKS[kind].range(from, to));
  });
  view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
}

/** Scrolls the editor alone: on a narrow screen, moving the page would take the circuit from under the finger. */
export function reveal(view: EditorView, loc: SourceLocation): void {
  const { top, bottom } = view.lineBlockAt(spanAt(view.state.doc, loc).from);
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top < scrollTop || bottom > scrollTop + clientHeight - 24) view.scrollDOM.scrollTop = top - clientHeight / 2;
}
