import type { Project } from "../project.js";
import { emptyReport, type Activity, type Report } from "./report.js";
import { runProject } from "./run-project.js";

export type ToWorker = { kind: "run"; project: Project } | { kind: "stop" };
export type FromWorker = { kind: "progress"; activity: Activity } | { kind: "done"; report: Report };

const send = (message: FromWorker): void => postMessage(message);
let controller: AbortController | undefined;

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === "stop") return controller?.abort();
  controller = new AbortController();
  // This starts the watchdog, so that the time a worker takes to load is not held against the program.
  send({ kind: "progress", activity: emptyReport() });
  void runProject(data.project, {
    network: (url, init) => fetch(url, init),
    signal: controller.signal,
    onProgress: (activity) => send({ kind: "progress", activity }),
  }).then((report) => send({ kind: "done", report }));
});
