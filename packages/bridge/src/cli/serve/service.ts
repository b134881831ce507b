// The server as the command runs it, in its own process or in each worker.

import { setFlagsFromString } from "node:v8";
import type { BridgeDocument, Logger, ToolMap } from "@bridgelang/core";
import { createBridgeServer, type BridgeServer, type RequestRecord, type ServedProgram } from "@bridgelang/server";
import type { SchemaFile } from "@bridgelang/server/internal";
import { CommandError } from "../failures.js";
import { reasonOf } from "../files.js";
import { createLogger, describeError, print, tell } from "../output.js";
import { buildSchema } from "../schema.js";
import type { ServeSettings } from "./flags.js";

/** The files as they were when they passed the checks. A worker is sent this, and never reads them itself. */
export interface Version {
  document: BridgeDocument;
  schemaFiles: SchemaFile[];
}

export interface Service {
  url: string;
  routes: BridgeServer["routes"];
  reload(version: Version): Promise<void>;
  /** Resolves when all that has begun is done, with false if some of it was lost. */
  drain(): Promise<boolean>;
}

async function programOf({ document, schemaFiles }: Version): Promise<ServedProgram> {
  return { document, schema: schemaFiles.length > 0 ? await buildSchema(schemaFiles) : undefined };
}

function createServerLogger(): Logger {
  const logger = createLogger();
  // These have been shown already, with their frames.
  const isDiagnostic = (details: object): boolean => Object(details).severity !== undefined && "range" in details;
  return { ...logger, warn: (details, message) => isDiagnostic(details) || logger.warn?.(details, message) };
}

function logRequest(record: RequestRecord): void {
  print(JSON.stringify({ ...record, pid: process.pid }));
}

/** What a tool throws outside its call is no request's failure, and the others in flight must not die with it. */
export function surviveStrayErrors(): void {
  const report = (what: string) => (error: unknown) => {
    let description = "It cannot be described.";
    try {
      description = describeError(error);
    } catch {
      // An exception from this listener would end the process after all.
    }
    tell(`${what}, and the server goes on.\n${description}`);
  };
  process.on("unhandledRejection", report("A promise was rejected with nobody waiting for it"));
  process.on("uncaughtException", report("An exception was thrown outside any call"));
}

export function cannotListen({ host, port }: ServeSettings, error: unknown): CommandError {
  const hint = (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? " Choose another with --port." : "";
  return new CommandError(`Cannot listen on ${host}, port ${port}: ${reasonOf(error)}.${hint}`);
}

export async function startService(settings: ServeSettings, tools: ToolMap, version: Version): Promise<Service> {
  // V8 takes what outlives a wait for an upstream to be long-lived, and makes its like in the old generation from then on.
  // Dead there, those keep the rest of their request from being collected young, which adds a quarter to its cost.
  setFlagsFromString("--no-allocation-site-pretenuring");
  const server = await createBridgeServer(await programOf(version), {
    ...settings.server,
    tools,
    logger: createServerLogger(),
    onError: (error) => tell(describeError(error)),
    onRequest: settings.logsRequests ? logRequest : undefined,
  });
  const url = await server.listen(settings.port, settings.host).catch((error: unknown) => {
    throw cannotListen(settings, error);
  });
  return {
    url,
    routes: server.routes,
    reload: async (next) => server.reload(await programOf(next)),
    drain: () => server.drain().then(() => true),
  };
}
