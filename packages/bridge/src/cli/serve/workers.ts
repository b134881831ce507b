// The primary process under --workers: it serves nothing, and keeps the workers alive and on one version.

import cluster, { type Worker } from "node:cluster";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { CommandError } from "../failures.js";
import { describeError, tell } from "../output.js";
import type { ServeSettings } from "./flags.js";
import type { Envelope, Order, Report } from "./messages.js";
import { cannotListen, type Service, type Version } from "./service.js";

/** Between attempts to start a worker, so that one which cannot start does not take a core. */
const RETRY_MS = 1000;

/** One worker process, as orders that are answered. */
class Link {
  /** How it ended. */
  readonly ended: Promise<number | string>;
  private readonly worker: Worker = cluster.fork();
  private readonly waiting: ((report: Report | undefined) => void)[] = [];
  private readonly ready = this.nextReport();

  constructor() {
    this.worker.on(
      "message",
      (message: Envelope<Report> | undefined) => message?.bridge && this.waiting.shift()?.(message.bridge),
    );
    this.ended = new Promise((resolve) => {
      this.worker.on("exit", (code, signal) => resolve(signal ?? code));
      // Writing to a worker that has just died fails, and its exit follows. One that could not be started has none.
      this.worker.on("error", (error) => this.pid === undefined && resolve(error.message));
    });
    void this.ended.then(() => this.waiting.splice(0).forEach((resolve) => resolve(undefined)));
  }

  get pid(): number | undefined {
    return this.worker.process.pid;
  }

  private nextReport(): Promise<Report | undefined> {
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  /** Gives undefined if the worker ends before it reports. */
  async give(order: Order): Promise<Report | undefined> {
    if (!(await this.ready) || !this.worker.isConnected()) return undefined;
    this.worker.send({ bridge: order } satisfies Envelope<Order>);
    return this.nextReport();
  }

  kill(): void {
    this.worker.process.kill("SIGKILL");
  }
}

/** A worker that replaces the last one must find the same port, so "any free one" is settled here. */
async function reservePort(settings: ServeSettings): Promise<number> {
  const probe = createServer((socket) => socket.destroy());
  await once(probe.listen(settings.port, settings.host), "listening").catch((error: unknown) => {
    throw cannotListen(settings, error);
  });
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

class Workers {
  private readonly links = new Set<Link>();
  private isStopping = false;

  constructor(
    private readonly settings: ServeSettings,
    private version: Version,
  ) {
    process.on("exit", () => this.links.forEach((link) => link.kill()));
  }

  async startOne(): Promise<Pick<Service, "url" | "routes">> {
    const link = new Link();
    this.links.add(link);
    void link.ended.then(() => this.links.delete(link));
    const report = await link.give({ kind: "start", settings: this.settings, version: this.version });
    if (report?.kind !== "done") {
      link.kill();
      throw new CommandError(
        report?.kind === "failed" ? report.description : `A worker ended as it started (${await link.ended}).`,
      );
    }
    void link.ended.then((how) => this.replace(link, how));
    return report.listening!;
  }

  private async replace({ pid }: Link, how: number | string): Promise<void> {
    if (!this.isStopping) tell(`Worker ${pid} ended (${how}). Starting another.`);
    while (!this.isStopping) {
      try {
        await this.startOne();
        return tell(`Worker ${pid} is replaced.`);
      } catch (error) {
        tell(describeError(error));
        await sleep(RETRY_MS);
      }
    }
  }

  private giveAll(order: Order): Promise<(Report | undefined)[]> {
    return Promise.all([...this.links].map((link) => link.give(order)));
  }

  /** If one worker refuses the version, all go back to the last. */
  async reload(version: Version): Promise<void> {
    const last = this.version;
    this.version = version;
    const failure = (await this.giveAll({ kind: "reload", version })).find((report) => report?.kind === "failed");
    if (!failure) return;
    this.version = last;
    await this.giveAll({ kind: "reload", version: last });
    throw new CommandError(failure.description);
  }

  async drain(): Promise<boolean> {
    this.isStopping = true;
    const ends = [...this.links].map(({ ended }) => ended);
    void this.giveAll({ kind: "drain" });
    return (await Promise.all(ends)).every((how) => how === 0);
  }
}

export async function startWorkers(settings: ServeSettings, version: Version): Promise<Service> {
  cluster.setupPrimary({
    exec: fileURLToPath(new URL("worker.js", import.meta.url)),
    args: [],
    serialization: "advanced",
  });
  const workers = new Workers({ ...settings, port: await reservePort(settings) }, version);
  const [listening] = await Promise.all(Array.from({ length: settings.workers! }, () => workers.startOne()));
  return { ...listening!, reload: (next) => workers.reload(next), drain: () => workers.drain() };
}
