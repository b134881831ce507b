import { json } from "@codemirror/lang-json";
import { EditorView } from "@codemirror/view";
import type { VNode } from "preact";
import type { Problem } from "../run/report.js";
import { spotlight } from "../state/program.js";
import { fittingReport, isOutdated, lastRun, type Run } from "../state/runs.js";
import { count, duration } from "../words.js";
import { CodeEditor } from "./code-editor.js";

function statusOf(run: Run | undefined): { state: string; text: string } {
  if (!run) return { state: "idle", text: "Not run" };
  if (!run.isDone) return { state: "running", text: "Running" };
  const { data, problems, elapsedMs } = run.report;
  if (data === undefined) return { state: "failed", text: "Failed" };
  if (problems.length > 0) return { state: "partial", text: count(problems.length, "error") };
  return { state: "done", text: `Done in ${duration(elapsedMs)}` };
}

function ProblemView({ problem: { text, loc, path } }: { problem: Problem }): VNode {
  const [message, ...frame] = text.split("\n");
  return (
    <div class="problem">
      <p>
        {path && <code>{path}</code>} {message}
      </p>
      {frame.length > 0 && <pre tabIndex={0}>{frame.join("\n").replace(/^\n+/, "")}</pre>}
      {loc && fittingReport.value && (
        <button class="quiet" onClick={() => (spotlight.value = { loc: { ...loc } })}>
          Show line {loc.startLine}
        </button>
      )}
    </div>
  );
}

export function ResultPanel(): VNode {
  const run = lastRun.value;
  const { state, text } = statusOf(run);
  const { data, problems = [], requests } = run?.report ?? {};
  return (
    <section class="panel result" aria-label="Result" data-state={state} data-run={run?.number}>
      <div class="bar">
        <h2>Result</h2>
        <div class="actions">
          {isOutdated.value && <span class="hint">Out of date</span>}
          <span class="status" role="status">
            {text}
          </span>
        </div>
      </div>
      <div class="pane">
        {!run && <p class="empty">Press Run to see the result.</p>}
        {problems.length > 0 && (
          <div class="problems">
            {problems.map((problem, n) => (
              <ProblemView key={n} problem={problem} />
            ))}
          </div>
        )}
        {!!requests?.unanswered && (
          <p class="hint">A real request got no answer. The server may be down, or may not allow this page by CORS.</p>
        )}
        {data !== undefined && <CodeEditor label="Data" text={data} extensions={[json(), EditorView.lineWrapping]} />}
      </div>
    </section>
  );
}
