import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { notice } from "../state/notice.js";
import { openId } from "../state/workspace.js";
import { CallsPanel } from "./calls-panel.js";
import { CircuitPanel } from "./circuit-panel.js";
import { IconButton } from "./controls.js";
import { Header, runAndShow } from "./header.js";
import { Lesson } from "./lesson.js";
import { ProgramPanel } from "./program-panel.js";
import { RequestPanel } from "./request-panel.js";
import { ResultPanel } from "./result-panel.js";
import { Split } from "./split.js";

function runOnShortcut(event: KeyboardEvent): void {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.repeat) return;
  event.preventDefault();
  runAndShow();
}

function NoticeBar(): VNode {
  const shown = notice.value;
  const dismiss = (): void => void (notice.value = undefined);
  const undo = (): void => {
    shown?.undo?.();
    dismiss();
  };
  useEffect(() => {
    const timer = shown && !shown.isError ? setTimeout(dismiss, shown.undo ? 20_000 : 4000) : undefined;
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div role="status">
      {shown && (
        <div class="notice" data-error={shown.isError}>
          <span>{shown.text}</span>
          {shown.undo && <button onClick={undo}>Undo</button>}
          <IconButton icon="close" label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}

export function App(): VNode {
  useEffect(() => {
    addEventListener("keydown", runOnShortcut);
    return () => removeEventListener("keydown", runOnShortcut);
  }, []);
  // The keys give each project editors, and so an undo history, of its own.
  const id = openId.value;
  return (
    <>
      <Header />
      <Lesson />
      <main>
        <Split name="columns" label="Width of the program" isRow initial={44}>
          <Split name="left" label="Height of the program" initial={73}>
            <ProgramPanel key={`program ${id}`} />
            <RequestPanel key={`request ${id}`} />
          </Split>
          <Split name="right" label="Height of the circuit" initial={64}>
            <CircuitPanel />
            <Split name="results" label="Width of the result" isRow initial={44}>
              <ResultPanel />
              <CallsPanel />
            </Split>
          </Split>
        </Split>
      </main>
      <NoticeBar />
    </>
  );
}
