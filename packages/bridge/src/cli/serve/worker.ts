// The entry of a worker process.

import { messageOf } from "@bridgelang/core/internal";
import { exit, sendConsoleToStandardError } from "../output.js";
import { loadToolsToRun } from "../tools-to-run.js";
import type { Envelope, Order, Report } from "./messages.js";
import { startService, surviveStrayErrors, type Service } from "./service.js";

let service: Service | undefined;

async function stop(): Promise<Report> {
  await service?.drain();
  await exit(0);
  return { kind: "done" };
}

async function carryOut(order: Order): Promise<Report> {
  switch (order.kind) {
    case "start": {
      const { settings, version } = order;
      service = await startService(settings, await loadToolsToRun(settings), version);
      // A signal to this worker alone replaces it gently.
      process.on("SIGTERM", () => {
        setTimeout(() => void exit(1), settings.drainMs);
        void stop();
      });
      return { kind: "done", listening: { url: service.url, routes: service.routes } };
    }
    case "reload":
      await service!.reload(order.version);
      return { kind: "done" };
    case "drain":
      return stop();
  }
}

function report(content: Report): void {
  process.send!({ bridge: content } satisfies Envelope<Report>);
}

sendConsoleToStandardError();
surviveStrayErrors();
// Ctrl-C reaches every process of the group, and it is for the primary to act on.
process.on("SIGINT", () => {});
let previous = Promise.resolve();
process.on("message", (message: Envelope<Order> | undefined) => {
  const order = message?.bridge;
  if (!order) return;
  previous = previous
    .then(() => carryOut(order))
    .then(report, (error: unknown) => report({ kind: "failed", description: messageOf(error) }));
});
report({ kind: "ready" });
