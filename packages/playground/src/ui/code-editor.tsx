import { Annotation, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { RefObject, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { editorSetup } from "../editor/setup.js";

const fromOutside = Annotation.define<true>();

interface CodeEditorProps {
  label: string;
  text: string;
  /** Read once, when the editor is made. */
  extensions: Extension;
  /** Without it the text is read-only. */
  onChange?: (text: string) => void;
  viewRef?: RefObject<EditorView | null>;
}

export function CodeEditor({ label, text, extensions, onChange, viewRef }: CodeEditorProps): VNode {
  const parent = useRef<HTMLDivElement>(null);
  const ownView = useRef<EditorView>(null);
  const view = viewRef ?? ownView;
  const listener = useRef(onChange);
  listener.current = onChange;

  useLayoutEffect(() => {
    const reportEdits = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions[0]!.annotation(fromOutside)) listener.current?.(state.doc.toString());
    });
    const made = new EditorView({
      parent: parent.current!,
      doc: text,
      extensions: [extensions, editorSetup(label, !onChange), reportEdits],
    });
    view.current = made;
    return () => made.destroy();
  }, []);

  useLayoutEffect(() => {
    const { doc } = view.current!.state;
    if (doc.toString() === text) return;
    view.current!.dispatch({ changes: { from: 0, to: doc.length, insert: text }, annotations: fromOutside.of(true) });
  }, [text]);

  return <div class="editor" ref={parent} />;
}
