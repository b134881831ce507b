import { forEachDiagnostic, openLintPanel } from "@codemirror/lint";
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers } from "@codemirror/view";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { bridgeLanguage, format } from "../editor/bridge-language.js";
import { reveal, runMarks, showRunMarks } from "../editor/run-marks.js";
import { notice } from "../state/notice.js";
import { spotlight } from "../state/program.js";
import { fittingReport } from "../state/runs.js";
import { discardDraft, edit, example, isDraft, project } from "../state/workspace.js";
import { count } from "../words.js";
import { CodeEditor } from "./code-editor.js";

function formatAndTell(view: EditorView): boolean {
  const outcome = format(view);
  if (outcome === "has-errors") notice.value = { text: "Fix the program’s errors, then format it." };
  if (outcome === "unchanged") notice.value = { text: "The program is already formatted." };
  return true;
}

export function ProgramPanel(): VNode {
  const view = useRef<EditorView>(null);
  const [errors, setErrors] = useState(0);
  const [warnings, setWarnings] = useState(0);
  const { coverage, problems } = fittingReport.value ?? {};
  const picked = spotlight.value?.loc;

  const countDiagnostics = EditorView.updateListener.of(({ state }) => {
    const counts = { error: 0, warning: 0, info: 0, hint: 0 };
    forEachDiagnostic(state, ({ severity }) => counts[severity]++);
    setErrors(counts.error);
    setWarnings(counts.warning);
  });
  const formatKey = keymap.of([{ key: "Shift-Alt-f", run: formatAndTell }]);

  useLayoutEffect(() => {
    showRunMarks(view.current!, {
      notTaken: coverage?.notTaken ?? [],
      failed: problems?.flatMap(({ loc }) => loc ?? []) ?? [],
      spotlight: picked ? [picked] : [],
    });
    if (picked) reveal(view.current!, picked);
  }, [coverage, problems, picked]);

  return (
    <section class="panel program" aria-label="Program">
      <div class="bar">
        <h2>Program</h2>
        <div class="actions">
          {errors + warnings > 0 && (
            <button
              class="quiet"
              data-severity={errors > 0 ? "error" : "warning"}
              onClick={() => openLintPanel(view.current!)}
            >
              {errors > 0 ? count(errors, "error") : count(warnings, "warning")}
            </button>
          )}
          {isDraft.value && (
            <button class="quiet" onClick={discardDraft}>
              {example.value ? "Reset example" : "Delete draft"}
            </button>
          )}
          <button class="quiet" title="Shift+Alt+F" onClick={() => formatAndTell(view.current!)}>
            Format
          </button>
        </div>
      </div>
      <CodeEditor
        label="Program"
        text={project.value.source}
        extensions={[bridgeLanguage, lineNumbers(), highlightActiveLineGutter(), runMarks, countDiagnostics, formatKey]}
        onChange={(source) => edit({ source })}
        viewRef={view}
      />
    </section>
  );
}
