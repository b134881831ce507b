import type { BridgeDocument } from "@bridgelang/core";
import { countProblems, diagnose, isError, renderDiagnostics, type DiagnoseOptions } from "../diagnose.js";
import { CommandError } from "../failures.js";
import { readSources } from "../files.js";
import { hasColor, tell } from "../output.js";
import { requireOperations } from "../program.js";
import { loadSchema } from "../schema.js";
import type { Endpoint, EngineSettings } from "./endpoint.js";
import { createJsonEndpoint } from "./json-endpoint.js";
import { refuseLostBlocks } from "./lost-blocks.js";

export interface Served {
  paths: string[];
  schemaPath: string | undefined;
  graphiql: boolean;
  settings: EngineSettings;
  running?: BridgeDocument;
}

async function loadChecked(served: Served, options: DiagnoseOptions): Promise<BridgeDocument> {
  const diagnosis = await diagnose(await readSources(served.paths), options);
  const { document, diagnostics } = diagnosis;
  renderDiagnostics(diagnosis, hasColor(process.stderr)).forEach(tell);
  if (diagnostics.some(isError))
    throw new CommandError(`Cannot serve files with ${countProblems(diagnostics.filter(isError))}.`);
  requireOperations(document);
  if (served.running) refuseLostBlocks(served.running, document);
  served.running = document;
  return document;
}

/** Reads the files anew. Reports their warnings, and refuses them if they have an error. */
export async function loadEndpoint(served: Served): Promise<Endpoint> {
  const { schemaPath, graphiql, settings } = served;
  const { tools } = settings;
  if (schemaPath === undefined) return createJsonEndpoint(await loadChecked(served, { tools }), settings);

  const schema = await loadSchema(schemaPath);
  const { checkBridgeSchema } = await import("@bridgelang/graphql");
  const { createGraphqlEndpoint } = await import("./graphql-endpoint.js");
  const document = await loadChecked(served, { tools, checkSchema: (merged) => checkBridgeSchema(merged, schema) });
  return createGraphqlEndpoint(document, schema, settings, graphiql);
}
