import { computed, signal } from "@preact/signals";
import type { Project } from "../project.js";
import { emptyReport, type Report } from "../run/report.js";
import { Runner } from "../run/runner.js";
import { isDraft, openId, project } from "./workspace.js";

export interface Run {
  /** Counts up from 1. */
  number: number;
  project: Project;
  report: Report;
  isDone: boolean;
}

const runner = new Runner();
let runCount = 0;

export const lastRun = signal<Run | undefined>(undefined);
export const isRunning = computed(() => lastRun.value?.isDone === false);
export const isOutdated = computed(() => {
  const run = lastRun.value;
  return run?.isDone === true && JSON.stringify(run.project) !== JSON.stringify(project.value);
});

/** A report names things by their place in the text, so it can be drawn only on the text that ran. */
export const fittingReport = computed(() => {
  const run = lastRun.value;
  const { source, mode, operation } = project.value;
  const fits = run?.project.source === source && run.project.mode === mode && run.project.operation === operation;
  return fits ? run.report : undefined;
});

export function startRun(): void {
  const run = { number: ++runCount, project: project.value, report: emptyReport(), isDone: false };
  lastRun.value = run;
  runner.start(run.project, {
    onProgress: (activity) => (lastRun.value = { ...run, report: { ...run.report, ...activity } }),
    onDone: (report) => (lastRun.value = { ...run, report, isDone: true }),
  });
}

export function stopRun(): void {
  runner.stop();
}

/** Only an untouched example runs unasked: anything else may call a real service. */
export function runExamplesOnOpening(): void {
  openId.subscribe(() => {
    runner.discard();
    lastRun.value = undefined;
    if (!isDraft.value) startRun();
  });
}
