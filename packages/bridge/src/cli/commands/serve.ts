import { setTimeout as sleep } from "node:timers/promises";
import { defineCommand, table } from "../command.js";
import { UsageError } from "../failures.js";
import { STDIN } from "../files.js";
import { describeError, tell } from "../output.js";
import { readServeSettings, SERVE_FLAGS } from "../serve/flags.js";
import { refuseLostBlocks } from "../serve/lost-blocks.js";
import { startService, surviveStrayErrors, type Service } from "../serve/service.js";
import { loadVersion } from "../serve/version.js";
import { fingerprintOf, watch } from "../serve/watch.js";
import { startWorkers } from "../serve/workers.js";
import { loadToolsToRun } from "../tools-to-run.js";

/** The listeners stay, so that a repeat does not kill the process: a wrapper such as npx passes on its own copy. */
function nextSignal(...names: NodeJS.Signals[]): Promise<void> {
  return new Promise((resolve) => names.forEach((name) => process.on(name, () => resolve())));
}

async function stop(service: Service, limitMs: number): Promise<number> {
  const cutShort = Promise.race([nextSignal("SIGINT"), sleep(limitMs)]);
  const drained = service.drain();
  tell("Stopping: finishing the requests in flight.");
  if (await Promise.race([drained, cutShort])) return 0;
  tell("Stopped with work unfinished.");
  return 1;
}

export default defineCommand({
  usage: "FILE... [OPTIONS]",
  about: `Serves each operation as JSON at /Type.field, or, with --schema, GraphQL at /graphql.
A folder stands for the .bridge files below it.

  bridge serve shop.bridge --watch --context-env apiKey=SHOP_API_KEY
  curl 'http://127.0.0.1:4000/Query.account?id=7&fields=name,orders.id'`,
  options: SERVE_FLAGS,

  async run(programs, flags) {
    const paths = { programs, schemas: flags.schema ?? [] };
    if (flags.watch && Object.values(paths).flat().includes(STDIN)) {
      throw new UsageError("--watch needs files, not standard input.");
    }
    const settings = await readServeSettings(flags);
    surviveStrayErrors();
    const tools = await loadToolsToRun(settings);
    const loaded = fingerprintOf(paths);
    let version = await loadVersion(paths, tools);
    const service = await (settings.workers ? startWorkers(settings, version) : startService(settings, tools, version));
    const stopSignal = nextSignal("SIGTERM", "SIGINT");
    const { url, routes } = service;
    tell(`Listening on ${url}\n${table(routes.map(([methods, path]) => [methods, url + path]))}`);

    async function reload(): Promise<void> {
      try {
        const next = await loadVersion(paths, tools);
        refuseLostBlocks(version.document, next.document);
        await service.reload(next);
        version = next;
        tell("Reloaded.");
      } catch (error) {
        tell(`${describeError(error)}\nStill serving the last good version.`);
      }
    }

    if (flags.watch) void watch(paths, loaded, reload);
    await stopSignal;
    return stop(service, settings.drainMs);
  },
});
