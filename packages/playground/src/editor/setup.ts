import { autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, tooltips } from "@codemirror/view";
import { tags } from "@lezer/highlight";

/** The classes are those of the language service's token kinds, so that every language has the same colours. */
const tokenClasses = HighlightStyle.define([
  { tag: tags.keyword, class: "token-keyword" },
  { tag: tags.comment, class: "token-comment" },
  { tag: tags.string, class: "token-string" },
  { tag: tags.number, class: "token-number" },
  { tag: [tags.bool, tags.null], class: "token-constant" },
  { tag: tags.propertyName, class: "token-property" },
  { tag: [tags.typeName, tags.atom], class: "token-type" },
  { tag: [tags.function(tags.variableName), tags.attributeName], class: "token-function" },
]);

/** Mod-Enter runs the program, and Tab is left to move the focus. */
const keys = [...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap].filter(
  ({ key }) => key !== "Mod-Enter",
);

export function editorSetup(label: string, isReadOnly: boolean): Extension {
  const editing = [history(), closeBrackets(), indentOnInput(), bracketMatching(), autocompletion({ icons: false })];
  return [
    isReadOnly ? EditorState.readOnly.of(true) : editing,
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    highlightSpecialChars(),
    syntaxHighlighting(tokenClasses),
    keymap.of([...keys, ...searchKeymap]),
    tooltips({ position: "fixed" }),
  ];
}
