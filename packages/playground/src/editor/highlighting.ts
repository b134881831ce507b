import type { BridgeToken } from "@bridgelang/parser";
import type { Extension, Text } from "@codemirror/state";
import { Decoration, ViewPlugin, type DecorationSet, type EditorView, type ViewUpdate } from "@codemirror/view";
import { spanOf } from "./positions.js";

/** A longer text is parsed when typing pauses, and not on every key. */
const MAX_EAGER_LENGTH = 10_000;
const TYPING_PAUSE_MS = 250;

export function highlighting(tokensOf: (doc: Text) => BridgeToken[]): Extension {
  const decorate = (doc: Text): DecorationSet => {
    const marks = tokensOf(doc).flatMap(({ kind, range }) => {
      const { from, to } = spanOf(doc, range);
      return from < to ? Decoration.mark({ class: `token-${kind}` }).range(from, to) : [];
    });
    return Decoration.set(marks, true);
  };

  class Highlighter {
    decorations: DecorationSet;
    private timer: ReturnType<typeof setTimeout> | undefined;

    constructor(view: EditorView) {
      this.decorations = decorate(view.state.doc);
    }

    update({ docChanged, changes, view, state: { doc } }: ViewUpdate): void {
      if (!docChanged) return;
      clearTimeout(this.timer);
      const isEager = doc.length <= MAX_EAGER_LENGTH;
      this.decorations = isEager ? decorate(doc) : this.decorations.map(changes);
      if (isEager) return;
      this.timer = setTimeout(() => {
        this.decorations = decorate(doc);
        view.dispatch();
      }, TYPING_PAUSE_MS);
    }

    destroy(): void {
      clearTimeout(this.timer);
    }
  }

  return ViewPlugin.fromClass(Highlighter, { decorations: ({ decorations }) => decorations });
}
