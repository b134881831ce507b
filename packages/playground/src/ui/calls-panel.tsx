import type { VNode } from "preact";
import type { CallRecord, Report } from "../run/report.js";
import { spotlight } from "../state/program.js";
import { lastRun } from "../state/runs.js";
import { count, duration } from "../words.js";
import { TabbedPanel } from "./tabs.js";

/** The first of 1, 2, 5, 10, 20 … that covers `ms` in four steps. */
function tickOf(ms: number): number {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(ms / 4)));
  return [1, 2, 5, 10].map((factor) => factor * power).find((tick) => tick * 4 >= ms)!;
}

function stateOf({ isPending, error, batchSize }: CallRecord): string {
  if (isPending) return "pending";
  if (error !== undefined) return "failed";
  return batchSize === undefined ? "called" : "batched";
}

function summaryOf({ request, batchSize, pageStarts }: CallRecord): string {
  const notes = [batchSize !== undefined && `batch of ${batchSize}`, pageStarts && count(pageStarts.length, "page")];
  return notes.filter(Boolean).join(", ") || (request ?? "");
}

function CallRow({ call, origin, spanMs }: { call: CallRecord; origin: number; spanMs: number }): VNode {
  const { label, request, pageStarts = [], durationMs, input, output, error } = call;
  const startedAt = call.startedAt - origin;
  const state = stateOf(call);
  return (
    <details class="call" data-state={state} data-picked={call.nodes.includes(spotlight.value?.nodeId ?? "")}>
      <summary>
        <span class="call-name">
          <b>{label}</b> <small>{summaryOf(call)}</small>
        </span>
        <span class="track">
          <span
            class="span"
            style={{ left: `${(100 * startedAt) / spanMs}%`, width: `${(100 * durationMs) / spanMs}%` }}
          />
          {pageStarts.slice(1).map((ms) => (
            <span key={ms} class="page-turn" style={{ left: `${(100 * (ms - origin)) / spanMs}%` }} />
          ))}
        </span>
        <span class="call-time">{state === "failed" ? "failed" : duration(durationMs)}</span>
      </summary>
      <dl>
        {request && <dt>Request</dt>}
        {request && <dd>{request}</dd>}
        <dt>Time</dt>
        <dd>{`${duration(durationMs)}, starting at ${duration(startedAt)}`}</dd>
        <dt>Input</dt>
        <dd>{input}</dd>
        {state !== "pending" && <dt>{state === "failed" ? "Error" : "Output"}</dt>}
        {state !== "pending" && <dd>{error ?? output}</dd>}
      </dl>
    </details>
  );
}

function Waterfall({ report: { calls, callCount, elapsedMs } }: { report: Report }): VNode {
  // What comes before the first call is the playground's own parsing and planning.
  const origin = calls[0]!.startedAt;
  const spanMs = Math.max(elapsedMs - origin, 1);
  const tick = tickOf(spanMs);
  const ticks = [0, 1, 2, 3].map((n) => n * tick).filter((ms) => ms < spanMs * 0.92);
  return (
    <div class="waterfall" style={{ "--tick": `${(100 * tick) / spanMs}%` }}>
      <div class="axis" aria-hidden="true">
        <span class="ticks">
          {ticks.map((ms) => (
            <span key={ms} style={{ left: `${(100 * ms) / spanMs}%` }}>
              {tick < 1000 ? ms : `${ms / 1000} s`}
            </span>
          ))}
        </span>
        <span class="call-time">{tick < 1000 && "ms"}</span>
      </div>
      {calls.map((call, n) => (
        <CallRow key={n} call={call} origin={origin} spanMs={spanMs} />
      ))}
      {callCount > calls.length && <p class="hint">… and {count(callCount - calls.length, "more call")}.</p>}
    </div>
  );
}

export function CallsPanel(): VNode {
  const run = lastRun.value;
  const { callCount = 0, logs = [], requests } = run?.report ?? {};
  const noCalls = run?.isDone
    ? "No service was called. Instant tools show only in the circuit."
    : "Calls appear here as they start.";
  const waterfall = {
    name: "Waterfall",
    badge: callCount,
    content: run && callCount > 0 ? <Waterfall key={run.number} report={run.report} /> : <p class="empty">{noCalls}</p>,
    actions: requests?.sent ? <span class="hint">{count(requests.sent, "real request")}</span> : null,
  };
  const log = {
    name: "Log",
    badge: logs.length,
    content:
      logs.length > 0 ? (
        <pre class="log" tabIndex={0}>
          {logs.join("\n")}
        </pre>
      ) : (
        <p class="empty">Nothing was logged.</p>
      ),
  };
  return <TabbedPanel label="Calls" tabs={[waterfall, log]} />;
}
