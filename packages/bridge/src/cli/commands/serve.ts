import { setTimeout as sleep } from "node:timers/promises";
import { defineCommand, table } from "../command.js";
import { isTaken, readBinding, readContext, withValue, type Binding, type Context } from "../context.js";
import { UsageError } from "../failures.js";
import { STDIN } from "../files.js";
import { readInteger, RUNNING, SCHEMA } from "../options.js";
import { createLogger, describeError, tell } from "../output.js";
import { readOrigin } from "../serve/admission.js";
import { loadEndpoint, type Served } from "../serve/load-endpoint.js";
import { BridgeServer, HEALTH_PATH } from "../serve/server.js";
import { fingerprintOf, watch } from "../serve/watch.js";
import { loadTools } from "../tools.js";

/** A client chooses its headers, so none may take the place of what the server was started with. */
function readContextHeaders(flags: string[], context: Context): Binding[] {
  return flags.map((given) => {
    const { path, name } = readBinding("--context-header", given);
    if (isTaken(context, path)) {
      throw new UsageError(`--context-header: another option already sets context.${path.join(".")}.`);
    }
    context = withValue(context, path, undefined);
    return { path, name: name.toLowerCase() };
  });
}

/** The listeners stay, so that a repeat does not kill the process: a wrapper such as npx passes on its own copy. */
function nextSignal(...names: NodeJS.Signals[]): Promise<void> {
  return new Promise((resolve) => names.forEach((name) => process.on(name, () => resolve())));
}

async function reload(server: BridgeServer, served: Served): Promise<void> {
  try {
    server.endpoint = await loadEndpoint(served);
    tell("Reloaded.");
  } catch (error) {
    tell(`${describeError(error)}\nStill serving the last good version.`);
  }
}

async function stop(server: BridgeServer, limitMs: number): Promise<number> {
  const cutShort = Promise.race([nextSignal("SIGINT"), sleep(limitMs)]);
  const drained = server.drain();
  tell("Stopping: finishing the requests in flight.");
  if (await Promise.race([drained.then(() => true), cutShort])) return 0;
  tell("Stopped with work unfinished.");
  return 1;
}

export default defineCommand({
  usage: "FILE... [OPTIONS]",
  about: `Serves each operation as JSON at /Type.field, or, with --schema, GraphQL at /graphql.
A folder stands for the .bridge files below it.

  bridge serve shop.bridge --watch --context-env apiKey=SHOP_API_KEY
  curl 'http://127.0.0.1:4000/Query.account?id=7&fields=name,orders.id'`,
  options: {
    ...SCHEMA,
    watch: { short: "w", help: "Reload the files and the schema when they are saved" },
    port: { value: "NUMBER", short: "p", help: "The port (default 4000; 0 for any free one)" },
    host: { value: "ADDRESS", help: "The address to listen on (default 127.0.0.1)" },
    ...RUNNING,
    "context-header": { value: "[KEY=]NAME", repeats: true, help: "Put a request header in the context" },
    cors: { value: "ORIGIN", repeats: true, help: "Let pages of this origin call the server" },
    "allow-host": { value: "NAME", repeats: true, help: "Answer under this host name, as behind a local proxy" },
    "max-body": { value: "BYTES", help: "The largest request body (default 1048576)" },
    "drain-timeout": { value: "MS", help: "How long to wait for requests when stopping (default 25000)" },
    graphiql: { help: "Show GraphiQL to a browser at /graphql; it loads from a CDN" },
  },

  async run(paths, values) {
    const { schema: schemaPath, host = "127.0.0.1", graphiql = false } = values;
    const watched = schemaPath === undefined ? paths : [...paths, schemaPath];
    if (values.watch && watched.includes(STDIN)) throw new UsageError("--watch needs files, not standard input.");
    if (graphiql && schemaPath === undefined) throw new UsageError("--graphiql needs --schema.");
    // To Node, no address means every address.
    if (host.trim() === "") throw new UsageError("--host is empty. To listen on every address, give 0.0.0.0.");
    const port = readInteger("--port", values.port, 65_535) ?? 4000;
    const drainMs = readInteger("--drain-timeout", values["drain-timeout"]) ?? 25_000;
    const toolTimeoutMs = readInteger("--timeout", values.timeout);
    const isLoopback = /^(127\.|::1$|localhost$)/i.test(host);
    const context = await readContext(values);
    const serverSettings = {
      context,
      contextHeaders: readContextHeaders(values["context-header"] ?? [], context),
      maxBodyBytes: readInteger("--max-body", values["max-body"]) ?? 1024 * 1024,
      origins: values.cors?.map(readOrigin) ?? [],
      hosts: values["allow-host"]?.map((name) => name.toLowerCase()) ?? (isLoopback ? [] : undefined),
    };
    const tools = (await loadTools(values.tools)) ?? {};
    const settings = { tools, toolTimeoutMs, engine: values.engine, logger: createLogger() };
    const served = { paths, schemaPath, graphiql, settings };

    const loaded = fingerprintOf(watched);
    const server = new BridgeServer(await loadEndpoint(served), serverSettings);
    const stopSignal = nextSignal("SIGTERM", "SIGINT");
    const url = await server.listen(port, host);
    const routes = [...server.endpoint.routes, ["GET", HEALTH_PATH] as const];
    tell(`Listening on ${url}\n${table(routes.map(([methods, path]) => [methods, url + path]))}`);
    if (values.watch) void watch(watched, loaded, () => reload(server, served));
    await stopSignal;
    return stop(server, drainMs);
  },
});
