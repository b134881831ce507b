import { javascript } from "@codemirror/lang-javascript";
import { lineNumbers } from "@codemirror/view";
import type { VNode } from "preact";
import { lastRun } from "../state/runs.js";
import { openId } from "../state/workspace.js";
import { Board } from "./board.js";
import { CodeEditor } from "./code-editor.js";
import { TabbedPanel } from "./tabs.js";

const LEGEND = { called: "called", batched: "batched", failed: "failed", skipped: "never needed" };

function Legend(): VNode {
  return (
    <ul class="legend" aria-label="Legend">
      {Object.entries(LEGEND).map(([state, name]) => (
        <li key={state} data-state={state}>
          {name}
        </li>
      ))}
    </ul>
  );
}

export function CircuitPanel(): VNode {
  const run = lastRun.value;
  const code = run?.report.code;
  const generated = {
    name: "JavaScript",
    content: code ? (
      <CodeEditor label="Generated JavaScript" text={code} extensions={[javascript(), lineNumbers()]} />
    ) : (
      <p class="empty">Run the program to see what the compiler makes of it.</p>
    ),
    actions: code && (
      <span class="hint">
        {run.project.engine === "compiler" ? "Compiled for the requested fields" : "Not used: the interpreter ran"}
      </span>
    ),
  };
  const circuit = { name: "Circuit", content: <Board key={openId.value} />, actions: <Legend /> };
  return <TabbedPanel label="Circuit" tabs={[circuit, generated]} />;
}
