// From the flags of `bridge serve` to its settings, which are plain data so that workers can be sent them.

import type { Limits, ServerOptions } from "@bridgelang/server";
import { LIMITS, withValue, type Context } from "@bridgelang/server/internal";
import type { Option, Options, Values } from "../command.js";
import { isTaken, readBinding, readContext } from "../context.js";
import { UsageError } from "../failures.js";
import { readInteger, RUNNING, SCHEMA } from "../options.js";
import type { ToolFlags } from "../tools-to-run.js";

const MAX_WORKERS = 1024;

const LIMIT_FLAGS = Object.fromEntries(
  Object.values(LIMITS).map(({ flag, unit, byDefault, about }): [string, Option] => {
    return [flag, { value: unit, help: `${about} (default ${byDefault})` }];
  }),
);

const NAMED_FLAGS = {
  ...SCHEMA,
  watch: { short: "w", help: "Reload the files and the schema when they are saved" },
  port: { value: "NUMBER", short: "p", help: "The port (default 4000; 0 for any free one)" },
  host: { value: "ADDRESS", help: "The address to listen on (default 127.0.0.1)" },
  workers: { value: "NUMBER", help: "Serve from this many processes" },
  ...RUNNING,
  "context-header": { value: "[KEY=]NAME", repeats: true, help: "Put a request header in the context" },
  cors: { value: "ORIGIN", repeats: true, help: "Let pages of this origin call the server" },
  "allow-host": { value: "NAME", repeats: true, help: "Answer under this host name, as behind a local proxy" },
  log: { value: "json", choices: ["json"], help: "Write a line for each request to standard output" },
  "keep-alive": { value: "MS", help: "How long an idle connection stays open (default 75000)" },
  "drain-timeout": { value: "MS", help: "How long to wait for requests when stopping (default 25000)" },
  graphiql: { help: "Show GraphiQL to a browser at /graphql; it loads from a CDN" },
  uploads: { help: "Take files in GraphQL multipart requests" },
  "no-introspection": { help: "Refuse queries for the schema" },
} as const satisfies Options;

export const SERVE_FLAGS: typeof NAMED_FLAGS = { ...NAMED_FLAGS, ...LIMIT_FLAGS };

type Flags = Values<typeof SERVE_FLAGS>;

export interface ServeSettings extends ToolFlags {
  port: number;
  host: string;
  workers: number | undefined;
  drainMs: number;
  logsRequests: boolean;
  server: Omit<ServerOptions, "tools" | "logger" | "onError" | "onRequest">;
}

function readOrigin(given: string): string {
  if (given === "*") return given;
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (url?.host) return `${url.protocol}//${url.host}`;
  throw new UsageError(`--cors takes an origin such as http://localhost:5173, or "*", not "${given}".`);
}

/** A client chooses its headers, so none may take the place of what the server was started with. */
function readContextHeaders(flags: string[], context: Context): ServerOptions["contextHeaders"] {
  return flags.map((given) => {
    const binding = readBinding("--context-header", given);
    if (isTaken(context, binding.path)) {
      throw new UsageError(`--context-header: another option already sets context.${binding.path.join(".")}.`);
    }
    context = withValue(context, binding.path, undefined);
    return binding;
  });
}

function readLimits(flags: Record<string, unknown>): Partial<Limits> {
  return Object.fromEntries(
    Object.entries(LIMITS).map(([name, { flag }]) => [
      name,
      readInteger(`--${flag}`, flags[flag] as string | undefined),
    ]),
  );
}

export async function readServeSettings(flags: Flags): Promise<ServeSettings> {
  const { host = "127.0.0.1" } = flags;
  for (const name of ["graphiql", "uploads", "no-introspection"] as const) {
    if (flags[name] && !flags.schema) throw new UsageError(`--${name} needs --schema.`);
  }
  // To Node, no address means every address.
  if (host.trim() === "") throw new UsageError("--host is empty. To listen on every address, give 0.0.0.0.");
  const workers = readInteger("--workers", flags.workers, MAX_WORKERS);
  if (workers === 0) throw new UsageError("--workers takes 1 or more.");
  const limits = readLimits(flags);
  if (limits.maxWork === 0) throw new UsageError("--max-work takes 1 or more.");
  const isLoopback = /^(127\.|::1$|localhost$)/i.test(host);
  const context = await readContext(flags);
  return {
    port: readInteger("--port", flags.port, 65_535) ?? 4000,
    host,
    workers,
    drainMs: readInteger("--drain-timeout", flags["drain-timeout"]) ?? 25_000,
    tools: flags.tools,
    proxy: flags.proxy,
    logsRequests: flags.log === "json",
    server: {
      engine: flags.engine,
      toolTimeoutMs: readInteger("--timeout", flags.timeout),
      context,
      contextHeaders: readContextHeaders(flags["context-header"] ?? [], context),
      origins: flags.cors?.map(readOrigin),
      hosts: flags["allow-host"]?.map((name) => name.toLowerCase()) ?? (isLoopback ? [] : undefined),
      limits,
      keepAliveMs: readInteger("--keep-alive", flags["keep-alive"], 2 ** 30),
      graphiql: flags.graphiql,
      uploads: flags.uploads,
      introspection: !flags["no-introspection"],
    },
  };
}
