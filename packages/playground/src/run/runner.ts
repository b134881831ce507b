import type { Project } from "../project.js";
import { emptyReport, type Activity, type Report } from "./report.js";
import type { FromWorker, ToWorker } from "./worker.js";
// oxlint-disable-next-line import/default -- Vite makes this export
import RunWorker from "./worker.js?worker&inline";

/** How long a stopped run has to say how far it got. One that is busy computing never hears the request. */
const STOP_GRACE_MS = 400;
/** A run that only waits keeps reporting progress, so this much silence means that it is computing. */
const MAX_SILENCE_MS = 10_000;

export interface RunListener {
  onProgress: (activity: Activity) => void;
  onDone: (report: Report) => void;
}

/** Runs one project at a time in a worker, so that the page stays alive and any run can be ended. */
export class Runner {
  private worker = this.spawn();
  private listener: RunListener | undefined;
  private activity: Activity | undefined;
  private watchdog: ReturnType<typeof setTimeout> | undefined;
  private isStopping = false;

  start(project: Project, listener: RunListener): void {
    this.discard();
    this.listener = listener;
    this.activity = undefined;
    this.isStopping = false;
    this.send({ kind: "run", project });
  }

  stop(): void {
    if (!this.listener || this.isStopping) return;
    this.isStopping = true;
    this.send({ kind: "stop" });
    this.abandonAfter(STOP_GRACE_MS, "Stopped while the program was computing.");
  }

  /** Ends the current run, if there is one, without a report. */
  discard(): void {
    if (!this.listener) return;
    this.listener = undefined;
    clearTimeout(this.watchdog);
    this.worker.terminate();
    this.worker = this.spawn();
  }

  private send(message: ToWorker): void {
    this.worker.postMessage(message);
  }

  private spawn(): Worker {
    const worker = new RunWorker();
    worker.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => {
      if (worker === this.worker) this.receive(data);
    });
    worker.addEventListener("error", ({ message }) => this.abandon(`The run crashed: ${message ?? "no reason given"}`));
    return worker;
  }

  private receive(message: FromWorker): void {
    const { listener } = this;
    if (message.kind === "done") {
      this.listener = undefined;
      clearTimeout(this.watchdog);
      return listener?.onDone(message.report);
    }
    this.activity = message.activity;
    listener?.onProgress(message.activity);
    if (!this.isStopping) this.expectProgress();
  }

  private expectProgress(): void {
    const reason = `Stopped: the program computed for ${MAX_SILENCE_MS / 1000} seconds without a pause.`;
    this.abandonAfter(MAX_SILENCE_MS, reason);
  }

  private abandonAfter(ms: number, reason: string): void {
    clearTimeout(this.watchdog);
    this.watchdog = setTimeout(() => this.abandon(reason), ms);
  }

  private abandon(reason: string): void {
    const { listener, activity } = this;
    this.discard();
    const calls = activity?.calls.map((call) => (call.isPending ? { ...call, isPending: false, error: reason } : call));
    listener?.onDone({ ...emptyReport(), ...activity, calls: calls ?? [], tallies: {}, problems: [{ text: reason }] });
  }
}
