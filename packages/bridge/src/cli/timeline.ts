import type { TraceEntry } from "@bridgelang/core";
import { getOrCreate } from "@bridgelang/core/internal";
import { oneLine, paint, plural } from "./text.js";

export interface TimelineOptions {
  /** The bars' room, in characters. 40 by default. */
  width?: number;
  color?: boolean;
}

interface Row {
  label: string;
  start: number;
  end: number;
  note: string;
  hasFailed: boolean;
}

/** A tool that is called more often than this gets one row for all its calls. */
const MAX_ROWS_PER_TOOL = 8;

/** Only a full trace shows a batch: its input is a list, where any other call's is an object. */
function batchNote({ input }: TraceEntry): string | undefined {
  if (!Array.isArray(input)) return undefined;
  return input.at(-1) === "[truncated]" ? `batch of ${input.length} or more` : `batch of ${input.length}`;
}

function rowOf(calls: TraceEntry[]): Row {
  const first = calls[0]!;
  const errors = calls.flatMap(({ error }) => error ?? []);
  const failed = calls.length > 1 ? `${errors.length} failed, first` : "failed";
  const notes = [
    calls.length > 1 ? plural(calls.length, "call") : batchNote(first),
    errors.length > 0 && `${failed}: ${oneLine(errors[0]!)}`,
  ];
  return {
    label: first.tool,
    start: first.startedAt,
    end: calls.reduce((end, { startedAt, durationMs }) => Math.max(end, startedAt + durationMs), 0),
    note: notes.filter(Boolean).join(", "),
    hasFailed: errors.length > 0,
  };
}

function rowsOf(traces: readonly TraceEntry[]): Row[] {
  const byTool = new Map<string, TraceEntry[]>();
  for (const entry of traces.toSorted((a, b) => a.startedAt - b.startedAt)) {
    getOrCreate(byTool, entry.tool, () => []).push(entry);
  }
  return [...byTool.values()]
    .flatMap((calls) => (calls.length > MAX_ROWS_PER_TOOL ? rowOf(calls) : calls.map((call) => rowOf([call]))))
    .sort((a, b) => a.start - b.start);
}

const milliseconds = (time: number): string => `${time.toFixed(time < 10 ? 1 : 0)} ms`;

/** One bar per call, in order of start, and a line of totals. */
export function renderTimeline(traces: readonly TraceEntry[], options: TimelineOptions = {}): string {
  if (traces.length === 0) return "No traced tool was called.";
  const { width = 40, color = false } = options;
  const rows = rowsOf(traces);
  const origin = rows[0]!.start;
  const total = Math.max(...rows.map(({ end }) => end)) - origin;
  const columnOf = (time: number): number => (total > 0 ? Math.round(((time - origin) / total) * width) : 0);
  const labelWidth = Math.max(...rows.map(({ label }) => label.length));

  const lines = rows.map(({ label, start, end, note, hasFailed }) => {
    const from = Math.min(columnOf(start), width - 1);
    const length = Math.max(1, columnOf(end) - from);
    const bar = paint(hasFailed ? "red" : "cyan", (hasFailed ? "░" : "█").repeat(length), color);
    const track = `|${" ".repeat(from)}${bar}${" ".repeat(width - from - length)}|`;
    return `${label.padEnd(labelWidth)}  ${track} ${milliseconds(end - start).padStart(8)}  ${note}`.trimEnd();
  });
  return [...lines, `${plural(traces.length, "call")} in ${milliseconds(total)}`].join("\n");
}
