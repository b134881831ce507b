// The language service, as CodeMirror extensions.

import { BridgeLanguageService } from "@bridgelang/parser";
import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { indentService } from "@codemirror/language";
import { linter, lintGutter } from "@codemirror/lint";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import { activateHover, hoverTooltip, keymap, type EditorView, type Tooltip } from "@codemirror/view";
import { createHostTools, RETIRED_TOOL } from "../backend/host-tools.js";
import { highlighting } from "./highlighting.js";
import { renderHover } from "./hover.js";
import { positionOf, spanOf } from "./positions.js";

const service = new BridgeLanguageService({ tools: createHostTools() });

function serviceFor(doc: Text): BridgeLanguageService {
  service.update(doc.toString());
  return service;
}

const diagnostics = linter(
  ({ state: { doc } }) => {
    const found = serviceFor(doc).getDiagnostics();
    return found.map(({ range, severity, message, code }) => ({
      ...spanOf(doc, range),
      severity,
      message,
      source: code,
    }));
  },
  { delay: 300 },
);

function complete(context: CompletionContext): CompletionResult | null {
  if (!context.explicit && !context.matchBefore(/[\w.]$/)) return null;
  const { doc } = context.state;
  const completions = serviceFor(doc)
    .getCompletions(positionOf(doc, context.pos))
    .filter(({ label }) => label !== RETIRED_TOOL);
  if (!completions[0]) return null;
  const options = completions.map(({ label, kind, detail, documentation }) => ({
    label,
    type: kind,
    detail,
    info: documentation,
  }));
  return { from: spanOf(doc, completions[0].range).from, options };
}

function hoverAt({ state: { doc } }: EditorView, offset: number): Tooltip | null {
  const hover = serviceFor(doc).getHover(positionOf(doc, offset));
  if (!hover) return null;
  const { from, to } = spanOf(doc, hover.range);
  return { pos: from, end: to, above: true, create: () => ({ dom: renderHover(hover.contents) }) };
}

function showHover(view: EditorView): boolean {
  activateHover(view, view.state.selection.main.head, 1, {
    until: ({ docChanged, selection }) => docChanged || !!selection,
  });
  return true;
}

function goToDefinition(view: EditorView): boolean {
  const { doc, selection } = view.state;
  const range = serviceFor(doc).getDefinition(positionOf(doc, selection.main.head));
  if (!range) return false;
  const { from, to } = spanOf(doc, range);
  view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  return true;
}

/** Says whether the text changed, or that an error may be why it did not. */
export function format(view: EditorView): "formatted" | "unchanged" | "has-errors" {
  const { doc, selection } = view.state;
  const [edit] = serviceFor(doc).format();
  if (!edit) return service.getDiagnostics().some(({ severity }) => severity === "error") ? "has-errors" : "unchanged";
  const changes = view.state.changes({ ...spanOf(doc, edit.range), insert: edit.newText });
  const cursor = positionOf(doc, selection.main.head);
  const anchor = spanOf(changes.apply(doc), { start: cursor, end: cursor }).from;
  view.dispatch({ changes, selection: { anchor }, userEvent: "format" });
  return "formatted";
}

const indentation = indentService.of((context, offset) => {
  const line = context.lineAt(offset, 1);
  if (line.from === 0) return 0;
  const before = context.lineAt(context.simulatedBreak === line.from ? line.from : line.from - 1, -1);
  const steps = Number(/[{[(]\s*$/.test(before.text)) - Number(/^\s*[}\])]/.test(context.textAfterPos(offset)));
  return Math.max(0, context.lineIndent(before.from, -1) + steps * context.unit);
});

const languageData = { autocomplete: complete, commentTokens: { line: "#" }, indentOnInput: /^\s*\}$/ };

export const bridgeLanguage: Extension = [
  highlighting((doc) => serviceFor(doc).getTokens()),
  diagnostics,
  lintGutter(),
  hoverTooltip(hoverAt),
  indentation,
  EditorState.languageData.of(() => [languageData]),
  keymap.of([
    { key: "F12", run: goToDefinition },
    { key: "F1", run: showHover },
  ]),
];
